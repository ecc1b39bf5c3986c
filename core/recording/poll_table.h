#pragma once

#include "core/recording/recording_format.h"

namespace dam {

// One module's polls in a recording that is being written, and the summaries that grow above them.
class PollTable
{
public:
    // Carries on in the module's table if the file has one, adding columns for new points.
    PollTable(const RecordingFile &file, RecordedModule wanted);

    const RecordedModule &module() const { return m_module; }
    // The column that takes this point now, or -1.
    int placeOf(const QString &point) const { return m_places.value(point, -1); }
    // 0 while it is empty.
    qint64 lastTime() const { return m_lastTime; }

    // A value and a quality letter for each point. Times that do not advance are moved on by 1 ms.
    void append(qint64 time, const QVariantList &values, const QByteArray &qualities);
    // Nothing is drawn, or counted as covered, between the last poll and the next.
    void appendGap();

private:
    void describe(const RecordedModule &wanted);
    void reopenSummaries();
    void summarise(size_t level, const Summary &later);

    const RecordingFile &m_file;
    RecordedModule m_module;
    QHash<QString, int> m_places;
    QSqlQuery m_insert;
    qint64 m_lastTime = 0;
    bool m_endsInGap = false;
    std::array<Summary, levelWidthsMs.size()> m_open; // each is stored once the next one begins
};

} // namespace dam
