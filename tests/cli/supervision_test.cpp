// What damctl has from the engine: events, backups, warnings and feeding.
#include "core/history/event_log.h"
#include "core/service/backup_shelf.h"
#include "tests/support/damctl.h"
#include "tests/support/field.h"

#include <fcntl.h>
#include <gmock/gmock.h>
#include <sys/stat.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

QString watchAndFeed(const sim::EthernetModule &module)
{
    return "watch --feed-watchdog --json --interval 5 --timeout 15000 " + module.target();
}

TEST(CliSupervision, AWriteIsLoggedAndAChangeOfSettingsBackedUp)
{
    const auto module = startModule("E3025");
    const Device device = deviceAt(module->target());
    const QString shelf = shelfFolder(device.identity, device.target);
    ASSERT_EQ(damctl("write --timeout 15000 " + module->target() + " relay1=on").code, 0);
    const LoggedEvent entry = EventLog().latest(1).value(0);
    EXPECT_EQ(entry.module + ' ' + entry.event.point, module->target() + " relay1");
    EXPECT_EQ(entry.event.outcome, Outcome::Verified);
    EXPECT_TRUE(shelvedBackups(shelf).isEmpty());

    ASSERT_EQ(damctl("write --timeout 15000 " + module->target() + " relay2.safe=on").code, 0);
    ASSERT_EQ(shelvedBackups(shelf).size(), 1);
    EXPECT_TRUE(valueOf(loadBackup(shelvedBackups(shelf)[0].path)).settings.isOn("relay2.safe"));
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
    Damctl watch("watch --points counter0.value --timeout 15000 " + module->target());
    ASSERT_TRUE(watch.prints("counter0.value"));
    ASSERT_TRUE(module->powerCycle());
    EXPECT_TRUE(
        watch.complains("damctl write " + module->target().toStdString() + " counter0.count_enabled=on"));
    EXPECT_EQ(watch.interrupt().code, 0);
}

TEST(CliSupervision, FeedingGoesOnWhileNobodyReadsTheOutput)
{
    const auto module = startModule("E3025");
    module->poke(40514, 900);
    const QByteArray path = scratchPath("pipe").toUtf8();
    ASSERT_EQ(mkfifo(path, 0600), 0);
    const int pipe = open(path, O_RDWR | O_CLOEXEC);
    const auto closing = qScopeGuard([pipe] { close(pipe); });
    const QByteArray filling(fcntl(pipe, F_SETPIPE_SZ, 4096), '.');
    ASSERT_EQ(write(pipe, filling, filling.size()), filling.size());
    Damctl watch(watchAndFeed(*module), [&](QProcess &process) {
        process.setStandardOutputFile(path);
        process.setProcessChannelMode(QProcess::MergedChannels);
    });
    EXPECT_TRUE(getsFeeds(*module, 5));
    watch.send(SIGTERM);
    EXPECT_EQ(watch.wait().code, 1); // its output never arrived
}

TEST(CliSupervision, FeedingGoesOnWhileTheDiskStalls)
{
    const auto module = startModule("E3025");
    module->poke(40514, 900);
    QDir().mkpath(QFileInfo(EventLog::defaultPath()).path());
    const QByteArray log = EventLog::defaultPath().toUtf8();
    ASSERT_EQ(mkfifo(log, 0600), 0); // to open it waits for a reader
    Damctl watch(watchAndFeed(*module));
    EXPECT_TRUE(getsFeeds(*module, 5));
    const int reader = open(log, O_RDWR | O_CLOEXEC);
    const auto closing = qScopeGuard([reader] { close(reader); });
    EXPECT_THAT(watch.interrupt().err, HasSubstr("has stopped feeding"));
}

TEST(CliSupervision, AFeedThatWasLateIsReportedAndFailsTheRun)
{
    const auto module = startModule("E3025");
    module->poke(40514, 600);
    Damctl watch(watchAndFeed(*module));
    ASSERT_TRUE(getsFeeds(*module, 2));
    watch.send(SIGSTOP);
    const QDeadlineTimer timeout(700, Qt::PreciseTimer);
    ASSERT_TRUE(waitUntil([&] { return timeout.hasExpired(); }));
    watch.send(SIGCONT);
    EXPECT_TRUE(watch.complains("A feed was late"));
    EXPECT_EQ(watch.interrupt().code, 1);
}

} // namespace
} // namespace dam::test
