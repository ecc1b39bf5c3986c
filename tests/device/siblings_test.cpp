#include "tests/support/devices.h"
#include "tests/support/user_models.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

// Answers all that a DAM-E3013 does.
constexpr auto sixteenInputs =
    R"("inputs": {"count": 16, "state": 10001, "counts": {"at": 40065}}, "eeprom": {})";

TEST(Siblings, AModelWithMoreChannelsIsNotTakenForOneWithFewer)
{
    const UserModels models({modelText("RELAY4", R"("relays": {"count": 4, "state": 1})"),
                             modelText("RELAY8", R"("relays": {"count": 8, "state": 1})"),
                             modelText("INPUT8", R"("inputs": {"count": 8, "state": 10001})")});
    for (const QString &model : sim::EthernetModule::models()) {
        const auto module = startModule(model, "file-access=refused");
        const Identity identity = deviceAt(module->target()).identity;
        EXPECT_EQ(identity.model->name, model);
        EXPECT_FALSE(identity.confirmed);
    }
}

TEST(Siblings, WhereTheEvidenceFitsTwoTheUserIsAsked)
{
    const UserModels models({modelText("DAM-E3016", sixteenInputs)});
    // The second names the sibling, as its manual's example does.
    for (const char *switches : {"file-access=refused", "version-name=misprinted"}) {
        const auto module = startModule("E3013", switches);
        const Connection connection = connectionTo(module->target());
        const Result<Device> unnamed = identifyAt(connection);
        EXPECT_EQ(causeOf(unnamed), Cause::Foreign);
        EXPECT_THAT(messageOf(unnamed),
                    testing::AllOf(HasSubstr("DAM-E3013"), HasSubstr("DAM-E3016"), HasSubstr("--model")));
        for (const char *name : {"E3013", "E3016"}) {
            EXPECT_TRUE(valueOf(identifyAt(connection, {&modelNamed(name)})).mayWrite());
            EXPECT_FALSE(valueOf(identifyAt(connection, {&modelNamed(name), false})).mayWrite());
        }
        EXPECT_EQ(causeOf(identifyAt(connection, {&modelNamed("E3025")})), Cause::WrongModel);
    }
    EXPECT_TRUE(deviceAt(startModule("E3013")->target()).identity.confirmed);
}

TEST(Siblings, OneWhoseAddressesAreRefusedIsNoTie)
{
    // It shares the landmarks, and has more channels.
    const UserModels models({modelText("VOLT16", R"("identity": {"landmarks": [30257, 40257]},
        "analog": {"kind": "linear", "count": 16, "at": 30257,
                   "range": {"at": 40257, "choices": [{"name": "a", "code": 32, "low": 0, "high": 1, "unit": "V"}]}})")});
    const auto module = startModule("E3046", "file-access=refused");
    EXPECT_EQ(deviceAt(module->target()).model().name, "DAM-E3046");
}

TEST(Siblings, OneRefusedAddressDoesNotConfirmANamesake)
{
    const UserModels models({modelText("DAM-E3024", R"("inputs": {"count": 4, "state": 10001},
        "relays": {"count": 4, "state": 1, "pulse": {"widths": 40001, "running": 40129}})")});
    const auto module = startModule("E3025", "version-name=misprinted sixth-input=refused");
    EXPECT_THAT(messageOf(identifyAt(connectionTo(module->target()))),
                HasSubstr("any of DAM-E3024, DAM-E3025"));
}

TEST(Siblings, AMisprintedNameDoesNotMakeAModuleItsNamesake)
{
    const UserModels models({modelText("DAM-E3016", sixteenInputs)});
    const auto module = startModule("E3070D", "version-name=misprinted");
    const Identity identity = deviceAt(module->target()).identity;
    EXPECT_EQ(identity.model->name, "DAM-E3070D");
    EXPECT_FALSE(identity.confirmed);
}

} // namespace
} // namespace dam::test
