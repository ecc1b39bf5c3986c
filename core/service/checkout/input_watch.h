#pragma once

#include "core/model/snapshot.h"

#include <map>

namespace dam {

// An input of one of several modules.
struct InputRef {
    int module = 0;
    const PointSpec *point = nullptr;

    auto operator<=>(const InputRef &) const = default;
};

// Whether a loop check takes this point for an input that can be operated.
bool isOperable(const PointSpec &point);

// Tells which inputs have moved since it began. A count or a latch also shows a pulse between two polls.
class InputWatch
{
public:
    // A good poll. Nothing is concluded across a break.
    void take(int module, const Snapshot &values, bool afterBreak);

    QList<InputRef> moved() const;
    bool hasMoved(InputRef input) const { return trackOf(input).edges > 0; }
    // It has been in both states, and has rested in its first one for a whole poll.
    bool hasReturned(InputRef input) const;
    bool isWatching(InputRef input) const { return !trackOf(input).last.isEmpty(); }

private:
    struct Track {
        QList<quint32> last; // its level, then its count and latches
        quint32 firstLevel = 0;
        int edges = 0; // at least
        int quietPolls = 0;
    };

    Track trackOf(InputRef input) const { return m_tracks.contains(input) ? m_tracks.at(input) : Track(); }

    std::map<InputRef, Track> m_tracks;
};

} // namespace dam
