#pragma once

#include "core/recording/changes.h"
#include "core/recording/poll_cursor.h"
#include "core/recording/recording_writer.h"
#include "core/report/analysis.h"
#include "core/report/csv_export.h"
#include "core/workspace/poll_maker.h"
#include "core/workspace/recorded_points.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"

#include <QBuffer>
#include <QProcess>

#include <gmock/gmock.h>

#include <random>

namespace dam::test {

// 2026-10-25T01:00:00Z, when Berlin's clocks go back.
constexpr qint64 runStart = 1'792'890'000'000;

template <typename T>
T ownerOf(Result<T> result)
{
    if (!result)
        throw std::runtime_error(messageOf(result));
    return std::move(*result);
}

// A module that exists only as what the engine would know of it.
struct MadeUpModule {
    MadeUpModule(const QString &name, const char *model, const QString &patterns, quint8 serial = 1)
        : config{.name = name,
                 .connection = connectionTo(QString("127.0.0.1:%1").arg(1500 + serial)),
                 .model = &modelNamed(model),
                 .intervalMs = 1000},
          points(valueOf(parsePoints(*config.model, patterns.split(',')))), serial(serial)
    {
    }

    void setLimits(const QString &text)
    {
        alarms = text.isEmpty() ? QList<AlarmRule>() : alarmsFor(valueOf(Band::parse(text)));
    }
    void correctBy(double offset)
    {
        config.channels["ch1"].correction = Correction{0, offset, 100, 100 + offset};
    }

    const Description &description()
    {
        maker.configure(config, points, alarms, soak);
        return maker.description();
    }

    // A value for each point, of which one that is no number has failed.
    Poll poll(qint64 time, const QList<double> &values)
    {
        description();
        Identity identity{.model = config.model};
        identity.storedNetwork.emplace().mac = QByteArray::fromHex("02da000000") + char(serial);
        maker.setIdentity(identity);
        Batch batch{time, config.model, {}, {}, false, std::exchange(rebooted, false)};
        for (qsizetype i = 0; i < values.size(); ++i)
            batch.readings.push_back(
                {points[i], std::isnan(values[i])
                                ? Sample()
                                : Sample{.value = values[i], .quality = quality, .unit = unit}});
        for (const auto &[name, value] : others.asKeyValueRange())
            batch.readings.push_back(
                {&config.model->point(name), {.value = value, .quality = Quality::Good}});
        return maker.take(batch);
    }

    ModuleConfig config;
    Points points;
    quint8 serial;
    QList<AlarmRule> alarms;
    Soak soak;
    QMap<QString, Value> others; // read with each poll
    Quality quality = Quality::Good;
    QString unit;
    bool rebooted = false;
    PollMaker maker;
};

inline Criteria limited(const QString &limit)
{
    return {.limits = {valueOf(Band::parse(limit))}};
}

inline Soak soakOf(const QString &band, qint64 forMs, qint64 maxGapMs = 0, std::optional<double> ceiling = {})
{
    return {{valueOf(Band::parse(band))}, forMs, maxGapMs, ceiling};
}

// Writes a recording of made-up modules, at times that count from runStart.
struct RecordedRun {
    explicit RecordedRun(const MadeUpModule &first = {"oven", "E3046", "ch1"},
                         const QString &name = "run.damrec", const Filing &filing = {})
        : path(scratchPath(name)), filing(filing),
          writer(ownerOf(RecordingWriter::open(path, filing, runStart)))
    {
        modules.emplace(0, first);
    }

    MadeUpModule &operator[](int key) { return modules.at(key); }

    // As the engine does after an edit, and when recording starts.
    void describe(qint64 time)
    {
        Descriptions all;
        for (auto &[key, module] : modules)
            all[key] = module.description();
        writer->describe(all, runStart + time + clockError, time);
    }

    void remove(int key, qint64 time)
    {
        modules.erase(key);
        writer->describe({{key, nullptr}}, runStart + time + clockError, time);
    }

    // The program starts again, and carries on in the file.
    void restart(qint64 time)
    {
        writer.reset();
        writer = ownerOf(RecordingWriter::open(path, filing, runStart + time + clockError));
        for (auto &[key, module] : modules)
            module.maker = {};
        describe(time);
    }

    void poll(qint64 time, const QList<double> &values, int key = 0)
    {
        writer->append(key, modules.at(key).poll(runStart + time + clockError, values), time);
    }

    // Of the first point.
    void pollEachSecond(qint64 time, const QList<double> &values, int key = 0)
    {
        for (const double value : values)
            poll(std::exchange(time, time + 1000), {value}, key);
    }

    const Recording &read()
    {
        if (const Result<> stored = writer ? writer->commit() : Result<>(); !stored)
            throw std::runtime_error(messageOf(stored));
        recording = ownerOf(Recording::open(path));
        return *recording;
    }

    // "20 - 21", with a dash for each row that holds no number.
    std::string column(const QString &name = "ch1")
    {
        QStringList cells;
        const RecordedModule &module = read().modules().first();
        for (ValueCursor cursor(*recording, module, allTime, {name}); cursor.next();)
            cells << (std::isnan(cursor.values()[0].number)
                          ? "-"
                          : QString::number(cursor.values()[0].number, 'g', 10));
        return cells.join(' ').toStdString();
    }

    std::vector<std::string> marks(const QString &kind)
    {
        QList<Mark> all = read().marks(allTime, 100);
        for (const RecordedModule &module : recording->modules())
            all += changesOf(module, {recording->span()->from, allTime.to}, TemperatureUnit::Celsius);
        std::vector<std::string> texts;
        for (const Mark &mark : std::as_const(all)) {
            if (mark.kind == kind)
                texts.push_back(mark.text.toStdString());
        }
        return texts;
    }

    std::string csv(const ExportOptions &options = {})
    {
        QBuffer out;
        out.open(QIODevice::WriteOnly);
        valueOf(exportCsv(read(), options, &out, {}));
        return out.data().toStdString();
    }

    Findings findings(const Criteria &criteria = {}) { return valueOf(analyse(read(), criteria, {})); }
    std::string verdict(const Criteria &criteria = {})
    {
        return verdictKey(findings(criteria).verdict()).toStdString();
    }
    std::string verdictOn(qint64 from, qint64 to)
    {
        return verdict({TimeSpan{runStart + from, runStart + to}});
    }

    QString path;
    Filing filing;
    qint64 clockError = 0;
    std::map<int, MadeUpModule> modules;
    std::unique_ptr<RecordingWriter> writer;
    std::unique_ptr<Recording> recording;
};

// For cases that each write a file, and so are fewer than RapidCheck would try.
struct Dice {
    explicit Dice(unsigned seed) : random(seed) {}
    qint64 below(qint64 end) { return qint64(random() % quint64(end)); }
    bool oneIn(int chances) { return below(chances) == 0; }

    std::mt19937 random;
};

inline void forEachSeed(unsigned seeds, const std::function<void(Dice &)> &check)
{
    for (unsigned seed = 1; seed <= seeds && !testing::Test::HasFailure(); ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        QFile::remove(scratchPath("run.damrec"));
        Dice dice(seed);
        check(dice);
    }
}

// What another program prints.
inline std::string outputOf(const QString &program, const QStringList &arguments)
{
    QProcess process;
    process.start(program, arguments);
    if (!process.waitForFinished(120'000) || process.exitCode() != 0)
        throw std::runtime_error(program.toStdString() +
                                 " failed: " + process.readAllStandardError().toStdString());
    return process.readAllStandardOutput().toStdString();
}

// With single spaces between the cells of a line.
inline std::string pdfText(const QString &path, int page = 0)
{
    const QStringList only =
        page > 0 ? QStringList{"-f", QString::number(page), "-l", QString::number(page)} : QStringList();
    return QString::fromStdString(outputOf("pdftotext", only + QStringList{"-layout", path, "-"}))
        .replace(QRegularExpression(" +"), " ")
        .toStdString();
}

// For as long as it lives, in this process and those that it starts. It needs Linux.
class TimeZone
{
public:
    explicit TimeZone(const char *name)
    {
        qputenv("TZ", name);
        tzset();
    }
    ~TimeZone()
    {
        m_before.isNull() ? qunsetenv("TZ") : qputenv("TZ", m_before);
        tzset();
    }
    Q_DISABLE_COPY_MOVE(TimeZone)

private:
    QByteArray m_before = qgetenv("TZ");
};

} // namespace dam::test
