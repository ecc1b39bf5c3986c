#include "core/families/dip.h"
#include "core/service/backup/backup_store.h"
#include "core/service/calibration/calibration.h"
#include "core/service/eeprom/store.h"
#include "core/service/raw.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

Result<ProcedureResult> storeAt(const sim::EthernetModule &module)
{
    const Device device = deviceAt(module.target());
    const Result<StorePlan> plan = await(planStore(device));
    return plan ? await(applyStore(device, *plan)) : fail(plan.error());
}

TEST(Store, SettingsOutliveAPowerCycleWhateverTheUnknowns)
{
    const std::tuple<const char *, int, int> settings[] = {
        {"E3025", 66, 1}, {"E3046", 40257, 0x23}, {"E3070D", 40806, 5000}};
    for (int unknowns = 0; unknowns < 16; ++unknowns) {
        const QString switches = QString(unknowns & 1 ? "record-numbers=words " : "") +
                                 (unknowns & 2 ? "byte-order=swapped " : "") +
                                 (unknowns & 4 ? "stored-blocks=blank " : "") +
                                 (unknowns & 8 ? "auto-store=yes" : "");
        for (const auto &[model, address, value] : settings) {
            SCOPED_TRACE(model + (' ' + switches).toStdString());
            const auto module = startModule(model, switches);
            const QByteArray factory = module->eeprom(0) + module->eeprom(1);
            module->poke(address, value);
            EXPECT_EQ(valueOf(storeAt(*module)).failure(), nullptr);
            ASSERT_TRUE(module->powerCycle());
            EXPECT_EQ(module->peek(address), value);
            EXPECT_EQ(module->eeprom(0) + module->eeprom(1), factory);
            EXPECT_TRUE(valueOf(storeAt(*module)).changes.isEmpty());
        }
    }
}

TEST(Store, WritesOnlyTheWordsThatDifferAndNeverLiveOutputs)
{
    const auto counter = startModule("E3070D");
    counter->poke(40781, 10);
    counter->poke(40810, 3);
    valueOf(storeAt(*counter));
    EXPECT_EQ(counter->writes(), QByteArrayList{hex("15 09 06 0002 0094 0001 000a")});

    const auto blank = startModule("E3070D", "stored-blocks=blank");
    blank->poke(40810, 3);
    valueOf(storeAt(*blank));
    EXPECT_EQ(blank->eeprom(2).mid(0x80 + 60, 4), hex("0000 ffff"));

    const auto relays = startModule("E3025");
    relays->poke(1, 1);
    valueOf(storeAt(*relays));
    EXPECT_TRUE(relays->writes().isEmpty());
}

TEST(Store, LeavesBytesThatItDoesNotRecognise)
{
    const std::tuple<const char *, int, int> places[] = {{"E3025", 2, 0},     {"E3025", 2, 4},
                                                         {"E3046", 3, 0},     {"E3070D", 2, 0x80},
                                                         {"E3070D", 2, 0x94}, {"E3070D", 2, 0xBC}};
    for (const auto &[model, file, offset] : places) {
        const auto module = startModule(model);
        module->setEeprom(file, offset, "Zq");
        EXPECT_EQ(causeOf(storeAt(*module)), Cause::Guard) << model << ' ' << offset;
        EXPECT_TRUE(module->writes().isEmpty());
    }
}

TEST(Store, NeedsFileAccessAndReportsAWriteThatDidNotLast)
{
    const auto closed = startModule("E3046", "file-access=refused");
    EXPECT_FALSE(storeAt(*closed));
    EXPECT_TRUE(closed->writes().isEmpty());

    const auto forgetful = startModule("E3046", "eeprom-writes=ignored");
    forgetful->poke(40257, 0x22);
    EXPECT_EQ(valueOf(storeAt(*forgetful)).changes.value(0).outcome, Outcome::Mismatch);
}

TEST(Store, APowerOnOutputWaitsUntilItsBlockIsStored)
{
    const auto module = startModule("E3070D", "stored-blocks=blank");
    EXPECT_EQ(outcomesOf(writeTo(deviceAt(module->target()), "do0.power_on=on")), "not_sent");
    EXPECT_TRUE(module->writes().isEmpty());
    valueOf(storeAt(*module));
    EXPECT_EQ(outcomesOf(writeTo(deviceAt(module->target()), "do0.power_on=on")), "verified");
    valueOf(storeAt(*module));
    ASSERT_TRUE(module->powerCycle());
    EXPECT_EQ(module->peek(40810), 1);
}

} // namespace
} // namespace dam::test
