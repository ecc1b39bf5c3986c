#pragma once

#include "core/recording/recording_file.h"
#include "core/recording/summary.h"

namespace dam {

// One module's polls in a recording that is being written, and the summaries that grow above them.
class PollTable
{
public:
    // The file has columns for the first `columns` of the module's points, and gets the rest.
    PollTable(const RecordingFile &file, const RecordedModule &module, qsizetype columns);
    // An empty one.
    static void create(const RecordingFile &file, const RecordedModule &module);

    // 0 while it is empty.
    qint64 lastTime() const { return m_lastTime; }
    // With a cell for each column. Times that do not advance are moved on by 1 ms.
    void append(Poll poll);
    // Nothing is drawn, or counted as covered, between the last poll and the next.
    void appendGap();

private:
    void reopenSummaries(const RecordedModule &module);
    void summarise(size_t level, const Summary &later);

    const RecordingFile &m_file;
    int m_module;
    qsizetype m_columns;
    QSqlQuery m_insert;
    qint64 m_lastTime = 0;
    bool m_endsInGap = false;
    std::array<Summary, levelWidthsMs.size()> m_open; // each is stored once the next one begins
};

} // namespace dam
