#pragma once

#include "core/recording/band_watch.h"
#include "core/report/findings.h"

namespace dam {

// Follows one probe of a soak through the polls.
class ProbeWalk
{
public:
    ProbeWalk(const SoakFindings &soak, Limits band);

    void take(const Poll &poll, PointValue value);

private:
    friend class SoakSearch;

    void closeRoom(qint64 until);

    TimeSpan m_window;
    qint64 m_forMs;
    BandWatch m_watch;
    QList<TimeSpan> m_inside;
    QList<TimeSpan> m_rooms; // long enough for the soak, with no reading outside the band
    qint64 m_roomFrom;
};

// Finds when all probes were inside together.
class SoakSearch
{
public:
    explicit SoakSearch(const SoakFindings &soak);

    // After its last poll.
    void add(ProbeWalk probe, const QList<TimeSpan> &gaps);
    // It is inconclusive if it fails only for want of readings.
    SoakFindings result(bool probesAreMissing) const;

private:
    SoakFindings m_soak;
    bool m_hasProbes = false;
    QList<TimeSpan> m_inside;
    QList<TimeSpan> m_rooms;
    QList<TimeSpan> m_gaps; // longer than allowed
};

} // namespace dam
