#include "tests/support/damctl.h"
#include "tests/support/devices.h"
#include "tests/support/pattern.h"
#include "tests/support/sample_files.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST(CliAssume, TheWorkspaceSetsAndTheFlagOverrides)
{
    const auto module = startModule("E3046", "pt100-top=850");
    module->setTemperature(1, 23);
    const QString workspace =
        workspaceWith(R"("modules": [{"name": "Oven", "assume": {"pt100-top": "850"}, "target": ")" +
                      module->target().toUtf8() + "\"}]");
    const auto celsius = [&](const QString &rest) {
        return patiently("read", "Oven ch1 --json --workspace " + workspace, rest)
            .json()["points"]["ch1"]["value"]
            .toDouble();
    };
    EXPECT_NEAR(celsius(""), 23, 0.02);
    EXPECT_NEAR(celsius("--assume pt100-top=600 --assume halves=inputs-low"), -30.1, 0.02);
    for (const char *bad : {"pt100-top=700", "pt100top=850", "pt100-top"})
        EXPECT_EQ(damctl(QString("points E3046 --assume ") + bad).code, 2) << bad;
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST(CliAssume, ThoseInForceShowInInfoBackupsDoctorFilesAndRecordings)
{
    const auto module = startModule("E3046", "range-codes=decimal pt100-top=850");
    const auto run = [&](const QString &command, const QString &rest) {
        return patiently(command, module->target(), rest + " --assume pt100-top=850");
    };
    run("backup", scratchPath("backup.json"));
    run("doctor", "--output " + scratchPath("doctor.json"));
    for (const QJsonDocument &json :
         {run("info", "--json").json(), QJsonDocument::fromJson(contentsOf(scratchPath("backup.json"))),
          QJsonDocument::fromJson(contentsOf(scratchPath("doctor.json")))}) {
        const auto shown = [&](const char *name) {
            return json["assumptions"][name]["value"].toString() + ' ' +
                   json["assumptions"][name]["source"].toString();
        };
        EXPECT_EQ(shown("pt100-top"), "850 set");
        EXPECT_EQ(shown("range-codes"), "decimal detected");
        EXPECT_EQ(shown("raw-scale"), "span default");
    }

    const QString record = "--count 2 --interval 20 --output " + scratchPath("run.damrec");
    run("record", record);
    run("record", record);
    patiently("record", module->target(), record);
    QStringList assumed;
    const auto recording = Recording::open(scratchPath("run.damrec"));
    for (const Period &period : recording.value()->modules().first().periods)
        assumed << period.description->assumptions;
    assumed.removeDuplicates();
    EXPECT_EQ(assumed, (QStringList{"", "pt100-top=850 (set), range-codes=decimal (detected)",
                                    "range-codes=decimal (detected)"}));
}

TEST(CliAssume, ARecordingDropsACorrectionThatWasMadeUnderAnotherReading)
{
    const auto module = startModule("E3046", "pt100-top=850");
    module->setTemperature(1, 23);
    const QString workspace = workspaceWith(R"("modules": [{"name": "Oven", "channels": {"ch1": {"correction":
        {"read1": -30, "true1": 23, "read2": 0, "true2": 62, "made_with": {"range": "pt100:-200..600"}}}},
        "target": ")" + module->target().toUtf8() +
                                            "\"}]");
    const QString record =
        "--points ch1 --count 1 --workspace " + workspace + " --output " + scratchPath("run.damrec");
    patiently("record", "Oven", record);
    EXPECT_THAT(patiently("record", "Oven", record + " --assume pt100-top=850").err,
                HasSubstr("is not applied"));
    const std::string csv = damctl("export " + scratchPath("run.damrec")).out;
    EXPECT_THAT(csv, HasSubstr("Z,22.8"));
    EXPECT_THAT(csv, hasPattern("Z,(23.00|22.99)"));
}

TEST(CliAssume, DoctorPrintsWhatWouldMendAGuess)
{
    const auto module = startModule("E3046", "range-codes=decimal raw-scale=tenths");
    module->setTemperature(1, 23);
    const std::string file = "--output " + scratchPath("doctor.json").toStdString();
    const Output unaided = patiently("doctor", module->target(), QString::fromStdString(file));
    EXPECT_THAT(unaided.out, HasSubstr("The same as: --assume range-codes=decimal"));
    const std::string misled =
        patiently("doctor", module->target(), QString::fromStdString(file + " --assume version-at=0")).out;
    EXPECT_THAT(misled, HasSubstr("To correct it: --assume version-at=0x20"));
    EXPECT_THAT(misled, testing::Not(HasSubstr("--assume byte-order")));
    EXPECT_THAT(unaided.out, HasSubstr("tenths: 23.00 °C"));
    EXPECT_THAT(unaided.out, HasSubstr("or --assume raw-scale=tenths"));
    EXPECT_THAT(
        patiently("doctor", module->target(), QString::fromStdString(file + " --assume range-codes=decimal"))
            .out,
        HasSubstr("Wrong: 0."));
}

} // namespace
} // namespace dam::test
