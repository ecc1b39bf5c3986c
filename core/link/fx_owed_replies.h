#pragma once

#include "core/link/fx_frame.h"

#include <QDeadlineTimer>

#include <deque>
#include <map>

namespace dam::fx {

// The replies that may still come, to requests that went unanswered. FX-LINK replies carry no number, so one
// of these looks like the answer to the station's next request.
class OwedReplies
{
public:
    void add(int station, bool isData, int timeoutMs);
    // Strikes off the oldest request that this reply fits. False if there is none.
    bool take(const Reply &reply);
    // The station has answered a later request and then kept quiet, so it has none of these left in hand.
    void markOvertaken(int station);
    void clear() { m_stations.clear(); }

    // Whether the reply fits a request that is not overtaken.
    bool mayBeLate(const Reply &reply) const;
    // How much longer a request to this station should wait for what is owed. The bus stands still meanwhile,
    // so a poll waits only briefly; a write and its read-back wait longer.
    int waitMs(int station, bool isPoll) const;

private:
    struct Owed {
        bool isData = false; // else an ACK
        QDeadlineTimer holdsPolls;
        QDeadlineTimer holdsWrites;
        bool overtaken = false;

        bool fits(const Reply &reply) const { return reply.kind == Nak || (reply.kind == Stx) == isData; }
    };

    std::map<int, std::deque<Owed>> m_stations; // each with the oldest first
};

} // namespace dam::fx
