#pragma once

#include "core/families/watchdog.h"
#include "core/workspace/guarded_write.h"
#include <QDeadlineTimer>

// An output that this program switches for a time, and puts back.
namespace dam {

constexpr int longestTimedMs = 86'400'000;
constexpr int mostTimedCycles = 1'000'000;

struct TimedRequest {
    const PointSpec *point = nullptr;
    int onMs = 1000;
    int offMs = 1000;
    int cycles = 1;
    bool endsAsFound = false; // so one that is on goes off for `onMs`
    QStringList accepted;     // as in a WriteRequest

    Result<> check() const;
};

struct TimedProgress {
    const PointSpec *point = nullptr;
    int done = 0; // whole cycles
    int cycles = 1;
    bool isSwitched = false; // as read back
    bool endsOn = false;
    QDeadlineTimer halfEnds; // while it is switched

    bool operator==(const TimedProgress &) const = default;
};

struct TimedOutcome {
    QStringList warnings; // that were not accepted, so that nothing was sent
    int done = 0;
    bool endsOn = false;
    bool wasSwitched = false;
    bool isLeftSwitched = false; // or may be
    // Why it ended early, unless it was stopped. After a failure to put the output back, that one.
    std::optional<WriteResult> failure;

    QString text(const TimedRequest &request, const Naming &naming) const;
};

// What the user must know beforehand. The state has the watchdog's flags and the output's safe state.
QString lostLinkWarning(const Snapshot &state, const PointSpec &output);

} // namespace dam
