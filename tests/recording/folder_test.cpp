#include "core/recording/copy.h"
#include "core/recording/forward/progress_file.h"
#include "tests/support/recorded_run.h"

#include <QRegularExpression>

namespace dam::test {
namespace {

using testing::HasSubstr;

// On Windows, GoogleTest's own patterns have no brackets.
MATCHER_P(IsWholly, pattern, "")
{
    return QString::fromStdString(arg).contains(
        QRegularExpression(QRegularExpression::anchoredPattern(pattern)));
}

constexpr qint64 wholeDayMs = 86'400'000;

// The local midnight so many days after the run's start, counted from that start.
qint64 midnight(int days)
{
    return QDateTime::fromMSecsSinceEpoch(runStart).date().addDays(days).startOfDay().toMSecsSinceEpoch() -
           runStart;
}

struct FolderRun : RecordedRun {
    explicit FolderRun(const Filing &filing = {Filing::Day})
        : RecordedRun({"oven", "E3046", "ch1"}, "plant", filing)
    {
    }

    // Each as its number, and its day counted from the run's first.
    std::string files()
    {
        valueOf(writer->commit().map([] { return true; }));
        QStringList all;
        for (const FolderFile &file : filesOfRecording(path))
            all << QString("%1:%2")
                       .arg(file.number)
                       .arg(QDateTime::fromMSecsSinceEpoch(runStart).date().daysTo(file.date));
        return all.join(' ').toStdString();
    }
    void pollEachNoon(int firstDay, int lastDay)
    {
        for (int day = firstDay; day <= lastDay; ++day)
            poll(midnight(day) + wholeDayMs / 2, {double(day)});
    }
    std::string warnings() { return writer->takeWarnings().join('\n').toStdString(); }
};

TEST(RecordingFolder, MidnightBeginsAFileAndLeavesNoGap)
{
    FolderRun run;
    run.pollEachSecond(midnight(1) - 2000, {1, 2, 3, 4});
    EXPECT_EQ(run.files(), "1:0 2:1");
    EXPECT_EQ(run.column(), "1 2 3 4");
    EXPECT_EQ(run.verdict(limited("ch1=0..4")), "pass");
    EXPECT_EQ(run.verdict({.soak = soakOf("ch1=0..4", 3000)}), "pass");
    EXPECT_EQ(run.read().shortfall(), "");
    // Each file is a recording by itself.
    const auto second = ownerOf(Recording::open(filesOfRecording(run.path)[1].path));
    EXPECT_EQ(second->lines().first().source->extent(0, allTime.to).sum, 7);
}

TEST(RecordingFolder, AWeekBeginsOnMonday)
{
    FolderRun run({Filing::Week});
    run.pollEachNoon(1, 15);
    run.files();
    const QList<FolderFile> files = filesOfRecording(run.path);
    ASSERT_GE(files.size(), 3);
    for (const FolderFile &file : files.mid(1))
        EXPECT_EQ(file.date.dayOfWeek(), Qt::Monday);
    EXPECT_EQ(files[1].date.daysTo(files[2].date), 7);
}

TEST(RecordingFolder, ReadsAsOneFileOfTheSamePollsDoes)
{
    forEachSeed(12, [](Dice &dice) {
        QDir(scratchPath("plant")).removeRecursively();
        FolderRun folder;
        RecordedRun single;
        qint64 time = 0;
        for (int day = 1; day <= 3; ++day) {
            time = std::max(time, midnight(day) - dice.below(20'000));
            for (int step = 0; step < 30; ++step, time += 1000) {
                const qint64 what = dice.below(25);
                const double value = dice.oneIn(12) ? gap : double(dice.below(100));
                for (RecordedRun *run : std::initializer_list<RecordedRun *>{&folder, &single}) {
                    if (what == 0)
                        (*run)[0].correctBy(step);
                    else if (what == 1)
                        (*run)[0].setLimits(QString("ch1=..%1").arg(70 + step));
                    else if (what == 2 && step > 0)
                        run->restart(time - 500);
                    else if (what == 3)
                        run->writer->addMark({runStart + time - 1, "note", {}, QString::number(step)});
                    run->poll(time, {value});
                }
            }
        }
        ASSERT_EQ(folder.files(), "1:0 2:1 3:2 4:3");
        EXPECT_EQ(folder.csv({.notes = true}), single.csv({.notes = true}));
        EXPECT_EQ(folder.csv({.averageMs = 7000}), single.csv({.averageMs = 7000}));
        EXPECT_EQ(folder.marks("change"), single.marks("change"));
        const qint64 from = midnight(2) - dice.below(9000);
        EXPECT_EQ(folder.verdictOn(from, from + 9000), single.verdictOn(from, from + 9000));
        const auto extentOf = [&](RecordedRun &run) {
            const Extent extent = run.read().lines().first().source->extent(runStart + from, allTime.to);
            return std::tuple(extent.count, extent.min, extent.max);
        };
        EXPECT_EQ(extentOf(folder), extentOf(single));

        QFile::remove(scratchPath("joined.damrec"));
        ASSERT_EQ(messageOf(copyRecording(folder.path, scratchPath("joined.damrec"), {})), "");
        folder.path = scratchPath("joined.damrec");
        EXPECT_EQ(folder.csv({.notes = true}), single.csv({.notes = true}));
    });
}

TEST(RecordingFolder, AReaderFollowsIntoTheNextFile)
{
    FolderRun run;
    run.poll(midnight(1) - 1000, {1});
    const TraceSource *source = run.read().lines().first().source;
    run.poll(midnight(1), {2});
    EXPECT_EQ(run.files(), "1:0 2:1");
    run.recording->refresh();
    EXPECT_EQ(source->extent(0, allTime.to).sum, 3);
    EXPECT_EQ(messageOf(run.recording->status()), "");
}

TEST(RecordingFolder, AClockThatWasAheadAtOneStartMisdatesNoLaterFile)
{
    FolderRun run;
    run.pollEachNoon(1, 2);
    run.clockError = 3650 * wholeDayMs;
    run.restart(midnight(3));
    run.poll(midnight(3) + 1000, {99});
    run.clockError = 0;
    run.restart(midnight(4));
    EXPECT_THAT(run.warnings(), HasSubstr("clock was set back"));
    run.pollEachNoon(4, 5);
    EXPECT_THAT(run.files(), testing::EndsWith(" 5:4 6:5"));
    EXPECT_EQ(run.read().span()->to, runStart + midnight(5) + wholeDayMs / 2);
    EXPECT_THAT(run.column(), IsWholly("1 - 2 [- ]+4 - 5"));
    EXPECT_THAT(run.read().shortfall().toStdString(), HasSubstr("000004_2036"));
}

TEST(RecordingFolder, AClockThatWasBehindAtOneStartHidesNoEarlierFile)
{
    FolderRun run;
    run.pollEachNoon(1, 2);
    run.clockError = -3650 * wholeDayMs;
    run.restart(midnight(3));
    EXPECT_THAT(run.warnings(), HasSubstr("clock was set back"));
    run.poll(midnight(3) + 1000, {99});
    run.clockError = 0;
    run.pollEachNoon(4, 5);
    EXPECT_THAT(run.column(), IsWholly("1 - 2 [- ]+4 - 5"));
    EXPECT_THAT(run.read().shortfall().toStdString(), HasSubstr("The clock may have been wrong"));
}

TEST(RecordingFolder, AClockThatWasHoursBehindAtOneStartHidesNoGoodReading)
{
    constexpr qint64 hourMs = 3'600'000;
    for (const qint64 hours : {1, 8}) {
        QDir(scratchPath("plant")).removeRecursively();
        FolderRun run;
        for (const int hour : {-12, -1, 0, 6})
            run.poll(midnight(2) + hour * hourMs, {1});
        run.clockError = -hours * hourMs;
        run.restart(midnight(2) + 6 * hourMs + 1000);
        run.pollEachSecond(midnight(2) + 6 * hourMs + 2000, {99, 99});
        run.clockError = 0;
        run.pollEachSecond(midnight(2) + 6 * hourMs + 4000, {10, 10});
        EXPECT_EQ(run.read().lines().first().source->extent(0, allTime.to).sum, 24) << hours;
        EXPECT_THAT(run.read().shortfall().toStdString(), HasSubstr("The clock may have been wrong"));
    }
}

TEST(RecordingFolder, ANewestFileThatIsDaysBehindHidesNothing)
{
    FolderRun run;
    for (int day = 1; day <= 10; ++day) {
        run.poll(midnight(day), {0});
        run.pollEachNoon(day, day);
    }
    run.clockError = -8 * wholeDayMs;
    run.restart(midnight(11));
    run.poll(midnight(11) + 1000, {1000});
    EXPECT_EQ(run.read().lines().first().source->extent(0, allTime.to).sum, 55);
}

TEST(RecordingFolder, MisdatedFilesNeitherHastenNorHoldUpTheLimit)
{
    const auto oldestKept = [](const Filing &filing, const QString &dates) {
        const QString folder = scratchPath("dated");
        QDir(folder).removeRecursively();
        QDir().mkdir(folder);
        FolderFile file;
        for (const QString &date : dates.split(' ')) {
            file = FolderFile::in(folder, file.number + 1, QDate::fromString(date, Qt::ISODate));
            EXPECT_TRUE(writeFile(file.path, ""));
        }
        pruneFolder(folder, filing, file.date);
        return filesOfRecording(folder).first().number;
    };
    EXPECT_EQ(oldestKept({Filing::Week, 7}, "2026-01-05 2026-01-12 2000-01-01 2026-01-14 2026-01-19"), 2);
    EXPECT_EQ(
        oldestKept({Filing::Day, 3}, "2026-12-28 2002-05-11 2005-02-04 2026-12-29 2026-12-30 2026-12-31"), 1);
    EXPECT_EQ(oldestKept({Filing::Day, 3},
                         "2002-05-11 2026-12-27 2026-12-28 2026-12-29 2002-05-11 2026-12-30 2026-12-31"),
              3);
}

TEST(RecordingFolder, KeepsAllUnlessAsked)
{
    FolderRun run;
    run.pollEachNoon(1, 4);
    EXPECT_EQ(run.files(), "1:0 2:1 3:2 4:3 5:4");
    run.filing.keepDays = 2;
    run.restart(midnight(5));
    EXPECT_EQ(run.files(), "4:3 5:4 6:5");
    // A clock that jumps ahead makes no file old.
    run.pollEachNoon(4000, 4000);
    EXPECT_EQ(run.files(), "5:4 6:5 7:4000");
}

TEST(RecordingFolder, KeepsWhatIsNotForwardedUnlessTheSizeForbids)
{
    FolderRun run({Filing::Day, 1});
    valueOf(savePosition(progressPath(run.path, QUrl("http://a/")), {2}, {}).map([] { return true; }));
    run.pollEachNoon(1, 4);
    EXPECT_EQ(run.files(), "2:1 3:2 4:3 5:4");
    EXPECT_THAT(run.warnings(), HasSubstr("have not been forwarded"));

    const QString foreign = scratchFile("plant/notes.damrec", "not one of its own");
    ASSERT_TRUE(QFile::resize(filesOfRecording(run.path)[1].path, 11 << 20));
    const QStringList said = pruneFolder(run.path, {Filing::Day, 0, 10}, {});
    EXPECT_EQ(run.files(), "4:3 5:4");
    EXPECT_THAT(said.join(' ').toStdString(), HasSubstr("before all of it was forwarded"));
    EXPECT_TRUE(QFile::exists(foreign));
}

TEST(RecordingFolder, GoesOnAfterDamageInAnyTable)
{
    for (const QString table : {"polls_1", "marks", "summaries", "state", "periods"}) {
        QDir(scratchPath("plant")).removeRecursively();
        FolderRun run;
        run.pollEachSecond(midnight(1), {1, 2});
        run.writer.reset();
        QFile file(filesOfRecording(run.path).last().path);
        const qint64 offset =
            ownerOf(RecordingFile::open(file.fileName(), RecordingFile::Read))
                ->value(
                    "SELECT (rootpage - 1) * page_size FROM sqlite_master, pragma_page_size WHERE name = ?",
                    {table})
                .toLongLong();
        ASSERT_TRUE(file.open(QIODevice::ReadWrite) && file.seek(offset) && file.write("damage") > 0);
        file.close();
        run.restart(midnight(1) + 5000);
        for (int second = 6; second < 30; ++second) {
            run.poll(midnight(1) + second * 1000LL, {double(second)});
            ASSERT_EQ(messageOf(run.writer->commit()), "") << table.toStdString();
        }
        EXPECT_THAT(run.warnings(), HasSubstr("continues in a new file")) << table.toStdString();
        run.path = filesOfRecording(run.path).last().path;
        EXPECT_THAT(run.column(), testing::EndsWith("27 28 29"));
    }
}

TEST(RecordingFolder, GoesOnAfterADamagedFileAndHasOneWriter)
{
    FolderRun run;
    run.pollEachNoon(1, 2);
    EXPECT_FALSE(RecordingWriter::open(run.path, run.filing));
    run.writer.reset();
    ASSERT_TRUE(QFile::resize(filesOfRecording(run.path).last().path, 5000));
    run.restart(midnight(2) + wholeDayMs / 2 + 5000);
    EXPECT_THAT(run.warnings(), HasSubstr("continues in a new file"));
    run.pollEachNoon(3, 3);
    EXPECT_THAT(run.column(), IsWholly("1 [- ]+3"));
    EXPECT_THAT(run.read().shortfall().toStdString(), HasSubstr("It is left out"));
    EXPECT_EQ(run.verdict(limited("ch1=0..9")), "inconclusive");
}

} // namespace
} // namespace dam::test
