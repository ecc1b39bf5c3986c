#pragma once

#include "core/device/session.h"

namespace dam {

// Remembers one module's settings, to tell which of them a power cycle has taken.
class LostSettings
{
public:
    // Gives those that this poll shows to be lost, with the values that they had. While we feed, a watchdog
    // that goes off counts even if no break was seen.
    Assignments take(const Batch &batch, bool feeding);
    // What we write is not lost. `held` is empty where it was not read back.
    void noteWrite(const PointSpec &point, const Value &held, bool verified);

    // Those that have not been put back, or set to something else, since.
    Assignments pending() const;
    qsizetype pendingCount() const { return qsizetype(m_lost.size()); }
    void dismiss() { m_lost.clear(); }

private:
    std::map<const PointSpec *, Value> m_known;
    std::map<const PointSpec *, Value> m_lost;
};

// "Watchdog timeout (was 1,000 ms); Counter 0 counting (was On)", with the watchdog first.
QString lostSettingsText(Assignments lost, const QString &separator = "; ");

} // namespace dam
