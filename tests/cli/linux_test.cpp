#include "core/recording/event_log.h"
#include "core/recording/recording.h"
#include "tests/support/damctl.h"
#include "tests/support/field.h"

#include <gmock/gmock.h>

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

// What only Linux's calls can bring about.
namespace dam::test {
namespace {

using testing::HasSubstr;

TEST(Cli, APortWithoutPermissionNamesTheDialoutGroup)
{
    const auto bus = startBus({0});
    const QString device = canonicalPort(bus->path());
    ASSERT_TRUE(QFile::setPermissions(device, {}));
    // Root may open anything, so it runs a copy that another user can reach as that user.
    const QTemporaryDir folder;
    const auto asNobody = [&](QProcess &process) {
        if (geteuid() != 0)
            return;
        QFile::setPermissions(folder.path(), QFile::permissions(folder.path()) | QFile::ExeOther);
        QFile::copy(process.program(), folder.filePath("damctl"));
        QFile::setPermissions(folder.filePath("damctl"),
                              QFile::ReadOwner | QFile::ExeOwner | QFile::ReadOther | QFile::ExeOther);
        process.setProgram(folder.filePath("damctl"));
        process.setChildProcessModifier([] {
            constexpr int nobody = 65534;
            if (setgid(nobody) != 0 || setuid(nobody) != 0)
                _exit(99);
        });
    };
    const Output run = Damctl("read " + device + "@0", asNobody).wait();
    EXPECT_EQ(run.code, 3);
    EXPECT_THAT(run.err, HasSubstr("dialout"));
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

TEST(Limits, APipeIsNoTemplate)
{
    ASSERT_EQ(mkfifo(qPrintable(scratchPath("pipe")), 0600), 0);
    const Output output = damctl("commission --yes --at 127.0.0.1:1 " + planFile({"A,E3025,5,pipe"}));
    EXPECT_EQ(output.code, 2);
    EXPECT_THAT(output.err, HasSubstr("not a plain file"));
}

TEST(Limits, AFullDiskStopsARecordingAndKeepsWhatWasStored)
{
    const auto module = startModule("E3046");
    const QString path = scratchPath("soak.damrec");
    const QString record = fieldLine("record", *module, "--interval 20 --output " + path);
    const auto stored = [&] {
        const auto recording = Recording::open(path);
        return recording.value()->lines().first().source->extent(0, (*recording)->span().value().to).count;
    };
    Damctl running(record, [](QProcess &process) {
        process.setChildProcessModifier([] {
            const rlimit size{110'000, 110'000};
            setrlimit(RLIMIT_FSIZE, &size);
        });
    });
    const Output output = running.wait();
    EXPECT_EQ(output.code, 1);
    EXPECT_THAT(output.err, HasSubstr("Recording has stopped"));
    const qint64 kept = stored();
    EXPECT_GT(kept, 0);
    EXPECT_EQ(damctl(record + " --count 3").code, 0);
    EXPECT_EQ(stored(), kept + 3);
}

} // namespace
} // namespace dam::test
