#pragma once

#include "core/recording/recording.h"
#include "core/recording/summary.h"

#include <deque>

namespace dam {

// A recording's points as sources for a trend, each value with the correction or scale of its time. A picture
// comes from the coarsest summaries that are finer than its pixels, so neither time nor memory grows with the
// length.
class StoredTraces
{
public:
    explicit StoredTraces(const Recording &recording);
    ~StoredTraces();

    // It lives as long as this does.
    const TraceSource *source(int module, int place);
    // The recording has grown.
    void clear() { m_pictures.clear(); }

private:
    class Source;
    using Visitor = std::function<void(const Summary &)>;
    struct Picture {
        int module;
        TimeSpan span;
        int columns;
        std::vector<Summary> summaries;
    };

    const std::vector<Summary> &picture(int id, TimeSpan span, int columns);
    std::optional<qint64> timeAtEnd(const RecordedModule &module, bool last, TimeSpan span) const;
    std::optional<Summary> pollAtEnd(int id, bool last, TimeSpan span) const;
    void visit(const RecordedModule &module, int level, TimeSpan span, const Visitor &visitor) const;
    void visitFile(const RecordingFile &file, const RecordedModule &module, int level, TimeSpan span,
                   const Visitor &visitor) const;

    const Recording &m_recording;
    std::map<std::pair<int, int>, std::unique_ptr<Source>> m_sources;
    std::deque<Picture> m_pictures; // the latest few, as a module's points share theirs
};

} // namespace dam
