#include "core/service/eeprom/eeprom_write.h"
#include "core/service/eeprom/store.h"
#include "tests/support/engine.h"
#include "tests/support/field.h"

namespace dam::test {
namespace {

using testing::HasSubstr;

class GuardedWrite : public EngineTest
{
protected:
    // After the first poll there is none, so the engine's own picture is old.
    GuardedWrite() { EXPECT_TRUE(add(1, module->target(), patientMs, 3'600'000).becomes(State::Online)); }

    std::unique_ptr<sim::EthernetModule> module = startModule("E3025");
};

TEST_F(GuardedWrite, LockingCancelsWhatHasNotLeftAndReadsBackWhatHas)
{
    module->setFaults(amid(hex("05"), [this] {
        engine.setLocked(true);
        engine.setLocked(false); // what was cancelled stays so
    }));
    const auto first = write(1, "relay1=on relay2=on");
    const auto second = write(1, "relay3=on");
    EXPECT_EQ(ended(first), "verified not_sent");
    EXPECT_EQ(ended(second), "not_sent");
    EXPECT_EQ(module->writes(), QByteArrayList{hex("05 0000 FF00")});
    EXPECT_EQ(ended(write(1, "relay4=on")), "verified");
}

TEST_F(GuardedWrite, NothingPassesTheLock)
{
    engine.setLocked(true);
    EXPECT_EQ(ended(write(1, "relay1=on")), "not_sent");
    EXPECT_EQ(causeOf(await(engine.startFeeding(1))), Cause::Guard);
    EXPECT_EQ(causeOf(await(engine.runWriting(1, {}))), Cause::Guard);
    EXPECT_EQ(causeOf(await(engine.runWritingAs("spare", {}))), Cause::Guard);
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST_F(GuardedWrite, ATripSinceTheLastPollHoldsWhatLeavesTheSafeState)
{
    module->poke(66, 1);
    module->poke(40513, 1);
    module->clock().advance(3001);
    const WriteOutcome held = write(1, "relay1=on relay2=on").wait();
    ASSERT_EQ(held.warnings.size(), 1);
    EXPECT_THAT(held.warnings[0].toStdString(), HasSubstr("takes relay1 out of the safe state"));
    EXPECT_TRUE(module->writes().isEmpty());
    EXPECT_EQ(ended(write(1, "relay3=off")), "verified");
    EXPECT_EQ(ended(write(1, "relay1=on relay2=on", held.warnings)), "verified verified");
}

TEST_F(GuardedWrite, AYesDoesNotCoverAWarningThatHasChangedSince)
{
    const WriteOutcome held = write(1, "watchdog.enabled=on").wait();
    module->poke(4, 1);
    const WriteOutcome again = write(1, "watchdog.enabled=on", held.warnings).wait();
    EXPECT_THAT(again.warnings.join(' ').toStdString(), HasSubstr("relay4 opens"));
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST_F(GuardedWrite, APulseTrainThatStopsClosedIsNamed)
{
    ASSERT_EQ(ended(write(1, "relay1.pulse=on")), "verified");
    module->clock().advance(600);
    ASSERT_EQ(ended(write(1, "relay2.pulse=on")), "verified");
    ASSERT_EQ(ended(write(1, "relay1.pulse=off relay2.pulse=off")), "verified verified");
    EXPECT_THAT(heard[1].text, HasSubstr("relay2 stopped with the relay closed"));
    EXPECT_THAT(heard[1].text, testing::Not(HasSubstr("relay1 stopped")));
}

TEST_F(GuardedWrite, StoreTakesABackupFirst)
{
    module->poke(66, 1);
    const QByteArray stored = module->eeprom(2);
    const StorePlan plan = valueOf(await(engine.runReadOnly(1, planStore)));
    const ProcedureResult report =
        valueOf(await(engine.runWriting(1, [&](const Device &device) { return applyStore(device, plan); })));
    EXPECT_NE(module->eeprom(2), stored);
    EXPECT_EQ(valueOf(loadBackup(report.backupPath)).eeprom.value(2).left(8), stored.left(8));
}

// The connection ends right after the write's reply, and another module answers the read-back.
void swapModuleAfter(char function, sim::EthernetModule *module, const Device &device)
{
    QObject::connect(
        device.endpoint.link.get(), &Link::frame, module,
        [=, link = device.endpoint.link.get()](const Frame &frame) {
            if (frame.direction != Frame::Direction::Received || frame.bytes[7] != function)
                return;
            module->setEeprom(0, 17, "x");
            link->findChild<QAbstractSocket *>()->abort();
        },
        Qt::QueuedConnection);
}

TEST(AnotherModulesReadBack, VerifiesNoEepromWordAndNoClear)
{
    for (const auto &[command, function] :
         {std::pair{"di1.clear_count", 16}, {"di1.clear_latch", 6}, {"", 21}}) {
        const auto module = startModule("E3025");
        const Device device = deviceAt(module->target());
        swapModuleAfter(char(function), module.get(), device);
        const Patch patch{eeprom(4, 0), {0xFFFF}, {0x1234}};
        const Outcome outcome =
            *command ? writeTo(device, command).at(0).outcome : await(applyPatch(device, patch)).outcome;
        EXPECT_EQ(outcome, Outcome::Unknown) << function;
    }
}

} // namespace
} // namespace dam::test
