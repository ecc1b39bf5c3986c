#include "core/report/csv_lines.h"

#include "core/base/csv.h"
#include "core/base/local_time.h"
#include "core/base/text.h"

#include <QDateTime>

#include <charconv>

namespace dam {
namespace {

constexpr qint64 dayMs = 86'400'000;

} // namespace

CsvLines::CsvLines(const ExportOptions &options)
    : m_options(options), m_delimiter(options.semicolons ? ';' : ',')
{
}

void CsvLines::timeHeading()
{
    text += !m_options.spreadsheetTime ? "time" : m_options.localTime ? "time (local)" : "time (UTC)";
    if (m_options.spreadsheetTime && m_options.localTime)
        words("zone");
}

void CsvLines::time(qint64 ms)
{
    if (const qint64 quarter = ms / 900'000;
        m_options.localTime && std::exchange(m_quarterHour, quarter) != quarter) {
        const int offset = QDateTime::fromMSecsSinceEpoch(ms).offsetFromUtc();
        m_offsetMs = offset * 1000LL;
        m_zone = offsetText(offset).toLatin1();
    }
    const qint64 shown = std::max<qint64>(ms + m_offsetMs, 0);
    if (const qint64 day = shown / dayMs; std::exchange(m_day, day) != day)
        m_date = QDate(1970, 1, 1).addDays(m_day).toString(Qt::ISODate).toLatin1() +
                 (m_options.spreadsheetTime ? ' ' : 'T');
    char clock[] = "00:00:00.000";
    qint64 rest = shown % dayMs;
    for (const auto &[place, base] :
         {std::pair{11, 10}, {10, 10}, {9, 10}, {7, 10}, {6, 6}, {4, 10}, {3, 6}, {1, 10}, {0, 10}}) {
        clock[place] = char('0' + rest % base);
        rest /= base;
    }
    const char *quote = m_options.spreadsheetTime && m_options.semicolons ? "\"" : "";
    if (*quote != 0)
        clock[8] = ',';
    text.append(quote).append(m_date).append(clock).append(quote);
    if (!m_options.spreadsheetTime)
        text += m_zone;
    else if (m_options.localTime)
        text.append(m_delimiter).append("UTC").append(m_zone);
}

void CsvLines::words(const QString &cell)
{
    text.append(m_delimiter).append(csvCell(printable(cell)).toUtf8());
}

// To six decimals, which hides the noise of a mean or a scale. A decimal comma is quoted, as LibreOffice
// splits at commas and semicolons alike.
void CsvLines::number(double value)
{
    text += m_delimiter;
    if (std::isnan(value))
        return;
    char digits[400];
    char *end =
        std::to_chars(digits, std::end(digits), std::round(value * 1e6) / 1e6 + 0.0, std::chars_format::fixed)
            .ptr;
    char *point = m_options.semicolons ? std::find(digits, end, '.') : end;
    const char *quote = point == end ? "" : "\"";
    if (point != end)
        *point = ',';
    text.append(quote).append(digits, end - digits).append(quote);
}

void CsvLines::endRow()
{
    text += "\r\n";
    ++m_rows;
}

TimeSpan intervalOf(qint64 time, const ExportOptions &options)
{
    const qint64 width = options.averageMs;
    if (!options.localTime)
        return {time / width * width, time / width * width + width - 1};
    const QDateTime local = QDateTime::fromMSecsSinceEpoch(time);
    const qint64 onTheWall = local.time().msecsSinceStartOfDay();
    const qint64 first = onTheWall / width * width;
    const qint64 last = std::min(first + width, dayMs);
    if (width <= dayMs / 24)
        return {time - onTheWall + first, time - onTheWall + last - 1};
    // An hour that the clock skips ends where the next begins.
    const auto moment = [&](qint64 ms) {
        const QDate day = local.date().addDays(ms / dayMs);
        const QTime clock = QTime::fromMSecsSinceStartOfDay(int(ms % dayMs));
        const QDateTime exact = ms % dayMs == 0 ? day.startOfDay() : QDateTime(day, clock);
        return (exact.isValid() ? exact : QDateTime(day, QTime(clock.hour(), 0).addSecs(3600)))
            .toMSecsSinceEpoch();
    };
    return {std::min(moment(first), time), std::max(moment(last) - 1, time)};
}

} // namespace dam
