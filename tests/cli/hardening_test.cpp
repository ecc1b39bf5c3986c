// Limits, text that is only text, and two copies at once.
#include "core/base/csv.h"
#include "core/recording/recording.h"
#include "core/service/commission/commission_job.h"
#include "core/workspace/workspace_file.h"
#include "tests/support/damctl.h"
#include "tests/support/field.h"

#include <gmock/gmock.h>
#include <sys/stat.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

QString workspaceWith(const QByteArray &members)
{
    return scratchFile("plant.json",
                       R"({"format": "dam-workbench-workspace", "version": 1, )" + members + '}');
}

QString copyOfSampleRecording()
{
    return scratchFile("old.damrec", contentsOf(samplePath("recording-v1.damrec")));
}

void alterRecording(const QString &path, const QString &sql)
{
    const auto file = RecordingFile::open(path, RecordingFile::Annotate);
    ASSERT_TRUE(file);
    (*file)->run(sql);
    ASSERT_TRUE((*file)->status());
}

TEST(Limits, EachIsRefusedByName)
{
    const auto refuses = [](const QString &command, const char *words) {
        const Output output = damctl(command);
        EXPECT_EQ(output.code, 2) << words;
        EXPECT_THAT(output.err, HasSubstr(words));
    };
    const QString vast = scratchFile("vast", {});
    ASSERT_TRUE(QFile::resize(vast, 1LL << 32)); // sparse
    refuses("read 127.0.0.1:1 --workspace " + vast, "limit of 8 MB");
    refuses("restore 127.0.0.1:1 " + vast, "limit of 1 MB");
    refuses("commission --check " + vast, "limit of 1 MB");
    refuses("export " + vast, "not a recording");
    refuses("scan 127.0.0.0/15", "65");
    refuses("watch" + QString(" 127.0.0.1:1").repeated(1001), "1000 targets");
    QByteArrayList modules;
    for (int port = 1; port <= 1001; ++port)
        modules << QString(R"({"name": "m%1", "target": "127.0.0.1:%1"})").arg(port).toUtf8();
    refuses("read m1 --workspace " + workspaceWith(R"("modules": [)" + modules.join(',') + ']'),
            "1000 modules at most");
    refuses("read m1 --workspace " +
                workspaceWith(R"("modules": [], "alarms": [)" + QByteArray("{},").repeated(10'000) + "{}]"),
            "10000 entries at most");
    const QString recording = copyOfSampleRecording();
    alterRecording(recording, "INSERT INTO polls_1 (time) VALUES (9223372036854775800)");
    refuses("export " + recording, "1970 to 9999");
    ASSERT_EQ(mkfifo(qPrintable(scratchPath("pipe")), 0600), 0);
    refuses("commission --yes --at 127.0.0.1:1 " + planFile({"A,E3025,5,pipe"}), "not a plain file");
}

TEST(Limits, NothingIsSavedThatCouldNotBeOpened)
{
    const QString path = workspaceWith(R"("modules": [])");
    const WorkspaceData data{{{.name = QString(9 << 20, 'x'), .connection = connectionTo("127.0.0.1")}}};
    EXPECT_THAT(messageOf(saveWorkspace(path, data)), HasSubstr("limit of 8 MB"));
    EXPECT_TRUE(loadWorkspace(path));
}

TEST(ForeignText, NeverReachesATerminalAsAnEscape)
{
    const auto module = startModule("E3046");
    module->setEeprom(0, 0x20,
                      "DAM-E3046 \x1b]0;x\x07\x9b"
                      "2J ID:../../\x1b[31m");
    const QString workspace = workspaceWith(
        R"("modules": [{"name": "oven", "timeout_ms": 15000, "channels": {"ch1": {"label": "\u001b[2J\u009b1m\u202e"}}, "target": ")" +
        module->target().toUtf8() + "\"}]");
    const QString recording = scratchPath("soak.damrec");
    for (const QString &command :
         QStringList{"info oven --trace", "read oven", "read oven --json", "watch oven --count 1 --json",
                     "eeprom read oven 0", "doctor oven --output " + scratchPath("doctor.json"),
                     "record oven --count 2 --output " + recording, "export " + recording}) {
        const Output output = damctl(command + " --workspace " + workspace);
        EXPECT_EQ(output.code, 0) << output.err;
        EXPECT_FALSE(QString::fromStdString(output.out + output.err)
                         .contains(QRegularExpression(R"([\x{07}\x{1b}\x{7f}-\x{9f}\x{202e}])")))
            << qPrintable(command);
    }
    EXPECT_EQ(damctl("read oven --json --workspace " + workspace).json()["points"]["ch1"]["label"].toString(),
              "\x1b[2J" + QString(QChar(0x9b)) + "1m" + QChar(0x202e));
}

TEST(ForeignText, IsNeverAPathOrAFormula)
{
    const std::pair<QString, QString> names[] = {{"烘箱 1.json", "烘箱 1.json"},
                                                 {"../../a\\b.json", "_..-..-a-b.json"},
                                                 {"C:\nx.bin", "C--x.bin"},
                                                 {"com3.json", "_com3.json"},
                                                 {".json", "_.json"},
                                                 {QString(300, 'x') + ".pdf", QString(60, 'x') + ".pdf"}};
    for (const auto &[text, name] : names)
        EXPECT_EQ(safeFileName(text), name);
    EXPECT_EQ(notAFormula("=1+1"), "'=1+1");
    EXPECT_EQ(notAFormula("-1+A1"), "'-1+A1");
    EXPECT_EQ(notAFormula("-12.5 °C"), "-12.5 °C");
}

TEST(TwoCopies, CannotRecordIntoOneFileUnderAnyName)
{
    const auto module = startModule("E3046");
    const QString path = scratchPath("soak.damrec");
    const QString record = "record --timeout 15000 --interval 20 " + module->target() + " --output ";
    Damctl first(record + path);
    ASSERT_TRUE(waitUntil([&] { return Recording::open(path).has_value(); }));
    ASSERT_TRUE(QFile::link(path, scratchPath("link.damrec")));
    for (const QString &name : {path, scratchPath("link.damrec")}) {
        const Output second = damctl(record + name);
        EXPECT_EQ(second.code, 2);
        EXPECT_THAT(second.err, HasSubstr("another copy"));
    }
    EXPECT_EQ(first.interrupt().code, 0);
    EXPECT_EQ(damctl(record + path + " --count 1").code, 0);
}

TEST(TwoCopies, CannotCommissionFromOnePlan)
{
    const auto module = startAt(80, "E3025");
    const QString plan = planFile({"A,E3025,5"});
    const FileLock otherRun = valueOf(lockFile(CommissionJob::progressPath(plan)));
    for (const char *more : {"", " --restart"}) {
        const Output output =
            damctl("commission --yes --wait 0 " + plan + " --at " + module->target() + more);
        EXPECT_EQ(output.code, 2);
        EXPECT_THAT(output.err, HasSubstr("another copy"));
    }
    EXPECT_TRUE(module->requests().isEmpty());
}

TEST(TwoCopies, DamctlMovesAModuleOnlyInAWorkspaceThatIsFreeAndStaysSound)
{
    const auto module = startAt(5, "E3025", "network-change=at-once");
    const auto entry = [&](const char *name, int last) {
        return QString(R"({"name": "%1", "timeout_ms": 15000, "target": "%2:%3"})")
            .arg(name, hostAt(last))
            .arg(module->port())
            .toUtf8();
    };
    const auto move = [&](int from, int to) {
        const QString path =
            workspaceWith(R"("modules": [)" + entry("pump", from) + ',' + entry("dead", 7) + ']');
        return damctl("net PUMP --yes --ip " + hostAt(to) + " --workspace " + path).err;
    };
    const auto address = [] {
        return valueOf(loadWorkspace(scratchPath("plant.json"))).modules[0].connection.target.host;
    };
    FileLock window = valueOf(lockFile(scratchPath("plant.json")));
    EXPECT_THAT(move(5, 6), HasSubstr("another copy"));
    EXPECT_EQ(address(), hostAt(5));
    window.reset();
    EXPECT_THAT(move(6, 7), HasSubstr("in the workspace already"));
    EXPECT_EQ(address(), hostAt(6));
}

} // namespace
} // namespace dam::test
