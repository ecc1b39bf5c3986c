#include "core/report/report_text.h"

#include "core/base/local_time.h"
#include "core/base/text.h"
#include "core/recording/captions.h"

#include <QLocale>

namespace dam {
namespace {

constexpr int mostMarksListed = 2000;

// Rounded down, so that 100 means all of it.
QString percent(qint64 part, qint64 whole)
{
    return whole <= 0 ? "—"
                      : QLocale().toString(std::floor(double(part) * 10000 / double(whole)) / 100, 'f', 2);
}

// With more decimals where the usual ones would put it back inside a limit.
QString readingText(const TrendLine &line, double value, const Limits &limits = {})
{
    int decimals = line.decimals;
    const auto rounded = [&] {
        const double scale = std::pow(10, decimals);
        return (std::round(line.scaled(value) * scale) / scale - line.offset) / line.gain;
    };
    while (decimals < 6 && limits.excess(value) > 0 && limits.excess(rounded()) == 0)
        ++decimals;
    return QLocale().toString(line.scaled(value), 'f', decimals);
}

} // namespace

QStringList ReportText::figures(const PointFindings &point, const Extent &extent) const
{
    const TrendLine line = point.point.line(m_unit);
    if (extent.count == 0)
        return {"—", "—", "—"};
    const Limits limits = point.limits.size() == 1 ? point.limits[0].limits : Limits();
    const bool isTotal = Formula::parse(line.point).value_or(Formula()).kind == Formula::Total;
    const QString mean = line.digital ? QObject::tr("%1% on").arg(percent(qint64(extent.sum), extent.count))
                         : !line.isCount && !isTotal ? readingText(line, extent.mean())
                         : std::isnan(point.total) || &extent == &point.inSoak
                             ? "—"
                             : QObject::tr("total %1").arg(readingText(line, point.total));
    return {readingText(line, extent.min, limits), readingText(line, extent.max, limits), mean};
}

// With the one that held at the span's end. Earlier ones are among the changes.
QString ReportText::withCorrection(const PointFindings &point) const
{
    if (!point.point.corrected)
        return caption(point);
    const int place = point.module->placeOf(point.point.name);
    return (QObject::tr("%1, corrected").arg(caption(point)) + ' ' +
            (place < 0 ? QString() : conversionText(point.module->points[place], m_unit)))
        .trimmed();
}

Rows ReportText::soak() const
{
    Rows rows{{QObject::tr("Start"), QObject::tr("End"), QObject::tr("Duration"), QObject::tr("Required"),
               QObject::tr("Verdict")}};
    if (const std::optional<SoakFindings> &soak = m_findings.soak)
        rows << (soak->held ? QStringList{localTimeText(soak->held->from), localTimeText(soak->held->to),
                                          exactDurationText(soak->held->length())}
                            : QStringList(3, "—")) +
                    QStringList{exactDurationText(soak->rule.forMs), verdictText(soak->verdict)};
    return rows;
}

Rows ReportText::probes() const
{
    Rows rows{{QObject::tr("Probe"), QObject::tr("Unit"), QObject::tr("Band"), QObject::tr("Ceiling"),
               QObject::tr("Min"), QObject::tr("Max"), QObject::tr("Mean")}};
    for (const PointFindings *point : m_points) {
        const TrendLine line = point->point.line(m_unit);
        if (point->band.isSet())
            rows << QStringList{withCorrection(*point), line.unit, limitsText(point->band, line),
                                limitsText({{}, m_findings.soak->rule.ceiling}, line)} +
                        figures(*point, point->inSoak);
    }
    return rows;
}

QString ReportText::limitsCell(const PointFindings &point) const
{
    constexpr int mostShown = 3;
    QStringList texts;
    for (const TimedLimits &each : point.limits.mid(0, mostShown))
        texts << limitsText(each.limits, point.point.line(m_unit));
    const qint64 slackMs = gapLimitMs(point.module->intervalMs);
    if (point.limits.size() > mostShown)
        texts << "…";
    else if (point.limits.size() == 1 && point.limits[0].span.length() < m_findings.span.length() - slackMs)
        texts << QObject::tr("part of the time");
    return texts.join('\n');
}

Rows ReportText::readings() const
{
    Rows rows{{QObject::tr("Point"), QObject::tr("Unit"), QObject::tr("Min"), QObject::tr("Max"),
               QObject::tr("Mean"), QObject::tr("Coverage %"), QObject::tr("Limits"), QObject::tr("Within %"),
               QObject::tr("Verdict")}};
    for (const PointFindings *point : m_points) {
        rows << QStringList{withCorrection(*point), point->point.line(m_unit).unit} +
                    figures(*point, point->extent);
        rows.last() << percent(point->coveredMs, m_findings.span.length());
        if (!point->limits.isEmpty())
            rows.last() << limitsCell(*point) << percent(point->withinMs, point->limitedMs)
                        << verdictText(point->verdict());
    }
    return rows;
}

// A module's points share a row where they share the gap.
Rows ReportText::gaps() const
{
    std::map<std::tuple<qint64, qint64, int>, QList<const PointFindings *>> all;
    QHash<int, int> pointsOfModule;
    for (const PointFindings *point : m_points) {
        ++pointsOfModule[point->moduleId];
        for (const TimeSpan each : point->gaps)
            all[{each.from, each.to, point->moduleId}] << point;
    }
    Rows rows{{QObject::tr("Module"), QObject::tr("Points"), QObject::tr("From"), QObject::tr("Duration")}};
    if (m_findings.allowance.ms > 0)
        rows[0] << QObject::tr("Allowed");
    for (const auto &[key, points] : all) {
        const TimeSpan span{std::get<0>(key), std::get<1>(key)};
        QStringList captions{QObject::tr("all")};
        if (points.size() < pointsOfModule[points[0]->moduleId] || points.size() == 1) {
            captions.clear();
            for (const PointFindings *point : points)
                captions << pointCaption(*point->module, point->point.name);
        }
        rows.append({points[0]->module->name, captions.join(QObject::tr(", ")), localTimeText(span.from),
                     exactDurationText(span.length()),
                     m_findings.allowance.allows(span) ? QObject::tr("yes") : QObject::tr("no")});
    }
    return rows;
}

Rows ReportText::excursions() const
{
    Rows rows{{QObject::tr("Point"), QObject::tr("From"), QObject::tr("Duration"), QObject::tr("Peak"),
               QObject::tr("Limits")}};
    for (const PointFindings *point : m_points) {
        const TrendLine line = point->point.line(m_unit);
        const QString name = point->excursions.isEmpty() ? QString() : caption(*point);
        for (const Excursion &each : point->excursions)
            rows.append({each.atRangeEnd ? name + '\n' + QObject::tr("out of range or open wire") : name,
                         localTimeText(each.span.from), exactDurationText(each.span.length()),
                         readingText(line, each.peak, each.limits),
                         limitsText(each.limits, line) + ' ' + line.unit});
        if (point->excursionCount > point->excursions.size())
            rows.append(
                {name, QObject::tr("And %1 more.").arg(point->excursionCount - point->excursions.size())});
    }
    return rows;
}

Rows ReportText::marks(const QList<Mark> &marks, const QString &heading) const
{
    Rows rows{{QObject::tr("Time"), QObject::tr("Module"), heading}};
    const bool listsAll = marks.value(0).kind == "change";
    for (const Mark &mark : listsAll ? marks : marks.mid(0, mostMarksListed))
        rows.append({localTimeText(mark.time), mark.module, mark.text});
    if (rows.size() <= marks.size())
        rows.append({{}, {}, QObject::tr("And %1 more.").arg(marks.size() - mostMarksListed)});
    return rows;
}

// As they were at the span's end.
Rows ReportText::modules(const QList<const RecordedModule *> &modules) const
{
    Rows rows{{QObject::tr("Module"), QObject::tr("Model") + '\n' + QObject::tr("Address"), "ID\nMAC",
               QObject::tr("Firmware") + '\n' + QObject::tr("Poll interval"), QObject::tr("Settings")}};
    for (const RecordedModule *module : modules) {
        const ModuleDescription &last = *module->at(m_findings.span.to);
        QStringList settings;
        for (const QString &setting : last.settings.keys())
            settings << QObject::tr("%1: %2").arg(pointCaption(last, setting), choiceCaption(last, setting));
        if (!last.assumptions.isEmpty())
            settings << QObject::tr("%1: %2").arg(QObject::tr("Assumptions"), last.assumptions);
        rows.append(
            {last.simulated ? last.name + ' ' + QObject::tr("(simulated)") : last.name,
             last.model + '\n' + (last.target.size() > 24 ? "…" + last.target.right(22) : last.target),
             last.serial + '\n' + last.mac, last.firmware + '\n' + QObject::tr("%1 ms").arg(last.intervalMs),
             settings.join('\n')});
    }
    return rows;
}

} // namespace dam
