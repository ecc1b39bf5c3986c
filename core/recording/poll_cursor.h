#pragma once

#include "core/recording/point_reader.h"
#include "core/recording/recording.h"

namespace dam {

// A module's stored polls in order, each with the description that was in force. The rows that mark a gap are
// among them. The recording and the module must outlive it.
class PollCursor
{
public:
    // Of all points, in one file or in a whole recording.
    PollCursor(const RecordingFile &file, const RecordedModule &module, TimeSpan span);
    PollCursor(const Recording &recording, const RecordedModule &module, TimeSpan span);
    // Only the cells that readers of these names look at are filled.
    PollCursor(const Recording &recording, const RecordedModule &module, TimeSpan span,
               const QStringList &names);
    PollCursor(const RecordingFile &file, const RecordedModule &module, TimeSpan span,
               std::vector<int> places);

    bool next();
    const Poll &poll() const { return m_poll; }

private:
    void select(TimeSpan span, qsizetype stored);
    bool nextInFile();
    void moveTo(qint64 time);

    const RecordingParts *m_parts = nullptr;
    TimeSpan m_span;
    QList<StoredRun> m_runs; // those still to come
    std::optional<qint64> m_gapDue;
    RecordingParts::File m_held;
    const RecordingFile *m_file = nullptr;
    const RecordedModule *m_module;
    std::vector<int> m_places;
    QSqlQuery m_query;
    qsizetype m_period = -1;
    Poll m_poll;
};

// The values of some named points through a span. A total starts at 0 there. A rate also draws on the polls
// before, so that it is the same in whatever span it is asked for.
class ValueCursor
{
public:
    ValueCursor(const Recording &recording, const RecordedModule &module, TimeSpan span,
                const QStringList &names);

    bool next();
    const Poll &poll() const { return m_polls.poll(); }
    // One for each name.
    const std::vector<PointValue> &values() const { return m_values; }
    // Of a point that is no number.
    QString text(size_t index) const;

private:
    qint64 m_from;
    std::vector<PointReader> m_readers;
    std::vector<PointValue> m_values;
    std::vector<size_t> m_rates; // indexes
    PollCursor m_polls;
};

QString quotedColumn(QString name);

} // namespace dam
