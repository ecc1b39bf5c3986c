// Nothing is written unasked, and nothing passes by its absence.
#include "core/service/commission/commission.h"
#include "core/workspace/recorded_points.h"
#include "tests/support/damctl.h"
#include "tests/support/field.h"

#include <QAbstractSocket>

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST(Safeguards, RestoreThatWaitsNeedsAYesEvenIfNothingDiffersYet)
{
    const auto module = startPump();
    ASSERT_TRUE(saveBackup(scratchPath("pump.json"), backupOf(*module)));
    const QString command = "restore --timeout 15000 " + module->target() + ' ' + scratchPath("pump.json");
    ASSERT_EQ(damctl(command + " --yes").code, 0);
    EXPECT_EQ(damctl(command).code, 0);
    EXPECT_EQ(damctl(command + " --wait 1").code, 2);
}

TEST(Safeguards, RestoreGoesOnPastAStoredBlockThatItDoesNotKnow)
{
    const auto pump = startPump();
    const auto spare = startAt(80, "E3025");
    spare->setEeprom(2, 4, hex("5a 00"));
    const Device device = deviceAt(spare->target());
    const RestorePlan plan = valueOf(await(planRestore(device, {backupOf(*pump).settings})));
    EXPECT_THAT(plan.warnings.join(' ').toStdString(), HasSubstr("neither blank nor valid"));
    EXPECT_EQ(valueOf(await(applyRestore(device, plan))).failure(), nullptr);
    EXPECT_EQ(spare->peek(66), 1);
    EXPECT_EQ(spare->eeprom(2).mid(4, 2), hex("5a 00"));
}

TEST(Safeguards, AMoveWarnsOfWhatItsPowerCycleCosts)
{
    const auto module = startPump();
    const Output output = damctl("net --timeout 15000 " + module->target() + " --ip " + hostAt(6));
    EXPECT_THAT(output.err,
                testing::AllOf(HasSubstr("not stored: relay2.safe"), HasSubstr("watchdog.enabled")));
}

Task<bool> declineAll(JobRow, RestorePlan)
{
    co_return false;
}

TEST(Safeguards, ALaterCommissioningRunAsksBeforeItRetunesAModule)
{
    ASSERT_TRUE(saveBackup(scratchPath("pump.json"), backupOf(*startPump())));
    const auto module = startAt(80, "E3025");
    const QString at = module->target();
    const QString plan = planFile({"A,E3025,5,pump.json"});
    EXPECT_EQ(damctl("commission " + plan + " --at " + at + " --yes --output " + scratchPath("plan")).code,
              2);
    damctl("commission --yes --wait 0 --timeout 15000 " + plan + " --at " + at);
    ASSERT_TRUE(module->powerCycle());
    module->clearLog();

    const auto job = [&] { return valueOf(CommissionJob::open(plan, valueOf(loadPlan(plan)))); };
    CommissionJob later = job();
    ASSERT_EQ(later.rows[0].stage, JobRow::Written);
    const CommissionOptions options{.at = connectionTo(at),
                                    .offer = declineAll,
                                    .tell = [](const QString &) {},
                                    .wrote = [](const JobRow &, const Report &) {}};
    EXPECT_TRUE(await(commission(&later, options, {})));
    EXPECT_TRUE(module->writes().isEmpty());
    EXPECT_EQ(job().rows[0].stage, JobRow::Written);
    planFile({"A,E3025,5"});
    EXPECT_EQ(job().rows[0].mac, "02:DA:00:00:00:01");
    EXPECT_THAT(job().rows[0].resultText().toStdString(), HasSubstr("after it was written: template"));
}

TEST(Safeguards, AReadBackFromAnotherModuleVerifiesNothing)
{
    for (const bool sameModule : {true, false}) {
        const auto module = startModule("E3025");
        const Device device = deviceAt(module->target());
        // The connection ends right after the write's reply, before the read-back is sent.
        module->setFaults([&](const QByteArray &pdu) {
            if (pdu[0] == 5 && !sameModule)
                module->setEeprom(0, 17, "x");
            return sim::Fault();
        });
        QObject::connect(
            device.channel.link.get(), &Link::frame, module.get(),
            [&](const Frame &frame) {
                if (frame.direction == Frame::Direction::Received && frame.bytes.mid(7, 1) == "\x05")
                    device.channel.link->findChild<QAbstractSocket *>()->abort();
            },
            Qt::QueuedConnection);
        EXPECT_EQ(outcomesOf(writeTo(device, "relay1=on")), sameModule ? "verified" : "unknown");
        EXPECT_EQ(module->writes().size(), 1);
    }
}

TEST(Safeguards, AModuleThatNeverAnsweredLeavesTheVerdictOpen)
{
    const auto module = startModule("E3046");
    const QString limit = " --limit ch1=-100..500";
    for (const bool whileRecording : {true, false}) {
        const QString path = scratchPath(whileRecording ? "a.damrec" : "b.damrec");
        ASSERT_EQ(damctl("record --count 3 --timeout 15000 127.0.0.1:1 " + module->target() + " --output " +
                         path + (whileRecording ? limit : ""))
                      .code,
                  0);
        const Output report = damctl("report --json " + path + " --output " + scratchPath("r.pdf") +
                                     (whileRecording ? "" : limit));
        EXPECT_EQ(report.json()["verdict"].toString(), "inconclusive");
        EXPECT_THAT(report.err, HasSubstr("nothing was recorded of 127.0.0.1:1"));
    }
}

TEST(Safeguards, AnOpenWireRaisesAnAlarmAndNeverClearsOne)
{
    const ModuleConfig config{.model = &modelNamed("E3046")};
    const AlarmRule low{.point = "ch1", .kind = AlarmRule::Low, .limit = 80};
    AlarmState state;
    const auto activeAfter = [&](double celsius, Quality quality) {
        const Reading reading{&config.model->point("ch1"), {.value = celsius, .quality = quality}};
        checkAlarm(low, state, config, State::Online, {1, config.model, {reading}});
        return state.isActive();
    };
    EXPECT_TRUE(activeAfter(-200, Quality::Limit));
    EXPECT_TRUE(activeAfter(600, Quality::Limit));
    EXPECT_FALSE(activeAfter(85, Quality::Good));
}

} // namespace
} // namespace dam::test
