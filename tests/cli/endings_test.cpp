#include "core/recording/event_log.h"
#include "tests/support/damctl.h"
#include "tests/support/field.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST(CliEnding, AnyEndingStillPutsTheWriteProtectionBackAndLogsIt)
{
    for (const Ending ending : allEndings) {
        for (const char *command :
             {"eeprom write %1 0 0x200 CAFE --factory-area", "calibrate %1 --slope 1.01"}) {
            SCOPED_TRACE(std::to_string(int(ending)) + ' ' + command);
            QFile::remove(EventLog::defaultPath());
            const auto module = startModule("E3046");
            Damctl running(QString(command).arg(module->target()) + " --yes --timeout 15000");
            module->setFaults(amid(hex("06 8000 0000"), [&] { running.send(ending); }));
            EXPECT_GE(running.wait().code, 0);
            EXPECT_EQ(module->writes().last(), hex("06 8000 0001"));
            EXPECT_EQ(contentsOf(EventLog::defaultPath()).count("\"point\":\"write protection"), 2);
        }
    }
}

TEST(CliEnding, AStalledOutputDoesNotHoldItUp)
{
    const auto module = startModule("E3046");
    const auto pipe = stalledPipe();
    Damctl read("read --timeout 15000 " + module->target(), [&](QProcess &process) {
        process.setStandardOutputFile(*pipe);
        process.setProcessChannelMode(QProcess::MergedChannels);
    });
    ASSERT_TRUE(waitUntil([&] { return module->requests().size() >= 3; }));
    EXPECT_TRUE(waitUntil([&] {
        read.send(Ending::SessionEnd);
        return read.hasEnded();
    }));
}

TEST(CliEnding, OutputToAFullDiskIsAFailure)
{
    NEEDS_LINUX("/dev/full");
    const auto module = startModule("E3046");
    const QString target = " --timeout 15000 " + module->target();
    for (const QString &command :
         QStringList{"read" + target, "watch" + target, "info --json" + target, "eeprom read" + target + " 1",
                     "export " + samplePath("recording-v1.damrec"), "points E3025", "--help"}) {
        const Output output =
            Damctl(command, [](QProcess &process) { process.setStandardOutputFile("/dev/full"); }).wait();
        EXPECT_EQ(output.code, 1) << qPrintable(command);
        EXPECT_THAT(output.err, HasSubstr("No space left")) << qPrintable(command);
    }
}

} // namespace
} // namespace dam::test
