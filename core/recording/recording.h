#pragma once

#include "core/recording/formula.h"
#include "core/recording/recording_file.h"

namespace dam {

class StoredTraces;

// A recording open for reading, which may still be growing. It holds no samples.
class Recording
{
public:
    enum Use {
        Following, // it can be refreshed, and never holds up a writer
        Frozen,    // all that is read is of one moment, as an export needs it
    };

    static Result<std::unique_ptr<Recording>> open(const QString &path, Use use = Following);
    ~Recording();

    const RecordingFile &file() const { return *m_file; }
    const QList<RecordedModule> &modules() const { return m_modules; }
    // Null if there is none.
    const RecordedModule *module(int id) const;
    // Nothing while it has no polls.
    std::optional<TimeSpan> span() const { return m_span; }
    // Events and notes; the latest, if there are more than `most`.
    QList<Mark> marks(TimeSpan within, int most) const;
    // As its user had it at that time, on the first module with temperatures.
    TemperatureUnit temperatureUnit(qint64 time) const;
    // One for each point that is a number or a switch, with all but the main ones hidden.
    QList<TrendLine> lines() const;
    // A derived value has no source.
    Result<TrendLine> line(const RecordedModule &module, const QString &name) const;
    // Says why polls may be missing at its end. Empty if it is whole.
    QString shortfall() const;
    // That, and a sentence for each model that it names and this computer lacks. It needs none of them.
    QStringList notes() const;

    // Takes in what has been recorded since, and tells whether a description is among it. The lines' sources
    // stay valid; references to modules do not.
    bool refresh();

private:
    Recording();
    bool load();

    std::unique_ptr<RecordingFile> m_file;
    QList<RecordedModule> m_modules; // by id
    qint64 m_periods = 0;            // the last row that gave them; below 0 in version 1
    qint64 m_version = -1;           // SQLite's count of commits
    std::optional<TimeSpan> m_span;
    std::unique_ptr<StoredTraces> m_traces;
};

// 0 for what has a unit, 1 for plain inputs, outputs and counters, 2 for the rest.
int prominence(const RecordedPoint &point);

} // namespace dam
