#pragma once

#include "core/report/csv_export.h"

namespace dam {

// An export's text, cell by cell. A row starts with its time.
class CsvLines
{
public:
    explicit CsvLines(const ExportOptions &options);

    QByteArray text;

    void timeHeading();
    void time(qint64 ms);
    void empty(qsizetype cells = 1) { text.append(cells, m_delimiter); }
    void words(const QString &cell);
    void number(double value);
    void endRow();
    qint64 rows() const { return m_rows; }

private:
    const ExportOptions &m_options;
    char m_delimiter;
    qint64 m_rows = 0;
    qint64 m_day = -1;
    QByteArray m_date;
    qint64 m_quarterHour = -1; // a zone's offset changes only at the start of one
    qint64 m_offsetMs = 0;
    QByteArray m_zone = "Z";
};

// The interval of means that holds this time. In local time they follow the clock on the wall, so a day may
// have 23 or 25 hours.
TimeSpan intervalOf(qint64 time, const ExportOptions &options);

} // namespace dam
