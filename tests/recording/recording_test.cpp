#include "core/recording/recording_writer.h"
#include "core/report/analysis.h"
#include "core/report/trace_canvas.h"
#include "core/workspace/recorded_points.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"
#include "tests/support/system.h"

#include <QBuffer>
#include <QDateTime>
#include <QScopeGuard>

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include <random>

namespace dam::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

// 2026-10-25T01:00:00Z, when Berlin's clocks go back.
constexpr qint64 soakStart = 1'792'890'000'000;

template <typename T>
T ownerOf(Result<T> result)
{
    if (!result)
        throw std::runtime_error(messageOf(result));
    return std::move(*result);
}

// Records channel 1 of made-up RTD modules, at times that count from soakStart.
struct Soak {
    explicit Soak(const QString &name = "soak.damrec") : path(scratchPath(name)) { reopen(); }

    void reopen()
    {
        writer.reset();
        writer = ownerOf(RecordingWriter::open(path));
        describe(0, "oven");
    }

    void describe(int key, const QString &name, const QString &label = {}) const
    {
        ModuleConfig config{.connection = connectionTo("127.0.0.1:1502"), .intervalMs = 1000};
        config.name = name;
        config.channels["ch1"].label = label;
        writer->describe(key, recordedModule(config, model, model.match("ch1"), {}));
    }

    void poll(qint64 time, double value, int key = 0) const
    {
        const auto reading = [&](const char *point, const Value &held) {
            return Reading{&model.point(point),
                           std::isnan(value) ? Sample() : Sample{.value = held, .quality = quality}};
        };
        const Batch batch{soakStart + time + clockError,
                          &model,
                          {reading("ch1", value), reading("ch1.raw", raw), reading("range", range)}};
        writer->append(key, {.model = &model}, batch, time);
    }

    void pollEachSecond(qint64 time, const QList<double> &values) const
    {
        for (const double value : values)
            poll(std::exchange(time, time + 1000), value);
    }

    const Recording &read()
    {
        if (const Result<> stored = writer->commit(); !stored)
            throw std::runtime_error(messageOf(stored));
        recording = ownerOf(Recording::open(path));
        return *recording;
    }

    const TraceSource &trace() { return *read().lines().first().source; }

    // "20 - 21", with a dash for each row that holds no value.
    std::string column(int place = 0)
    {
        read();
        QStringList cells;
        QSqlQuery row = recording->polls(recording->modules().first(), *recording->span());
        while (row.next())
            cells << (row.isNull(place + 2) ? "-" : row.value(place + 2).toString());
        return cells.join(' ').toStdString();
    }

    std::vector<std::string> marks(const QString &kind)
    {
        std::vector<std::string> texts;
        for (const Mark &mark : read().marks({0, 2 * soakStart}, 100)) {
            if (mark.kind == kind)
                texts.push_back(mark.text.toStdString());
        }
        return texts;
    }

    std::string csv(const ExportOptions &options = {})
    {
        QBuffer out;
        out.open(QIODevice::WriteOnly);
        EXPECT_EQ(messageOf(exportCsv(read(), options, &out, {})), "");
        return out.data().toStdString();
    }

    Findings findings(const QString &limit)
    {
        read();
        return valueOf(analyse(*recording, *recording->span(), valueOf(parseLimit(limit)), {}));
    }

    const ModelSpec &model = modelNamed("E3046");
    QString path;
    QString range = "pt100:0..100";
    double raw = 100;
    Quality quality = Quality::Good;
    qint64 clockError = 0;
    std::unique_ptr<RecordingWriter> writer;
    std::unique_ptr<Recording> recording;
};

TEST(Recordings, AnOutageIsAGap)
{
    Soak soak;
    soak.pollEachSecond(0, {20, gap, 21});
    soak.poll(60'000, 22);
    EXPECT_EQ(soak.column(), "20 - 21 - 22");
    EXPECT_TRUE(std::isnan(soak.trace().valueAt(soakStart + 30'000)->value));
    EXPECT_EQ(soak.trace().extent(soakStart, soakStart + 60'000).min, 20);
}

TEST(Recordings, AnOpenWireIsStoredButNeverExportedAsATemperature)
{
    Soak soak;
    soak.poll(0, 20);
    soak.quality = Quality::Limit;
    soak.poll(1000, 100);
    EXPECT_EQ(soak.column(), "20 100");
    EXPECT_EQ(soak.csv(),
              "time,oven ch1 (°C)\r\n2026-10-25T01:00:00.000Z,20\r\n2026-10-25T01:00:01.000Z,\r\n");
}

TEST(Recordings, ARangeChangeIsMarkedAndRawNumbersAreKept)
{
    Soak soak;
    soak.pollEachSecond(0, {20, 20});
    soak.range = "pt100:0..200";
    soak.raw = 50;
    soak.poll(2000, 20);
    EXPECT_THAT(soak.marks("setting"), ElementsAre("range = pt100:0..100", "range = pt100:0..200"));
    EXPECT_EQ(soak.column(1), "100 100 50");
}

TEST(Recordings, ADaylightSavingChangeLeavesOrderedUtcSamples)
{
    NEEDS_LINUX("time zones by name");
    const auto restore = qScopeGuard([zone = qgetenv("TZ")] {
        zone.isNull() ? qunsetenv("TZ") : qputenv("TZ", zone);
        tzset();
    });
    qputenv("TZ", "Europe/Berlin");
    tzset();
    ASSERT_EQ(QDateTime::fromMSecsSinceEpoch(soakStart - 1000).time(), QTime(2, 59, 59));
    ASSERT_EQ(QDateTime::fromMSecsSinceEpoch(soakStart).time(), QTime(2, 0));
    Soak soak;
    soak.pollEachSecond(-1000, {1, 2, 3});
    EXPECT_EQ(soak.csv(), "time,oven ch1 (°C)\r\n2026-10-25T00:59:59.000Z,1\r\n"
                          "2026-10-25T01:00:00.000Z,2\r\n2026-10-25T01:00:01.000Z,3\r\n");
    EXPECT_THAT(soak.marks("gap"), ElementsAre());
}

TEST(Recordings, ASuspendAndAClockSetBackLeaveMarkedGapsAndOrderedSamples)
{
    Soak soak;
    soak.pollEachSecond(0, {1, 2});
    soak.clockError = 3'600'000;
    soak.pollEachSecond(2000, {3, 4});
    soak.clockError = -600'000;
    soak.pollEachSecond(4000, {5, 6});
    EXPECT_EQ(soak.column(), "1 2 - 3 4 - 5 6");
    EXPECT_THAT(soak.marks("gap"), ElementsAre(HasSubstr("slept"), HasSubstr("set back")));
    EXPECT_EQ(soak.read().span()->length(), 3'605'000);
}

TEST(Recordings, CarryOnAfterAMarkedGapButANewLabelIsNoBreak)
{
    Soak soak;
    soak.pollEachSecond(0, {1, 2});
    soak.reopen();
    soak.poll(2000, 3);
    soak.describe(0, "oven", "Core");
    soak.poll(3000, 4);
    EXPECT_EQ(soak.column(), "1 2 - 3 4");
    EXPECT_THAT(soak.marks("gap"), ElementsAre(HasSubstr("Not recording")));
    EXPECT_EQ(soak.read().modules().size(), 1);
    EXPECT_EQ(soak.read().lines().first().name, "ch1 Core");
}

TEST(Recordings, ASecondWriterIsRefused)
{
    Soak soak;
    EXPECT_THAT(messageOf(RecordingWriter::open(soak.path)), HasSubstr("another copy"));
    soak.poll(0, 1);
    EXPECT_EQ(soak.column(), "1");
}

TEST(Recordings, ForeignAndNewerFilesAreRefusedUntouched)
{
    const auto edited = [](const QString &name, const char *sql) {
        ownerOf(RecordingWriter::open(scratchPath(name))).reset();
        ownerOf(RecordingFile::open(scratchPath(name), RecordingFile::Annotate))->run(sql);
        return scratchPath(name);
    };
    for (const auto &[path, reason] : {std::pair{scratchFile("text", "a,b\n1,2\n"), "not a recording"},
                                       {scratchFile("byte", "x"), "not a recording"},
                                       {edited("other", "PRAGMA application_id = 7"), "not a recording"},
                                       {edited("newer", "PRAGMA user_version = 2"), "newer"}}) {
        const QByteArray before = contentsOf(path);
        EXPECT_THAT(messageOf(RecordingWriter::open(path)), HasSubstr(reason));
        EXPECT_THAT(messageOf(Recording::open(path)), HasSubstr(reason));
        EXPECT_TRUE(contentsOf(path) == before) << path.toStdString();
    }
}

TEST(Recordings, Version1StillOpens)
{
    const auto recording =
        ownerOf(Recording::open(scratchFile("old.damrec", contentsOf(samplePath("recording-v1.damrec")))));
    ASSERT_EQ(recording->modules().size(), 1);
    EXPECT_EQ(recording->modules()[0].model, "DAM-E3046");
    EXPECT_TRUE(recording->modules()[0].simulated);
    EXPECT_EQ(recording->alarms().value(0).limit, 90);
    const QList<TrendLine> lines = recording->lines();
    ASSERT_EQ(lines.size(), 2);
    const TimeSpan span = *recording->span();
    EXPECT_EQ(lines[0].unit, "°C");
    EXPECT_NEAR(lines[0].source->valueAt(span.from)->value, 54.997, 0.001);
    EXPECT_EQ(lines[1].name, "ch1.raw");
    const Extent raw = lines[1].source->extent(0, 2 * span.to);
    EXPECT_EQ(raw.count, 10);
    EXPECT_EQ(raw.min, 20889);
}

TEST(Recordings, SummariesAgreeWithBruteForce)
{
    const auto property = [] {
        std::mt19937 random(*rc::gen::resize(100, rc::gen::inRange(0, 1'000'000)));
        const auto below = [&](qint64 end) { return qint64(random() % quint64(end)); };
        QFile::remove(scratchPath("soak.damrec"));
        Soak soak;
        std::vector<TimedValue> all;
        const qint64 count = 1 + below(300);
        const qint64 spike = below(count);
        const qint64 restart = below(count);
        qint64 now = 0;
        for (qint64 i = 0; i < count; ++i) {
            if (i == restart)
                soak.reopen();
            now += 2 + below(below(8) == 0 ? 1LL << (12 + below(14)) : 1500);
            all.push_back({soakStart + now, i == spike ? 9999 : below(20) == 0 ? gap : double(below(200))});
            soak.poll(now, all.back().value);
        }
        const TraceSource &trace = soak.trace();
        const auto bruteForce = [&](qint64 from, qint64 to) {
            Extent extent;
            for (const TimedValue &sample : all)
                extent.add(sample.time >= from && sample.time <= to ? sample.value : gap);
            return extent;
        };
        const auto figures = [](const Extent &e) { return std::tuple(e.min, e.max, e.sum, e.count); };
        for (qint64 reach = 1; reach < 8 * now; reach *= 8) {
            const qint64 from = all[spike].time - below(reach);
            const qint64 to = all[spike].time + below(reach);
            RC_ASSERT(figures(trace.extent(from, to)) == figures(bruteForce(from, to)));
            Extent drawn;
            qint64 last = 0;
            for (const Bucket &bucket : trace.buckets(from, to, int(1 + below(40)))) {
                RC_ASSERT(bucket.first.time > last);
                last = bucket.last.time;
                RC_ASSERT(figures(bucket.extent) == figures(bruteForce(bucket.first.time, last)));
                if (bucket.first.time >= from && last <= to)
                    drawn.add(bucket.extent);
            }
            RC_ASSERT(figures(drawn) == figures(bruteForce(from, to)));
            RC_ASSERT(drawn.max == 9999);
        }
    };
    // Each case writes a file, so there are fewer than usual.
    rc::detail::TestParams parameters = rc::detail::configuration().testParams;
    parameters.maxSuccess = 20;
    parameters.disableShrinking = true;
    const rc::detail::TestResult result =
        rc::detail::checkTestable(property, rc::detail::TestMetadata(), parameters);
    std::ostringstream story;
    rc::detail::printResultMessage(result, story);
    EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << story.str();
}

TEST(Recordings, ThePictureShowsASpikeAndBridgesNoGap)
{
    Soak soak;
    for (int second = 0; second < 1000; ++second) {
        if (second < 600 || second >= 800)
            soak.poll(second * 1000, second == 255 ? 90 : 10);
    }
    TraceCanvas canvas;
    EXPECT_EQ(canvas.load({soak.read().lines().first()}, {soakStart, soakStart + 999'999}, {100, 100}).max,
              90);
    const QImage picture = canvas.paint(0, 100, 2, traceInk);
    EXPECT_GT(qAlpha(picture.pixel(25, 11)), 0);
    EXPECT_EQ(qAlpha(picture.pixel(40, 11)), 0);
    EXPECT_GT(qAlpha(picture.pixel(40, 90)), 0);
    EXPECT_GT(qAlpha(picture.pixel(90, 90)), 0);
    for (int y = 0; y < 100; ++y)
        EXPECT_EQ(qAlpha(picture.pixel(70, y)), 0) << y;
}

// A reading each second, and for each whether the alarm is then active.
std::string alarmCourse(const AlarmRule &rule, const QList<std::optional<double>> &values)
{
    AlarmState state;
    std::string course;
    for (const std::optional<double> &value : values) {
        const bool before = state.isActive();
        const bool changed = state.take(rule, qint64(course.size()) * 1000, value);
        EXPECT_EQ(changed, state.isActive() != before);
        course += state.isActive() ? '!' : '.';
    }
    EXPECT_TRUE(state.needsAcknowledging());
    return course;
}

TEST(AlarmRules, FollowHysteresisDelayAndState)
{
    const std::optional<double> failed;
    EXPECT_EQ(alarmCourse({.limit = 90, .hysteresis = 2}, {90, 91, 89, failed, 88, 89}), ".!!!..");
    EXPECT_EQ(alarmCourse({.kind = AlarmRule::Low, .limit = 5, .hysteresis = 2}, {5, 4, 6, 7}), ".!!.");
    EXPECT_EQ(alarmCourse({.limit = 90, .delaySeconds = 2}, {91, 91, 80, 91, failed, 91, 80}), ".....!.");
    EXPECT_EQ(alarmCourse({.kind = AlarmRule::Off}, {1, 0, 1}), ".!.");
    EXPECT_EQ(alarmCourse({.kind = AlarmRule::Offline, .delaySeconds = 1}, {0, 1, 1, 0}), "..!.");
}

TEST(Recordings, GiveAVerdict)
{
    Soak soak;
    soak.pollEachSecond(0, {85, 91, 93, 85, 86});
    EXPECT_EQ(verdictKey(soak.findings("ch*=80..95").verdict()), "pass");
    EXPECT_EQ(verdictKey(soak.findings("ch2=80..95").verdict()), "inconclusive");
    const PointFindings hot = soak.findings("ch1=..90").points.first();
    EXPECT_EQ(verdictKey(hot.verdict()), "fail");
    EXPECT_EQ(hot.extent.mean(), 88);
    EXPECT_EQ(hot.coveredMs, 4000);
    EXPECT_EQ(hot.withinMs, 2000);
    ASSERT_EQ(hot.excursions.size(), 1);
    EXPECT_EQ(hot.excursions[0].peak, 93);
    EXPECT_EQ(hot.excursions[0].span.length(), 2000);
    soak.pollEachSecond(5000, {gap, 85});
    EXPECT_EQ(verdictKey(soak.findings("ch*=80..95").verdict()), "inconclusive");
    EXPECT_EQ(verdictKey(soak.findings("ch1=..90").verdict()), "fail");
}

TEST(Recordings, ExportRawAveragedAndWithSemicolons)
{
    Soak soak;
    soak.describe(1, "=1+1", "a;b");
    soak.poll(0, 20.5);
    soak.poll(40, -3, 1);
    soak.poll(1000, 21.5);
    soak.poll(2000, gap);
    soak.poll(2040, 4, 1);
    EXPECT_EQ(soak.csv(), "time,oven ch1 (°C),\"'=1+1 ch1 a;b (°C)\"\r\n2026-10-25T01:00:00.000Z,20.5,-3\r\n"
                          "2026-10-25T01:00:01.000Z,21.5,\r\n2026-10-25T01:00:02.000Z,,4\r\n");
    EXPECT_THAT(soak.csv({.averageMs = 2000}),
                testing::EndsWith("\"\r\n2026-10-25T01:00:00.000Z,21,-3\r\n2026-10-25T01:00:02.000Z,,4\r\n"));
    EXPECT_EQ(
        soak.csv({.span = TimeSpan{soakStart, soakStart + 500}, .semicolons = true, .spreadsheetTime = true}),
        "time (UTC);oven ch1 (°C);\"'=1+1 ch1 a;b (°C)\"\r\n2026-10-25 01:00:00,000;20,5;-3\r\n");
    EXPECT_THAT(messageOf(exportCsv(soak.read(), {}, soak.path, {})), HasSubstr("the recording itself"));
}

} // namespace
} // namespace dam::test
