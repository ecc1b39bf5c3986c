#include "core/families/guesses.h"
#include "core/model/point_text.h"
#include "core/service/backup/backup_file.h"
#include "tests/support/devices.h"
#include "tests/support/sample_files.h"
#include "tests/support/user_models.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

constexpr auto twoRelays = R"("relays": {"count": 2, "state": "00001"})";

std::string complaintAbout(const QByteArray &text)
{
    return messageOf(checkModelFile(scratchFile("model.json", text)));
}

TEST(ModelFile, ReadsItsSamples)
{
    const UserModels models;
    EXPECT_EQ(modelProblems(), QStringList());
    EXPECT_EQ(modelNamed("test-relay8").summary, "8 relays");
    EXPECT_EQ(modelNamed("TEST-RELAY8").point("relay8.safe").where(), "00072");
    EXPECT_EQ(modelNamed("TEST-VOLT8").point("ch8.range").where(), "40264");
    EXPECT_EQ(modelNamed("TEST-VOLT8").landmarks, (std::vector{modbus(30257), modbus(30264)}));
    const ModelSpec &mixed = modelNamed("TEST-MIXED");
    EXPECT_EQ(
        pointList(mixed.select([](const PointSpec &) { return true; })),
        "di0-2, di0-2.count, ch0-1, ch0-1.raw, counter0-2.value, counter0-2.preset, counter0-2.reset, horn, "
        "dac, fault, hours, filter");
    EXPECT_EQ(mixed.point("fault").where(), "42002 bit 3");
    const Sample pressure =
        decode(mixed, mixed.point("ch0"), {{modbus(30001), 0xFFFF}, {modbus(30002), 0x3CB0}}, 0);
    EXPECT_EQ(pressure.value, Value(-25.0));
    EXPECT_EQ(pressure.unit, "<i>kPa</i>");
}

TEST(ModelFile, TheManualsExamplesAreSound)
{
    const QStringList parts =
        QString::fromUtf8(contentsOf(DAM_TESTS_DIR "/../docs/model-files.md")).split("```json");
    ASSERT_GT(parts.size(), 4);
    for (const QString &part : parts.mid(1)) {
        const QByteArray example = part.section("```", 0, 0).trimmed().toUtf8();
        EXPECT_EQ(complaintAbout(example.startsWith('{') ? example : modelText("EXAMPLE", example)), "");
    }
}

TEST(ModelFile, ErrorsNameThePlaceAndTheCause)
{
    const Damage damages[] = {
        {"\"version\": 1", "\"version\": 2", "newer"},
        {"TEST-MIXED", "../x", "at name."},
        {"TEST-MIXED", "e3025", "is built in"},
        {"\"summary\"", "\"replaces_built_in\": true, \"summary\"", "No built-in model"},
        {"\"inputs\"", "\"Inputs\"", "at Inputs. This key is not known here"},
        {"\"count\": 3, \"first\"", "\"count\": 0, \"first\"", "at inputs.count."},
        {"\"count\": 3, \"first\"", "\"count\": 1e9, \"first\"", "at inputs.count."},
        {"10101", "40101", "at inputs.state. It must be a discrete input"},
        {"10101", "\"0x10\"", "at inputs.state. It must be an address"},
        {"\"30101\"", "\"30002\"", "at analog.at. It covers 30002"},
        {"\"30101\"", "\"365535\"", "run past the last"},
        {"\"linear\"", "\"cubic\"", "at analog.kind."},
        {"\"registers\": 2,\n", "\"registers\": 1,\n", "at analog.raw."},
        {"\"high\": 50", "\"high\": -50", "at analog.scale.high."},
        {"\"scale\"", "\"comment\"", "either a \"range\""},
        {"\"preset\": \"41011\"", "\"alarms\": {}", "at counters.alarms."},
        {"\"preset\": \"41011\"", "\"preset\": \"31011\"", "at counters.preset. It must be a holding"},
        {"\"horn\"", "\"relay1.safe\"", "at points[0].name. This name is reserved"},
        {"\"horn\"", "\"time\"", "at points[0].name."},
        {"\"horn\"", "\"dac\"", "at points[1].name. Another point"},
        {"<b>Horn</b>", "\\u001b[2J", "at points[0].label."},
        {"\"code\": 1", "\"code\": 0", "at points[4].choices[1].code."},
        {"\"code\": 1", "\"code\": \"21\"", "at points[4].choices[1].code."},
        {"\"file\": 4", "\"file\": 1", "at eeprom.stored[0].file."},
        {"41011-41016", "41011-41015", "41015 is not a setting"},
        {"\"byte\": 16", "\"byte\": 1020", "at eeprom.stored[0].from."},
        {"[\"30001\"", "[\"30009\"", "at identity.landmarks[0]."}};
    for (const auto &[before, after, complaint] : damages)
        EXPECT_THAT(complaintAbout(contentsOf(samplePath("models-v1/mixed.json")).replace(before, after)),
                    HasSubstr(complaint));
    EXPECT_THAT(complaintAbout(modelText("X", R"("watchdog": {"at": "40513"})")),
                HasSubstr("no inputs or outputs"));
    EXPECT_THAT(complaintAbout(modelText("X", R"("station": {})")), HasSubstr("only the built-in station"));
    EXPECT_THAT(complaintAbout(modelText("X", R"("relays": {"count": 17, "state": 1, "pulse": {}})")),
                HasSubstr("16 channels"));
}

TEST(ModelCatalog, ABadFileCostsNoOtherModel)
{
    const ModelSpec *builtIn = &modelNamed("E3025");
    const UserModels models(
        {"{", modelText("DAM-E3025", twoRelays), modelText("Mine", twoRelays), modelText("MINE", twoRelays)});
    EXPECT_EQ(modelProblems().size(), 3);
    EXPECT_EQ(&modelNamed("E3025"), builtIn);
    EXPECT_EQ(modelNamed("mine").name, "Mine");
    EXPECT_EQ(allModels().size(), 6);
}

TEST(ModelCatalog, AFileReplacesABuiltInModelOnlyIfItSaysSo)
{
    const UserModels models({modelText("e3025", QByteArray(twoRelays) + R"(, "replaces_built_in": true)")});
    EXPECT_EQ(allModels().size(), 5);
    EXPECT_EQ(modelNamed("E3025").name, "DAM-E3025");
    EXPECT_EQ(modelNamed("E3025").summary, "2 relays");
}

TEST(ModelCatalog, ABackupOutlivesASettingOfItsModelFile)
{
    const UserModels models;
    const Backup backup =
        valueOf(loadBackup(scratchFile("old.json", R"({"format": "dam-workbench-backup", "version": 1,
        "identity": {"model": "TEST-MIXED"}, "settings": {"counter0.preset": 5, "filter": "400hz", "gone": 1}})")));
    EXPECT_EQ(backup.settings.number("counter0.preset"), 5);
    EXPECT_EQ(backup.outdatedSettings, (QStringList{"filter", "gone"}));
}

TEST(ModelCatalog, EveryReadingOfAModelHasTheSamePoints)
{
    const UserModels models;
    for (const ModelSpec *model : allModels()) {
        for (const GuessSpec &spec : allGuesses()) {
            EXPECT_EQ(textOf(spec.guess).values.size(), spec.values.size());
            for (const QString &value : spec.values) {
                const ModelSpec *reading = assuming(model, {{spec.guess, value}});
                EXPECT_EQ(reading != model, appliesTo(spec.guess, *model));
                EXPECT_EQ(reading, assuming(model, {{spec.guess, value}}));
                EXPECT_EQ(assuming(reading, {}), model);
                EXPECT_EQ(reading->indexByName, model->indexByName);
            }
        }
    }
}

} // namespace
} // namespace dam::test
