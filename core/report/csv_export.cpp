#include "core/report/csv_export.h"

#include "core/base/csv.h"
#include "core/base/text.h"
#include "core/model/point_text.h"

#include <QDate>
#include <QFileInfo>
#include <QSaveFile>

#include <charconv>

namespace dam {
namespace {

constexpr qint64 dayMs = 86'400'000;
constexpr qsizetype flushBytes = 1 << 18;

class CsvLines
{
public:
    explicit CsvLines(const ExportOptions &options)
        : m_options(options), m_delimiter(options.semicolons ? ';' : ',')
    {
    }

    QByteArray text;

    void time(qint64 ms)
    {
        if (const qint64 day = ms / dayMs; std::exchange(m_day, day) != day)
            m_date = QDate(1970, 1, 1).addDays(m_day).toString(Qt::ISODate).toLatin1() +
                     (m_options.spreadsheetTime ? ' ' : 'T');
        char clock[] = "00:00:00.000Z";
        qint64 rest = ms % dayMs;
        for (const auto &[place, base] :
             {std::pair{11, 10}, {10, 10}, {9, 10}, {7, 10}, {6, 6}, {4, 10}, {3, 6}, {1, 10}, {0, 10}}) {
            clock[place] = char('0' + rest % base);
            rest /= base;
        }
        if (m_options.spreadsheetTime && m_options.semicolons)
            clock[8] = ',';
        text.append(m_date).append(clock, m_options.spreadsheetTime ? 12 : 13);
    }

    void empty(qsizetype cells = 1) { text.append(cells, m_delimiter); }
    void words(const QString &cell) { text.append(m_delimiter).append(csvCell(printable(cell)).toUtf8()); }

    // To six decimals, which hides the noise of a mean or a scale.
    void number(double value)
    {
        char digits[400];
        char *end = std::to_chars(digits, std::end(digits), std::round(value * 1e6) / 1e6 + 0.0,
                                  std::chars_format::fixed)
                        .ptr;
        if (m_options.semicolons)
            std::replace(digits, end, '.', ',');
        text.append(m_delimiter).append(digits, end - digits);
    }

private:
    const ExportOptions &m_options;
    char m_delimiter;
    qint64 m_day = -1;
    QByteArray m_date;
};

// One module's polls, one ahead.
struct PollCursor {
    const RecordingFile *file;
    const RecordedModule *module;
    QSqlQuery query;
    std::vector<int> places; // that are exported
    std::optional<qint64> time;
    QString qualities;

    // The rows that only mark a gap are no polls.
    void advance()
    {
        time.reset();
        while (!time && file->next(query)) {
            qualities = query.value(1).toString();
            if (qualities.isEmpty() || qualities.count(gapQuality) < qualities.size())
                time = query.value(0).toLongLong();
        }
    }

    void writePoll(CsvLines &lines)
    {
        for (const int place : places) {
            const QVariant cell = query.value(place + 2);
            const RecordedPoint &point = module->points[place];
            if (!isGoodCell(cell, qualities, place))
                lines.empty();
            else if (point.text)
                lines.words(cell.toString());
            else
                lines.number(cell.toDouble() * point.gain + point.offset);
        }
        advance();
    }

    void writeMeans(CsvLines &lines, qint64 end)
    {
        Summary all;
        for (; time && *time < end; advance())
            appendSummary(all, pollSummary(query, module->points.size()));
        for (const int place : places) {
            const RecordedPoint &point = module->points[place];
            all[place].extent.count == 0 ? lines.empty()
                                         : lines.number(all[place].extent.mean() * point.gain + point.offset);
        }
    }
};

QString columnHeading(const RecordedModule &module, const RecordedPoint &point)
{
    QStringList notes{point.unit, point.corrected ? "corrected" : "", module.simulated ? "simulated" : ""};
    notes.removeAll(QString(""));
    return module.name + ' ' + point.title() + (notes.isEmpty() ? QString() : " (" + notes.join(' ') + ')');
}

} // namespace

Result<> exportCsv(const Recording &recording, const ExportOptions &options, QIODevice *out,
                   const Progress &progress)
{
    const TimeSpan span = options.span.value_or(recording.span().value_or(TimeSpan()));
    CsvLines lines(options);
    lines.text = options.spreadsheetTime ? "time (UTC)" : "time";
    std::vector<PollCursor> cursors;
    qint64 beatMs = dayMs;
    for (const RecordedModule &module : recording.modules()) {
        PollCursor &cursor =
            cursors.emplace_back(PollCursor{&recording.file(), &module, recording.polls(module, span)});
        for (int place = 0; place < module.points.size(); ++place) {
            if (!module.points[place].incidental) {
                cursor.places.push_back(place);
                lines.words(columnHeading(module, module.points[place]));
            }
        }
        cursor.advance();
        beatMs = std::min<qint64>(beatMs, module.intervalMs);
    }
    lines.text += "\r\n";
    for (;;) {
        std::optional<qint64> time;
        for (const PollCursor &cursor : cursors)
            time = cursor.time && (!time || cursor.time < time) ? cursor.time : time;
        if (!time || lines.text.size() > flushBytes) {
            if (out->write(lines.text) != lines.text.size())
                return fail(
                    Cause::BadInput,
                    QObject::tr("The export cannot be written: %1.").arg(asClause(out->errorString())));
            lines.text.resize(0);
            if (!time)
                return recording.file().status();
            if (progress && !progress(double(*time - span.from) / double(span.length() + 1)))
                return fail(Cause::Closed, QObject::tr("The export was cancelled."));
        }
        const qint64 start = options.averageMs > 0 ? *time / options.averageMs * options.averageMs : *time;
        const qint64 end = start + (options.averageMs > 0 ? options.averageMs : beatMs / 2 + 1);
        lines.time(start);
        for (PollCursor &cursor : cursors) {
            if (!cursor.time || *cursor.time >= end)
                lines.empty(qsizetype(cursor.places.size()));
            else if (options.averageMs > 0)
                cursor.writeMeans(lines, end);
            else
                cursor.writePoll(lines);
        }
        lines.text += "\r\n";
    }
}

Result<> checkOutput(const Recording &recording, const QString &path)
{
    if (QFileInfo(path) == QFileInfo(recording.file().path()))
        return fail(Cause::BadInput,
                    QObject::tr("%1 is the recording itself. Choose another name.").arg(path));
    return {};
}

Result<> exportCsv(const Recording &recording, const ExportOptions &options, const QString &path,
                   const Progress &progress)
{
    QSaveFile file(path);
    const auto done = [&](bool worked) {
        return worked ? Result<>()
                      : fail(Cause::BadInput,
                             QObject::tr("%1 cannot be saved: %2.").arg(path, asClause(file.errorString())));
    };
    return checkOutput(recording, path)
        .and_then([&] { return done(file.open(QIODevice::WriteOnly) && file.write("\xEF\xBB\xBF") == 3); })
        .and_then([&] { return exportCsv(recording, options, &file, progress); })
        .and_then([&] { return done(file.commit()); });
}

} // namespace dam
