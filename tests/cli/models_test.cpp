#include "tests/support/damctl.h"
#include "tests/support/devices.h"
#include "tests/support/sample_files.h"
#include "tests/support/user_models.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST(CliModels, ListsTheDataFoldersAndTheNamedOnesAndWarnsOfABadFile)
{
    QDir().mkpath(scratchPath("dam-workbench/models"));
    const QString mine = scratchFile("dam-workbench/models/mine.json",
                                     modelText("MINE", R"("relays": {"count": 1, "state": 1})"));
    const QString bad =
        scratchFile("dam-workbench/models/bad.json", modelText("DAM-E3025", R"("relays": {})"));
    const Output listed = damctl("models --json --models " + samplePath("models-v1"));
    EXPECT_EQ(listed.code, 0);
    EXPECT_THAT(listed.err, HasSubstr("bad.json is wrong at relays.count"));
    ASSERT_EQ(listed.json().array().size(), 9);
    EXPECT_EQ(listed.json()[0]["name"], "DAM-E3025");
    EXPECT_EQ(listed.json()[0]["built_in"], true);
    EXPECT_EQ(listed.json()[5]["file"], mine);

    EXPECT_EQ(damctl("models --check " + mine).code, 0);
    const Output checked = damctl("models --json --check " + bad + ' ' + mine);
    EXPECT_EQ(checked.code, 2);
    EXPECT_EQ(checked.json()[0]["ok"], false);
    EXPECT_EQ(checked.json()[1]["name"], "MINE");
    EXPECT_EQ(damctl("models --models " + scratchPath("nowhere")).code, 2);
    EXPECT_THAT(damctl("models --help").out, HasSubstr("damctl models --check"));
}

TEST(CliModels, AMissingModelStopsOnlyItsOwnModule)
{
    const auto module = startModule("E3013");
    const QString workspace =
        workspaceWith(R"("modules": [{"name": "Tank", "model": "DAM-E9999", "target": "127.0.0.1:1"},
        {"name": "Doors", "target": ")" +
                      module->target().toUtf8() + "\"}]");
    EXPECT_EQ(patiently("read", "Doors --workspace " + workspace).code, 0);
    const Output tank = patiently("read", "Tank --workspace " + workspace);
    EXPECT_EQ(tank.code, 2);
    EXPECT_THAT(tank.err, HasSubstr("\"DAM-E9999\" is missing"));
}

TEST(CliLog, HoldsFramesIdentityAndEventsAndNeverSpoilsAnotherFile)
{
    const auto module = startModule("E3025");
    const QString log = scratchPath("run.log");
    for (int run = 0; run < 2; ++run)
        EXPECT_THAT(patiently("write", module->target(), "relay1=on --log " + log).err,
                    testing::Not(HasSubstr("dam.")));
    EXPECT_EQ(contentsOf(log).count("DAM Workbench log"), 2);
    for (const char *part :
         {"dam.link: ", "05 00 00 FF 00", "dam.device: ", "DAM-E3025 V6.20", "dam.events: "})
        EXPECT_TRUE(contentsOf(log).contains(part)) << part;
    EXPECT_EQ(damctl("models --log " + scratchFile("plant.json", "{}")).code, 2);
    EXPECT_EQ(contentsOf(scratchPath("plant.json")), "{}");
}

} // namespace
} // namespace dam::test
