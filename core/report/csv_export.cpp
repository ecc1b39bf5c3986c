#include "core/report/csv_export.h"

#include "core/base/file_kind.h"
#include "core/base/text.h"
#include "core/recording/poll_cursor.h"
#include "core/report/chooser.h"
#include "core/report/csv_lines.h"

#include <QLocale>
#include <QSaveFile>

namespace dam {
namespace {

constexpr qsizetype flushBytes = 1 << 18;
constexpr qint64 spreadsheetRows = 1'048'576;
// Polls share a row if they are this close, and closer than half an interval.
constexpr qint64 sameMomentMs = 100;

// Asked at each poll, with its time.
using Pace = std::function<bool(qint64)>;

// One module's columns, with its polls one ahead.
class ModuleColumns
{
public:
    ModuleColumns(const Recording &recording, const RecordedModule &module, TimeSpan span,
                  const QStringList &names)
        : m_cursor(recording, module, span, names)
    {
        // The headings are those of the span's end.
        const Description last = module.at(span.to);
        const auto parts = module.during(span);
        for (const QString &name : names) {
            const Recipe recipe = *Recipe::of(name, last->points);
            const bool corrected = std::ranges::any_of(parts, [&](const auto &part) {
                return Recipe::of(name, part.second->points).value_or(Recipe()).result.corrected;
            });
            const bool simulated =
                std::ranges::any_of(parts, [](const auto &part) { return part.second->simulated; });
            QStringList notes{recipe.result.unit, corrected ? "corrected" : "", simulated ? "simulated" : ""};
            notes.removeAll(QString(""));
            m_columns.append({last->name + ' ' + recipe.result.title() +
                                  (notes.isEmpty() ? QString() : " (" + notes.join(' ') + ')'),
                              recipe.result.text, recipe.result.counting.has_value(),
                              recipe.formula && recipe.formula->kind == Formula::Total});
        }
        advance();
    }

    std::optional<qint64> time() const { return m_time; }

    void writeHeadings(CsvLines &lines) const
    {
        for (const Column &column : m_columns)
            lines.words(column.heading);
    }

    void writeNothing(CsvLines &lines) const { lines.empty(m_columns.size()); }

    void writePoll(CsvLines &lines)
    {
        for (qsizetype i = 0; i < m_columns.size(); ++i) {
            const PointValue value = m_cursor.values()[i];
            m_columns[i].isText &&value.isGood() ? lines.words(m_cursor.text(i))
                                                 : lines.number(value.goodNumber());
        }
        advance();
    }

    // A total gives its last value, and so does a count that fell, as its mean would say nothing.
    void writeMeans(CsvLines &lines, qint64 until, const Pace &goesOn)
    {
        struct Mean {
            Extent extent;
            double last = gap;
            bool fell = false;
        };
        std::vector<Mean> means(m_columns.size());
        for (; m_time && *m_time <= until && goesOn(*m_time); advance()) {
            for (size_t i = 0; i < means.size(); ++i) {
                const double value = m_cursor.values()[i].goodNumber();
                means[i].extent.add(value);
                if (!std::isnan(value))
                    means[i].fell |= value < std::exchange(means[i].last, value);
            }
        }
        for (qsizetype i = 0; i < m_columns.size(); ++i) {
            const bool givesLast = m_columns[i].isTotal || (m_columns[i].isCount && means[i].fell);
            lines.number(givesLast || means[i].extent.count == 0 ? means[i].last : means[i].extent.mean());
        }
    }

private:
    struct Column {
        QString heading;
        bool isText = false;
        bool isCount = false;
        bool isTotal = false;
    };

    void advance()
    {
        m_time.reset();
        while (!m_time && m_cursor.next()) {
            if (!m_cursor.poll().marksGap)
                m_time = m_cursor.poll().time;
        }
    }

    ValueCursor m_cursor;
    QList<Column> m_columns;
    std::optional<qint64> m_time;
};

QStringList askedPoints(const Description &description)
{
    QStringList names;
    for (const RecordedPoint &point : description ? description->points : QList<RecordedPoint>()) {
        if (!point.incidental)
            names << point.name;
    }
    return names;
}

class Export
{
public:
    Export(const Recording &recording, const ExportOptions &options, TimeSpan span)
        : m_options(options), m_lines(options)
    {
        const Chooser chooser(recording, span.to);
        m_lines.timeHeading();
        for (const RecordedModule &module : recording.modules()) {
            const QStringList names = options.points.isEmpty() ? askedPoints(module.at(span.to))
                                                               : chooser.namesIn(options.points, module);
            if (names.isEmpty())
                continue;
            m_modules.emplace_back(recording, module, span, names).writeHeadings(m_lines);
            for (const auto &part : module.during(span))
                m_sameMs = std::min<qint64>(m_sameMs, part.second->intervalMs / 2);
        }
        if (options.notes) {
            m_lines.words("note");
            for (const Mark &mark : recording.marks(span, std::numeric_limits<int>::max())) {
                if (mark.kind == "note")
                    m_notes.push_back(mark);
            }
        }
        m_lines.endRow();
    }

    CsvLines &lines() { return m_lines; }

    // Gives its time, or nothing at the end. A note has a row of its own.
    std::optional<qint64> addRow(const Pace &goesOn)
    {
        std::optional<qint64> next;
        for (const ModuleColumns &module : m_modules)
            next = module.time() && (!next || module.time() < next) ? module.time() : next;
        const qint64 time = next.value_or(allTime.to);
        const TimeSpan row =
            m_options.averageMs > 0 && next ? intervalOf(time, m_options) : TimeSpan{time, time + m_sameMs};
        const bool isNote = !m_notes.empty() && m_notes.front().time < row.from;
        if (!next && !isNote)
            return std::nullopt;
        const qint64 start = isNote ? m_notes.front().time : row.from;
        m_lines.time(start);
        for (ModuleColumns &module : m_modules) {
            if (isNote || !module.time() || *module.time() > row.to)
                module.writeNothing(m_lines);
            else
                m_options.averageMs > 0 ? module.writeMeans(m_lines, row.to, goesOn)
                                        : module.writePoll(m_lines);
        }
        if (m_options.notes)
            m_lines.words(isNote ? m_notes.front().text : QString());
        if (isNote)
            m_notes.pop_front();
        m_lines.endRow();
        return start;
    }

private:
    const ExportOptions &m_options;
    CsvLines m_lines;
    std::vector<ModuleColumns> m_modules;
    std::deque<Mark> m_notes;
    qint64 m_sameMs = sameMomentMs;
};

} // namespace

Result<qint64> exportCsv(const Recording &recording, const ExportOptions &options, QIODevice *out,
                         const Progress &progress)
{
    const TimeSpan span = options.span.value_or(recording.span().value_or(allTime));
    if (const Result<> known = Chooser(recording, span.to).check(options.points); !known)
        return fail(known.error());
    Export rows(recording, options, span);
    QByteArray &text = rows.lines().text;
    qint64 polls = 0;
    bool cancelled = false;
    const Pace goesOn = [&](qint64 time) {
        if (progress && !cancelled && polls++ % 256 == 0)
            cancelled = !progress(double(std::max<qint64>(time - span.from, 0)) / double(span.length() + 1));
        return !cancelled;
    };
    for (;;) {
        const std::optional<qint64> time = rows.addRow(goesOn);
        if (time && !goesOn(*time))
            return fail(Cause::Closed, QObject::tr("The export was cancelled."));
        if (time && text.size() < flushBytes)
            continue;
        if (const Result<> sound = recording.status(); !sound)
            return fail(sound.error());
        if (out->write(text) != text.size())
            return fail(Cause::BadInput,
                        QObject::tr("The export cannot be written: %1.").arg(asClause(out->errorString())));
        text.resize(0);
        if (!time)
            return rows.lines().rows();
    }
}

Result<qint64> exportCsv(const Recording &recording, const ExportOptions &options, const QString &path,
                         const Progress &progress)
{
    QSaveFile file(path);
    const auto done = [&](bool worked) {
        return worked ? Result<>()
                      : fail(Cause::BadInput,
                             QObject::tr("%1 cannot be saved: %2.").arg(path, asClause(file.errorString())));
    };
    return checkReplaceable(path, {})
        .and_then([&] { return done(file.open(QIODevice::WriteOnly) && file.write("\xEF\xBB\xBF") == 3); })
        .and_then([&] { return exportCsv(recording, options, &file, progress); })
        .and_then([&](qint64 rows) { return done(file.commit()).map([&] { return rows; }); });
}

QString tooManyRowsWarning(qint64 rows)
{
    return rows <= spreadsheetRows ? QString()
                                   : QObject::tr("It has %1 rows, and a spreadsheet shows only the first %2. "
                                                 "Export means, or a shorter span.")
                                         .arg(QLocale().toString(rows), QLocale().toString(spreadsheetRows));
}

} // namespace dam
