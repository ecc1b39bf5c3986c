#include "core/recording/copy.h"
#include "core/recording/recorder.h"
#include "tests/support/recorded_run.h"
#include "tests/support/sample_files.h"
#include "tests/support/system.h"

#include <QDateTime>

namespace dam::test {
namespace {

using testing::HasSubstr;

std::string exportOf(const QString &path, const ExportOptions &options = {})
{
    QBuffer out;
    out.open(QIODevice::WriteOnly);
    valueOf(exportCsv(*ownerOf(Recording::open(path, Recording::Frozen)), options, &out, {}));
    return out.data().toStdString();
}

TEST(RecordingFiles, ForeignAndNewerOnesAreRefusedUntouched)
{
    const auto edited = [](const QString &name, const char *sql) {
        RecordedRun({"oven", "E3046", "ch1"}, name).poll(0, {1});
        alterRecording(scratchPath(name), sql);
        return scratchPath(name);
    };
    for (const auto &[path, reason] : {std::pair{scratchFile("text", "a,b\n1,2\n"), "not a recording"},
                                       {scratchFile("byte", "x"), "not a recording"},
                                       {edited("other", "PRAGMA application_id = 7"), "not a recording"},
                                       {edited("newer", "PRAGMA user_version = 3"), "newer"}}) {
        const QByteArray before = contentsOf(path);
        EXPECT_THAT(messageOf(RecordingWriter::open(path)), HasSubstr(reason));
        EXPECT_THAT(messageOf(Recording::open(path)), HasSubstr(reason));
        EXPECT_TRUE(contentsOf(path) == before) << path.toStdString();
    }
    EXPECT_THAT(messageOf(Recording::open(edited("garbled", "UPDATE periods SET description = '{}'"))),
                HasSubstr("damaged"));
}

TEST(RecordingFiles, Version1OpensWholeAndUnalteredAndIsCarriedOn)
{
    const QString path = copyOfSampleRecording();
    auto recording = ownerOf(Recording::open(path));
    ASSERT_EQ(recording->modules().size(), 1);
    const ModuleDescription old = recording->modules()[0].latest();
    EXPECT_EQ(old.model, "DAM-E3046");
    EXPECT_TRUE(old.simulated);
    EXPECT_EQ(old.alarms.value(0).limit, 90);
    EXPECT_EQ(old.settings.value("range"), "pt100:-200..600");
    const QList<TrendLine> lines = recording->lines();
    ASSERT_EQ(lines.size(), 2);
    const TimeSpan span = *recording->span();
    EXPECT_EQ(lines[0].unit, "°C");
    EXPECT_NEAR(lines[0].source->valueAt(span.from)->value, 54.997, 0.001);
    EXPECT_EQ(lines[1].name, "ch1.raw");
    EXPECT_EQ(lines[1].source->extent(0, allTime.to).count, 10);
    EXPECT_EQ(lines[1].source->extent(0, allTime.to).min, 20889);
    const std::string before = exportOf(path);
    recording.reset();
    EXPECT_TRUE(contentsOf(path) == contentsOf(samplePath("recording-v1.damrec")));

    MadeUpModule same(old.name, "E3046", "ch1,ch2");
    same.correctBy(50);
    RecordedRun run(same, "old.damrec");
    run.poll(span.to + 60'000 - runStart, {50, 1});
    EXPECT_EQ(run.read().modules().size(), 1);
    EXPECT_FALSE(run.recording->parts().file(0)->isVersion1());
    EXPECT_EQ(exportOf(path, {span}), before);
    EXPECT_EQ(run.verdict({span}), "pass");
    EXPECT_EQ(run.verdict(), "fail");
    EXPECT_EQ(run.read().lines()[0].source->extent(0, allTime.to).count, 11);
}

TEST(RecordingFiles, Version1HoldsARenamedModuleToItsLimits)
{
    const QString path = copyOfSampleRecording();
    for (const char *sql : {"INSERT INTO modules SELECT 2, 'kiln', target, model, firmware, serial, mac, "
                            "simulated, interval_ms FROM modules",
                            "UPDATE alarms SET module = 'kiln', value = 50"})
        alterRecording(path, sql);
    EXPECT_EQ(valueOf(analyse(*ownerOf(Recording::open(path)), {}, {})).verdict(), Verdict::Fail);
}

TEST(RecordingFiles, Version2StillOpens)
{
    const QString path = scratchFile("v2.damrec", contentsOf(samplePath("recording-v2.damrec")));
    const auto recording = ownerOf(Recording::open(path));
    ASSERT_EQ(recording->modules().size(), 2);
    const Findings findings = valueOf(analyse(*recording, {}, {}));
    ASSERT_TRUE(findings.soak);
    EXPECT_TRUE(findings.soak->rule.bands[0].limits == (Limits{10, 95}));
    EXPECT_EQ(findings.soak->rule.ceiling, 99);
    EXPECT_EQ(findings.verdict(), Verdict::Pass);
    const std::string csv = exportOf(path, {.points = {{"ch1"}, {"counter0.value.total"}}});
    for (const char *part :
         {"Kiln ch1 Core (°C corrected simulated),Meter counter0.value.total (l simulated)",
          "55.398Z,76.384,10\r", "56.250Z,74.823,20.5\r"})
        EXPECT_THAT(csv, HasSubstr(part));
}

TEST(RecordingFiles, AMissingLogIsNamed)
{
    RecordedRun run;
    run[0].setLimits("ch1=..90");
    run.poll(0, {85});
    run.restart(900);
    run.poll(1000, {95});
    EXPECT_EQ(run.read().shortfall(), "");
    const QString copy = scratchFile("copy.damrec", contentsOf(run.path));
    const auto viewer = ownerOf(Recording::open(copy));
    const std::array<std::function<void()>, 3> steps{
        [] {}, [&] { ASSERT_TRUE(addNoteTo(copy, runStart, "A note")); },
        [&] { ASSERT_TRUE(RecordingWriter::open(copy)); }};
    for (const auto &step : steps) {
        step();
        const auto recording = ownerOf(Recording::open(copy));
        EXPECT_EQ(valueOf(analyse(*recording, {.soak = soakOf("ch1=80..90", 9000)}, {})).verdict(),
                  Verdict::Inconclusive);
        EXPECT_THAT(recording->shortfall().toStdString(),
                    HasSubstr("copy.damrec-wal is not in the same folder"));
        EXPECT_EQ(valueOf(analyse(*recording, {}, {})).verdict(), Verdict::Inconclusive);
    }
    scratchFile("both.damrec-wal", contentsOf(run.path + "-wal"));
    const QString both = scratchFile("both.damrec", contentsOf(run.path));
    EXPECT_EQ(exportOf(both), run.csv());
    ASSERT_TRUE(addNoteTo(both, runStart, "The computer crashed"));
    EXPECT_EQ(ownerOf(Recording::open(both))->shortfall(), "");

    // As version 1 left it under a viewer.
    const QString bare = scratchPath("bare.damrec");
    ownerOf(RecordingFile::open(scratchFile("bare.damrec", contentsOf(samplePath("recording-v1.damrec"))),
                                RecordingFile::Annotate))
        ->run("PRAGMA journal_mode = WAL");
    EXPECT_THAT(ownerOf(Recording::open(bare))->shortfall().toStdString(), HasSubstr("-wal"));
    ASSERT_TRUE(copyRecording(bare, scratchPath("of-bare.damrec"), {}));
    EXPECT_THAT(ownerOf(Recording::open(scratchPath("of-bare.damrec")))->shortfall().toStdString(),
                HasSubstr("-wal"));
    QByteArray header =
        contentsOf(bare).left(4096).replace(28, 4, hex("00000001")).replace(68, 4, hex("00000000"));
    header.replace(100, 8, hex("0d00000000100000"));
    EXPECT_THAT(messageOf(Recording::open(scratchFile("4k.damrec", header))),
                HasSubstr("4k.damrec-wal, which is missing"));
}

TEST(RecordingFiles, AnyCutIsRefusedAndItsSalvageHoldsOnlyTrueRows)
{
    RecordedRun run;
    for (int second = 0; second < 2000; ++second) {
        if (second % 100 == 50)
            run[0].correctBy(second / 100.0);
        run.poll(second * 1000, {44.144 + second});
    }
    const std::string whole = run.csv();
    run.recording.reset();
    run.writer.reset();
    const QByteArray bytes = contentsOf(run.path);
    for (const qsizetype less : QList<qsizetype>{1, 20, 3000, 4096, 5000, 20'000, bytes.size() / 2}) {
        const QString cut = scratchFile("cut.damrec", bytes.chopped(less));
        ASSERT_EQ(Recording::open(cut).error().cause, Cause::Damaged) << less;
        EXPECT_EQ(RecordingWriter::open(cut).error().cause, Cause::Damaged) << less;
        const QString saved = scratchPath(QString::number(less));
        ASSERT_EQ(messageOf(salvageRecording(cut, saved, {})), "") << less;
        const std::string rows = exportOf(saved);
        EXPECT_THAT(whole, HasSubstr(rows.substr(rows.find('\n')))) << less;
        EXPECT_GT(rows.size(), whole.size() / (less < 10'000 ? 1.5 : 4)) << less;
        EXPECT_TRUE(contentsOf(cut) == bytes.chopped(less));
    }
    EXPECT_THAT(messageOf(salvageRecording(scratchFile("stub", bytes.left(900)), scratchPath("none"), {})),
                HasSubstr("Nothing can be salvaged"));
    EXPECT_FALSE(QFile::exists(scratchPath("none")));
}

TEST(RecordingFiles, TheFileByItselfCatchesUpWhileItIsWritten)
{
    RecordedRun run;
    run.poll(0, {85});
    ASSERT_TRUE(waitUntil([&] {
        run.read();
        return contentsOf(run.path).contains("polls_1");
    }));
}

TEST(RecordingFiles, AStalledDiskCostsPollsAndNotMemory)
{
    const QString path = scratchPath("run.damrec");
    MadeUpModule oven("oven", "E3046", "ch1");
    Recorder recorder(path, {}, 10'000);
    QString warning;
    QObject::connect(&recorder, &Recorder::warned, [&](const QString &text) { warning = text; });
    const auto stored = [&] {
        const auto recording = Recording::open(path);
        return recording && (*recording)->span()
                   ? (*recording)->lines()[0].source->extent(0, allTime.to).count
                   : 0;
    };
    recorder.append(0, oven.poll(QDateTime::currentMSecsSinceEpoch(), {1}));
    ASSERT_TRUE(waitUntil([&] { return stored() == 1; }));
    const auto stall = ownerOf(RecordingFile::open(path, RecordingFile::Annotate));
    stall->run("BEGIN IMMEDIATE");
    const Poll poll = oven.poll(QDateTime::currentMSecsSinceEpoch(), {2});
    for (int i = 0; i < 1000; ++i)
        recorder.append(0, poll);
    stall->run("COMMIT");
    ASSERT_TRUE(waitUntil([&] { return !warning.isEmpty(); }));
    ASSERT_TRUE(recorder.finish());
    EXPECT_THAT(warning.toStdString(), HasSubstr("was too slow"));
    EXPECT_LT(stored(), 100);
    EXPECT_EQ(ownerOf(Recording::open(path))->marks(allTime, 9).value(0).kind, "gap");
}

TEST(RecordingFiles, AShareIsKnownByItsFileSystemOrItsDevice)
{
    EXPECT_TRUE(isNetworkVolume("cifs", "//server/records"));
    EXPECT_TRUE(isNetworkVolume("nfs4", "server:/records"));
    EXPECT_TRUE(isNetworkVolume("NTFS", R"(\\server\records)"));
    EXPECT_FALSE(isNetworkVolume("NTFS", R"(\\?\Volume{26a21bda-a627-11d7-9931-806e6f6e6963}\)"));
    EXPECT_FALSE(isNetworkVolume("ext4", "/dev/sda1"));
}

} // namespace
} // namespace dam::test
