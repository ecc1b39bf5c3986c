#pragma once

#include "core/recording/alarm.h"
#include "core/recording/recording_format.h"

#include <deque>

namespace dam {

// A recording open for reading, which may still be growing. It holds no samples: a picture comes from the
// coarsest summaries that are finer than its pixels, so neither time nor memory grows with the length.
class Recording
{
public:
    static Result<std::unique_ptr<Recording>> open(const QString &path);
    ~Recording();

    const RecordingFile &file() const { return *m_file; }
    const QList<RecordedModule> &modules() const { return m_modules; }
    // Nothing while it has no polls.
    std::optional<TimeSpan> span() const;
    // The latest, if there are more than `most`.
    QList<Mark> marks(TimeSpan within, int most) const;
    QList<AlarmRule> alarms() const;
    // One for each point that is a number or a switch, with all but the main ones hidden.
    QList<TrendLine> lines() const;
    // A sentence for each model that it names and this computer lacks. The recording needs none of them.
    QStringList missingModelNotes() const;
    // Rows of the time, the qualities and the points.
    QSqlQuery polls(const RecordedModule &module, TimeSpan within) const;

    // Makes later pictures include what has been recorded since.
    void refresh() { m_pictures.clear(); }

private:
    class Channel;
    using Visitor = std::function<void(const Summary &)>;
    struct Picture {
        int module;
        TimeSpan span;
        int columns;
        std::vector<Summary> summaries;
    };

    Recording();
    const std::vector<Summary> &picture(const RecordedModule &module, TimeSpan span, int columns) const;
    void visitPolls(const RecordedModule &module, const char *condition, const QVariantList &values,
                    const Visitor &visit) const;
    void visit(const RecordedModule &module, int level, TimeSpan span, const Visitor &visitor) const;

    std::unique_ptr<RecordingFile> m_file;
    QList<RecordedModule> m_modules;
    std::vector<std::unique_ptr<Channel>> m_channels;
    mutable std::deque<Picture> m_pictures; // the latest few, as a module's points share theirs
};

} // namespace dam
