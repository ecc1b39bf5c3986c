// A report's sentences. Its tables are in report_tables.cpp.
#include "core/report/report_text.h"

#include "core/base/text.h"
#include "core/recording/captions.h"

namespace dam {
namespace {

constexpr int mostNamed = 4;

QString shortList(const QStringList &names)
{
    return (names.size() > mostNamed ? names.mid(0, mostNamed) << "…" : names).join(QObject::tr("; "));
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
    return shortList(names);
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
               : tooShort + ' ' + QObject::tr("A gap in the data may hide the rest.");
}

QString ReportText::reason() const
{
    QStringList sentences;
    if (m_findings.soak)
        sentences << soakSentence();
    const QString failed = culprits(Verdict::Fail);
    const QString doubtful = culprits(Verdict::Inconclusive);
    if (!failed.isEmpty())
        sentences << QObject::tr("Outside its limits: %1.").arg(failed);
    else if (!doubtful.isEmpty())
        sentences << QObject::tr(
                         "No reading was outside its limits, but a gap in the data could hide one: %1.")
                         .arg(doubtful);
    else if (!culprits(Verdict::Pass).isEmpty())
        sentences << QObject::tr("Every reading was within its limits.");
    if (!m_findings.missing.isEmpty())
        sentences << QObject::tr("Nothing was recorded of: %1.").arg(shortList(m_findings.missing));
    if (sentences.isEmpty())
        return QObject::tr("No limits were set.");
    if (m_findings.mayLackItsEnd)
        sentences << QObject::tr("The end of the recording may be missing.");
    return sentences.join(' ');
}

QString ReportText::omissions() const
{
    int others = m_findings.missingAndUnchosen;
    int failed = 0;
    for (const PointFindings &point : m_findings.points) {
        others += point.isChosen ? 0 : 1;
        failed += !point.isChosen && point.verdict() == Verdict::Fail ? 1 : 0;
    }
    QStringList sentences;
    if (others > 0)
        sentences << QObject::tr("Other points with recorded limits are not in this verdict: %1, of which %2 "
                                 "went outside them.")
                         .arg(others)
                         .arg(failed);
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
        "Coverage is the share of the time between polls that both succeeded. Within is the "
        "share of that time inside the limits. What happens between two polls is not seen.");
    return sentences.join(' ');
}

} // namespace dam
