// A report's sentences. Its tables are in report_tables.cpp.
#include "core/report/report_text.h"

#include "core/base/text.h"
#include "core/recording/captions.h"

#include <set>

namespace dam {
namespace {

constexpr int mostNamed = 4;

QString someOf(const QStringList &names)
{
    return shortList(names, QObject::tr("; "), mostNamed);
}

} // namespace

ReportText::ReportText(const Findings &findings, TemperatureUnit unit) : m_findings(findings), m_unit(unit)
{
    for (const PointFindings &point : findings.points) {
        if (!point.isChosen)
            continue;
        m_points << &point;
        m_hasOneModule &= point.moduleId == m_points.first()->moduleId;
    }
}

QString ReportText::caption(const PointFindings &point) const
{
    const QString own = pointCaption(*point.module, point.point.name);
    return m_hasOneModule ? own : QObject::tr("%1: %2").arg(point.module->name, own);
}

QString ReportText::culprits(Verdict verdict) const
{
    QStringList names;
    for (const PointFindings *point : m_points) {
        if (point->verdict() == verdict && names.size() <= mostNamed)
            names << caption(*point);
    }
    return someOf(names);
}

QString ReportText::soakSentence() const
{
    const SoakFindings &soak = *m_findings.soak;
    const QString needed = exactDurationText(soak.rule.forMs);
    if (!soak.held)
        return QObject::tr("The probes were never read inside the band together; %1 is required.")
            .arg(needed);
    const QString held = exactDurationText(soak.held->length());
    if (soak.held->length() >= soak.rule.forMs)
        return QObject::tr("The probes were inside the band together for %1; %2 is required.")
            .arg(held, needed);
    const QString tooShort =
        QObject::tr("The probes were inside the band together for only %1; %2 is required.")
            .arg(held, needed);
    return soak.verdict == Verdict::Fail
               ? tooShort
               : tooShort + ' ' + QObject::tr("The remaining time may lie in a gap in the data.");
}

// Of the allowed gaps inside the soak.
QString ReportText::gapSentence() const
{
    std::set<std::pair<qint64, qint64>> gaps;
    qint64 longestMs = 0;
    for (const PointFindings *point : m_points) {
        for (const TimeSpan each :
             point->band.isSet() && m_findings.soak->held ? point->gaps : QList<TimeSpan>()) {
            if (each.common(*m_findings.soak->held).length() <= 0)
                continue;
            gaps.emplace(each.from, each.to);
            longestMs = std::max(longestMs, each.length());
        }
    }
    return gaps.empty() ? QString()
                        : QObject::tr("Gaps in that time: %1, the longest %2; up to %3 is allowed.")
                              .arg(QString::number(gaps.size()), exactDurationText(longestMs),
                                   exactDurationText(m_findings.soak->rule.maxGapMs));
}

// What is wrong comes first.
QString ReportText::reason() const
{
    QStringList leftOut;
    for (const PointFindings &point : m_findings.points) {
        if (!point.isChosen && point.verdict() == Verdict::Fail && leftOut.size() <= mostNamed)
            leftOut << QObject::tr("%1: %2").arg(point.module->name,
                                                 pointCaption(*point.module, point.point.name));
    }
    const QString failed = culprits(Verdict::Fail);
    const QString doubtful = failed.isEmpty() ? culprits(Verdict::Inconclusive) : QString();
    QStringList sentences;
    if (!failed.isEmpty())
        sentences << QObject::tr("Outside its limits: %1.").arg(failed);
    if (!leftOut.isEmpty())
        sentences << QObject::tr("Left out of this report, and outside its recorded limits: %1.")
                         .arg(someOf(leftOut));
    if (!m_findings.missing.isEmpty())
        sentences << QObject::tr("No data was recorded for: %1.").arg(someOf(m_findings.missing));
    if (m_findings.soak)
        sentences << soakSentence() << gapSentence();
    if (!doubtful.isEmpty())
        sentences << QObject::tr(
                         "No reading was outside its limits, but a gap in the data could hide one: %1.")
                         .arg(doubtful);
    else if (failed.isEmpty() && !culprits(Verdict::Pass).isEmpty())
        sentences << QObject::tr("Every reading in this report was within its limits.");
    if (m_findings.verdict() == Verdict::NoLimits)
        sentences << QObject::tr("No limits were set for the points in this report.");
    else if (m_findings.mayLackItsEnd)
        sentences << QObject::tr("Part of the recording may be missing.");
    sentences.removeAll(QString());
    return sentences.join(' ');
}

QString ReportText::omissions() const
{
    const auto others = m_findings.missingAndUnchosen +
                        std::ranges::count(m_findings.points, false, &PointFindings::isChosen);
    QStringList sentences;
    if (others > 0)
        sentences
            << QObject::tr("Points with recorded limits that are left out of this report: %1.").arg(others);
    if (m_findings.leavesOutSoak)
        sentences << QObject::tr("A recorded soak of other points is not in this verdict.");
    return sentences.join(' ');
}

QString ReportText::method() const
{
    QStringList sentences;
    if (m_findings.verdict() != Verdict::NoLimits)
        sentences
            << (m_findings.rulesAreTyped
                    ? QObject::tr("The rules were given for this report, in place of any in the recording.")
                    : QObject::tr(
                          "The rules are those in the recording, each for the time in which it was set."));
    if (m_findings.allowance.ms > 0)
        sentences
            << QObject::tr("Gaps of up to %1 are allowed.").arg(exactDurationText(m_findings.allowance.ms));
    if (std::ranges::all_of(m_points, [](const PointFindings *point) { return point->gaps.isEmpty(); }))
        sentences << QObject::tr("There is no gap.");
    sentences << QObject::tr(
        "Coverage is the percentage of time between two successful polls in a row. Within is the percentage "
        "of that time inside the limits. Changes between two polls are not detected.");
    return sentences.join(' ');
}

} // namespace dam
