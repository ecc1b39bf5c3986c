// What damctl has from the engine: events, backups, warnings and feeding.
#include "core/recording/event_log.h"
#include "core/service/backup/backup_store.h"
#include "core/workspace/workspace_file.h"
#include "tests/support/damctl.h"
#include "tests/support/field.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST(CliSupervision, AWriteIsLoggedAndAChangeOfSettingsBackedUp)
{
    const auto module = startModule("E3025");
    const Device device = deviceAt(module->target());
    const QString backupFolder = backupStoreFolder(device.identity, device.target);
    ASSERT_EQ(damctl("write --timeout 15000 " + module->target() + " relay1=on").code, 0);
    const LoggedEvent entry = EventLog().latest(1).value(0);
    EXPECT_EQ(entry.module + ' ' + entry.event.point, module->target() + " relay1");
    EXPECT_EQ(entry.event.outcome, Outcome::Verified);
    EXPECT_TRUE(storedBackups(backupFolder).isEmpty());

    ASSERT_EQ(damctl("write --timeout 15000 " + module->target() + " relay2.safe=on").code, 0);
    ASSERT_EQ(storedBackups(backupFolder).size(), 1);
    EXPECT_TRUE(valueOf(loadBackup(storedBackups(backupFolder)[0].path)).settings.isOn("relay2.safe"));

    // Neither changes anything.
    ASSERT_EQ(damctl("write --timeout 15000 " + module->target() + " relay2.safe=on").code, 0);
    ASSERT_EQ(damctl("raw --yes --timeout 15000 " + module->target() + " 0300000001").code, 0);
    EXPECT_EQ(storedBackups(backupFolder).size(), 1);
    EXPECT_EQ(EventLog().latest(9).size(), 3);
}

TEST(CliSupervision, AnotherMacThanTheWorkspacesIsWarnedOf)
{
    const auto module = startModule("E3025");
    const QString workspace = scratchFile(
        "plant.json", R"({"format": "dam-workbench-workspace", "version": 1, "modules": [{"name": "Pump",
            "mac": "02:11:22:33:44:55", "target": ")" +
                          module->target().toUtf8() + "\"}]}");
    for (const char *command : {"read Pump", "info Pump", "write Pump relay1=on", "watch Pump --count 1"}) {
        const Output output = damctl(command + (" --timeout 15000 --workspace " + workspace));
        EXPECT_EQ(output.code, 0) << command;
        EXPECT_THAT(output.err, HasSubstr("MAC 02:DA:00:00:00:01 instead of 02:11:22:33:44:55")) << command;
    }
}

TEST(CliSupervision, LostSettingsComeWithTheCommandThatPutsThemBack)
{
    const auto module = startModule("E3070D");
    ASSERT_EQ(outcomesOf(writeTo(deviceAt(module->target()), "counter0.count_enabled=on")), "verified");
    Damctl watch("watch --points counter0.value --unit 5 --timeout 15000 " + module->target());
    ASSERT_TRUE(watch.prints("counter0.value"));
    ASSERT_TRUE(module->powerCycle());
    EXPECT_TRUE(watch.complains("damctl write " + module->target().toStdString() +
                                " counter0.count_enabled=on --unit 5"));
    EXPECT_EQ(watch.interrupt().code, 0);
}

TEST(CliSupervision, FeedingNeedsNoGoodPollAndComesBeforeTheFirst)
{
    const auto module = startModule("E3025");
    EXPECT_EQ(damctl(watchAndFeed(*module) + " --count 1").code, 0);
    EXPECT_THAT(module->writes(), testing::Contains(feedRequest()));
    module->setFaults(
        [](const QByteArray &pdu) { return sim::Fault{.exception = quint8(pdu[0] == 2 ? 6 : 0)}; });
    Damctl watch(watchAndFeed(*module));
    EXPECT_TRUE(getsFeeds(*module, 2));
    EXPECT_EQ(watch.interrupt().code, 0);
}

TEST(CliSupervision, FeedingThatNeverStartsFailsTheRun)
{
    const auto module = startModule("E3025");
    module->setFaults([](const QByteArray &pdu) {
        return sim::Fault{.exception = quint8(pdu == hex("03 0201 0001") ? 6 : 0)};
    });
    Damctl watch(watchAndFeed(*module));
    ASSERT_TRUE(watch.complains("Feeding could not start"));
    ASSERT_TRUE(watch.prints("\"good\""));
    const Output output = watch.interrupt();
    EXPECT_EQ(output.code, 1);
    EXPECT_THAT(output.err, HasSubstr("never fed"));
}

TEST(CliSupervision, AFeedThatAnOutageMadeLateIsReportedAndNoError)
{
    const auto module = startModule("E3025");
    module->poke(40514, 1500);
    Damctl watch(watchAndFeed(*module));
    ASSERT_TRUE(getsFeeds(*module, 1));
    module->powerOff();
    EXPECT_TRUE(watch.complains("A feed was late"));
    EXPECT_EQ(watch.interrupt().code, 0);
}

TEST(CliSupervision, CarryingOnAfterAChangeOfRangeLeavesTheEarlierReadings)
{
    const auto module = startModule("E3046");
    module->setTemperature(1, 50);
    ModuleConfig config{.name = "Oven", .connection = connectionTo(module->target())};
    config.channels["ch1"].correction = Correction{0, 10, 100, 110, {{"range", "pt100:0..200"}}};
    ASSERT_TRUE(saveWorkspace(scratchPath("plant.json"), {.modules = {config}}));
    const QString file = scratchPath("oven.damrec");
    std::string first;
    for (const quint16 range : {0x23, 0x22}) {
        module->poke(40257, range);
        ASSERT_EQ(damctl("record Oven --points ch1 --count 1 --output " + file + " --workspace " +
                         scratchPath("plant.json"))
                      .code,
                  0);
        const std::string csv = damctl("export " + file).out;
        EXPECT_THAT(csv, testing::StartsWith(std::exchange(first, csv)));
    }
    EXPECT_THAT(first, HasSubstr("corrected"));
}

TEST(CliSupervision, FeedingGoesOnWhileNobodyReadsTheOutput)
{
    const auto module = startModule("E3025");
    module->poke(40514, 900);
    const auto pipe = stalledPipe();
    Damctl watch(watchAndFeed(*module), [&](QProcess &process) {
        process.setStandardOutputFile(*pipe);
        process.setProcessChannelMode(QProcess::MergedChannels);
    });
    EXPECT_TRUE(getsFeeds(*module, 5));
    watch.send(Ending::SessionEnd);
    EXPECT_EQ(watch.wait().code, 1); // its output never arrived
}

TEST(CliSupervision, AFeedThatWasLateIsReportedAndFailsTheRun)
{
    const auto module = startModule("E3025");
    module->poke(40514, 600);
    Damctl watch(watchAndFeed(*module));
    ASSERT_TRUE(getsFeeds(*module, 2));
    watch.setPaused(true);
    const QDeadlineTimer timeout(700, Qt::PreciseTimer);
    ASSERT_TRUE(waitUntil([&] { return timeout.hasExpired(); }));
    watch.setPaused(false);
    EXPECT_TRUE(watch.complains("A feed was late"));
    EXPECT_EQ(watch.interrupt().code, 1);
}

} // namespace
} // namespace dam::test
