#pragma once

#include "core/recording/formula.h"
#include "core/recording/recording_parts.h"

namespace dam {

class StoredTraces;

// A recording open for reading, of one file or a folder, which may still be growing. It holds no samples.
class Recording
{
public:
    enum Use {
        Following, // it can be refreshed, and never holds up a writer
        Frozen,    // all that is read is of one moment, as an export needs it
    };

    static Result<std::unique_ptr<Recording>> open(const QString &path, Use use = Following);
    ~Recording();

    const QString &path() const { return m_parts.path(); }
    // Without its folder.
    QString name() const;
    // The first failure of any reading.
    Result<> status() const { return m_parts.status(); }
    const RecordingParts &parts() const { return m_parts; }
    const QList<RecordedModule> &modules() const { return m_parts.modules(); }
    // Null if there is none.
    const RecordedModule *module(int id) const;
    // Nothing while it has no polls.
    std::optional<TimeSpan> span() const { return m_parts.span(); }
    // Events and notes; the latest, if there are more than `most`.
    QList<Mark> marks(TimeSpan within, int most) const { return m_parts.marks(within, most); }
    // As its user had it at that time, on the first module with temperatures.
    TemperatureUnit temperatureUnit(qint64 time) const;
    // One for each point that is a number or a switch, with all but the main ones hidden.
    QList<TrendLine> lines() const;
    // A derived value has no source.
    Result<TrendLine> line(const RecordedModule &module, const QString &name) const;
    // Says why polls of this span may be missing, though they were taken. Empty if it is whole.
    QString shortfall(TimeSpan within = allTime) const { return m_parts.doubts(within).join(' '); }
    // That, and a sentence for each model that it names and this computer lacks. It needs none of them.
    QStringList notes() const;

    // Takes in what has been recorded since, and tells whether a description is among it. The lines' sources
    // stay valid; references to modules do not.
    bool refresh();

private:
    Recording(const QString &path, Use use);

    RecordingParts m_parts;
    std::unique_ptr<StoredTraces> m_traces;
};

// 0 for what has a unit, 1 for plain inputs, outputs and counters, 2 for the rest.
int prominence(const RecordedPoint &point);

} // namespace dam
