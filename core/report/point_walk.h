#pragma once

#include "core/recording/point_reader.h"
#include "core/report/findings.h"

namespace dam {

// Follows one point through a span's polls, and fills in its figures, gaps and excursions.
class PointWalk
{
public:
    // `intervalMs` is the module's at the span's start.
    PointWalk(PointFindings *findings, TimeSpan span, GapAllowance allowance, int intervalMs);

    void take(const Poll &poll, PointValue value);
    void end();

private:
    Limits limitsAt(qint64 time);
    void addGap(qint64 until);
    void followExcursion(qint64 time, PointValue value, const Limits &limits);

    PointFindings *m_findings;
    TimeSpan m_span;
    GapAllowance m_allowance;
    qint64 m_dueWithinMs;
    qint64 m_last;          // reading, or the span's start
    qsizetype m_limits = 0; // the index of those in force, or of the next
    bool m_lastWasRead = false;
    bool m_lastHadLimits = false;
    bool m_failed = false;    // a poll since then
    bool m_sawGapRow = false; // likewise
    bool m_judged = false;
    double m_excess = 0;    // the furthest of the excursion under way
    bool m_isAbove = false; // its side
};

} // namespace dam
