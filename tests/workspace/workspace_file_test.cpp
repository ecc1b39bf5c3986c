#include "core/handover/calibration_sheet.h"
#include "core/handover/loop_check.h"
#include "core/service/backup/backup_file.h"
#include "core/workspace/workspace_file.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"
#include "tests/support/sample_files.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

TEST(WorkspaceFile, Version1ReadsAndSurvivesASave)
{
    const WorkspaceData data = valueOf(loadWorkspace(samplePath("workspace-v1.json")));
    ASSERT_EQ(data.modules.size(), 3);
    const ModuleConfig oven{.name = "Oven 烘箱",
                            .connection = {valueOf(parseTarget("127.0.0.2:1502")), 7, 750},
                            .model = &modelNamed("E3046"),
                            .modelConfirmed = true,
                            .mac = "02:11:22:33:44:55",
                            .intervalMs = 500,
                            .temperatureUnit = TemperatureUnit::Fahrenheit,
                            .channels = {{"ch1", {.label = "Entrée", .correction = {{0.5, 0, 100.5, 100}}}}}};
    EXPECT_TRUE(data.modules[0] == oven);
    EXPECT_TRUE(data.modules[1].channels["di1"] == (ChannelConfig{"Flow", {0.25, "L"}}));
    EXPECT_TRUE(data.modules[2].connection.serial == (SerialSettings{9600, "8N1", 4, false, true}));
    EXPECT_TRUE(data.traces == (QList<TraceConfig>{{"Oven 烘箱", "ch1"}}));
    EXPECT_EQ(data.find("OVEN\u00A0烘箱"), &data.modules[0]);
    ASSERT_TRUE(saveWorkspace(scratchPath("again.json"), data));
    EXPECT_TRUE(valueOf(loadWorkspace(scratchPath("again.json"))) == data);
}

TEST(WorkspaceFile, TheWorkOfAHandoverReadsAndSurvivesASave)
{
    const WorkspaceData data = valueOf(loadWorkspace(samplePath("workspace-v1-handover.json")));
    EXPECT_TRUE(data.handover == (Handover{"Line 4 四号线", "Tester", "Decade box 17"}));
    const ModuleConfig &oven = data.modules.at(0);
    EXPECT_EQ(oven.group, "Cabinet 1");
    EXPECT_TRUE(oven.calibrationForm ==
                (CalibrationForm{"138.5", CalibrationForm::Ohms, "0.2", 30, {"ch1", "ch2"}}));
    EXPECT_EQ(calibrationLines(oven).at(0).cells.join('|'),
              "ch1 TE-301|±0.2|100.000|100.375|+0.375|Fail|100.000|100.125|+0.125|Pass, not settled");
    CheckTally tally;
    tally.add(oven);
    EXPECT_EQ(tally.text(), "6 points: 0 passed, 1 failed, 1 skipped, 4 not checked.");
    const ModuleConfig &filler = data.modules.at(1);
    EXPECT_EQ(filler.preparedSettings().size(), 2);
    EXPECT_TRUE(filler.channels["counter0"].scale == (CountScale{0.25, "L", TimeBase::Minute, 4}));
    EXPECT_EQ(filler.checks["counter0"].startCount, 1200);
    ASSERT_TRUE(saveWorkspace(scratchPath("again.json"), data));
    EXPECT_TRUE(valueOf(loadWorkspace(scratchPath("again.json"))) == data);
}

TEST(WorkspaceFile, ReadsTheSameAfterAnEditByHand)
{
    const WorkspaceData data = valueOf(loadWorkspace(samplePath("workspace-v1.json")));
    const std::pair<const char *, const char *> edits[] = {
        {"\n", "\r\n"},
        {"{\n    \"format", "\xEF\xBB\xBF{\"format"},
        {"ch1", "CH1"},
        {"\"di1\":", "\"di2\": {}, \"di1\":"},
        {"\"Valves\",", "\"Valves\", \"unit_id\": 9,"},
        {"\"Pumps\",", "\"Pumps\", \"serial\": {\"baud\": 600},"},
        {"\"module\": \"Oven", "\"module\": \"oven"}};
    for (const auto &[before, after] : edits)
        EXPECT_TRUE(valueOf(loadWorkspace(editedSample("workspace-v1.json", before, after))) == data)
            << after;
}

TEST(WorkspaceFile, KeepsAssumptionsAndAModuleWhoseModelIsMissing)
{
    const WorkspaceData data = valueOf(loadWorkspace(workspaceWith(R"(
        "modules": [{"name": "Oven", "target": "127.0.0.1", "model": "E3046", "assume": {"PT100-top": 850, "halves": "inputs-low"}},
                    {"name": "Tank", "target": "127.0.0.2", "model": "DAM-E9999", "model_confirmed": true,
                     "assume": {"watchdog-unit": "s"}, "channels": {"ch7": {"label": "Level"}}}],
        "trend": {"traces": [{"module": "Tank", "point": "ch7"}]},
        "alarms": [{"module": "Tank", "point": "ch7", "when": "high", "limit": 4}])")));
    EXPECT_EQ(data.modules[0].model->assumed.texts(), QStringList{"pt100-top=850"});
    EXPECT_EQ(data.modules[1].model, nullptr);
    EXPECT_EQ(data.modules[1].missingModel, "DAM-E9999");
    EXPECT_EQ(data.alarms.size() + data.traces.size(), 2);
    ASSERT_TRUE(saveWorkspace(scratchPath("again.json"), data));
    EXPECT_TRUE(valueOf(loadWorkspace(scratchPath("again.json"))) == data);
    EXPECT_TRUE(contentsOf(scratchPath("again.json")).contains(R"("pt100-top": "850")"));
}

TEST(WorkspaceFile, ErrorsNameThePlace)
{
    const Damage damages[] = {
        {"\"version\": 1", "\"version\": 2", "newer"},
        {"-workspace", "-backup", "another kind of file"},
        {"750,", "750,,", "line 12"},
        {"750", "\"750\"", "modules[0].timeout_ms"},
        {"\"DAM-E3046\"", "3046", "modules[0].model"},
        {"\"timeout_ms\": 750", "\"assume\": {\"pt100-top\": \"700\"}", "modules[0].assume.pt100-top"},
        {"100.5", "0.5", "modules[0].channels.ch1.correction"},
        {"0.25", "0", "modules[1].channels.di1.scale"},
        {"Pumps", "VALVES", "modules[2]"},
        {"9600", "9601", "modules[2].serial"},
        {"\"modules\"", "\"Modules\"", "modules"}};
    for (const auto &[before, after, complaint] : damages)
        EXPECT_THAT(messageOf(loadWorkspace(editedSample("workspace-v1.json", before, after))),
                    testing::HasSubstr(complaint));
}

} // namespace
} // namespace dam::test
