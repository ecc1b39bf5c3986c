#include "core/report/analysis.h"

#include "core/recording/poll_cursor.h"
#include "core/report/analysis_plan.h"
#include "core/report/point_walk.h"
#include "core/report/soak_search.h"

#include <span>

namespace dam {
namespace {

using ModulePoints = std::span<PointFindings>;

QStringList namesOf(ModulePoints points)
{
    QStringList names;
    for (const PointFindings &f : points)
        names << f.point.name;
    return names;
}

// Calls `visit` with each module's points, and a function that it asks at each poll whether to go on.
template <typename Visit>
bool forEachModule(QList<PointFindings> &points, TimeSpan span, const Progress &progress, Visit visit)
{
    const ModulePoints all(points.data(), points.size());
    for (size_t first = 0, end = 0; first < all.size(); first = end) {
        while (end < all.size() && all[end].moduleId == all[first].moduleId)
            ++end;
        qint64 polls = 0;
        bool goesOn = true;
        const auto mayGoOn = [&](qint64 time) {
            const double own = double(time - span.from) / double(span.length() + 1);
            if (progress && polls++ % 4096 == 0)
                goesOn = progress((double(first) + own * double(end - first)) / double(all.size()));
            return goesOn;
        };
        visit(all.subspan(first, end - first), mayGoOn);
        if (!goesOn)
            return false;
    }
    return true;
}

void walkModule(const Recording &recording, const Findings &plan, ModulePoints points, SoakSearch *search,
                const std::function<bool(qint64)> &mayGoOn)
{
    const RecordedModule &module = *recording.module(points[0].moduleId);
    const int intervalMs = module.during(plan.span).first().second->intervalMs;
    QStringList names = namesOf(points);
    std::vector<PointWalk> walks;
    std::vector<std::pair<size_t, ProbeWalk>> probes;
    std::vector<size_t> counts;
    for (size_t i = 0; i < points.size(); ++i) {
        walks.emplace_back(&points[i], plan.span, plan.allowance, intervalMs);
        if (points[i].band.isSet())
            probes.emplace_back(i, ProbeWalk(*plan.soak, points[i].band));
        if (points[i].point.counting)
            names << Formula{Formula::Total, {names[qsizetype(counts.emplace_back(i))]}}.name();
    }
    for (ValueCursor cursor(recording, module, plan.span, names);
         cursor.next() && mayGoOn(cursor.poll().time);) {
        const std::vector<PointValue> &values = cursor.values();
        for (size_t i = 0; i < walks.size(); ++i)
            walks[i].take(cursor.poll(), values[i]);
        for (auto &[i, probe] : probes)
            probe.take(cursor.poll(), values[i]);
        for (size_t k = 0; k < counts.size(); ++k) {
            if (const PointValue total = values[points.size() + k]; total.isGood())
                points[counts[k]].total = total.number;
        }
    }
    std::ranges::for_each(walks, &PointWalk::end);
    for (auto &[i, probe] : probes)
        search->add(std::move(probe), points[i].gaps);
}

// A total counts from the span's start, also inside the soak.
void measureSoak(const Recording &recording, TimeSpan span, TimeSpan held, ModulePoints points,
                 const std::function<bool(qint64)> &mayGoOn)
{
    if (std::ranges::none_of(points, &Limits::isSet, &PointFindings::band))
        return;
    const QStringList names = namesOf(points);
    const bool hasTotal = std::ranges::any_of(names, [](const QString &name) {
        return Formula::parse(name).value_or(Formula()).kind == Formula::Total;
    });
    ValueCursor cursor(recording, *recording.module(points[0].moduleId),
                       {hasTotal ? span.from : held.from, held.to}, names);
    while (cursor.next() && mayGoOn(std::max(cursor.poll().time, held.from))) {
        for (size_t i = 0; i < points.size() && held.contains(cursor.poll().time); ++i)
            points[i].inSoak.add(cursor.values()[i].goodNumber());
    }
}

} // namespace

Error reportCancelled()
{
    return {Cause::Closed, QObject::tr("The report was cancelled.")};
}

Result<Findings> analyse(const Recording &recording, const Criteria &criteria, const Progress &progress)
{
    Result<Findings> planned = planAnalysis(recording, criteria);
    if (!planned)
        return planned;
    Findings &all = *planned;
    const double firstPass = all.soak ? 0.6 : 1;
    SoakSearch search(all.soak.value_or(SoakFindings()));
    if (!forEachModule(all.points, all.span, partOf(progress, 0, firstPass),
                       [&](ModulePoints points, const auto &mayGoOn) {
                           walkModule(recording, all, points, &search, mayGoOn);
                       }))
        return fail(reportCancelled());
    if (all.soak)
        all.soak = search.result(!all.missing.isEmpty());
    if (all.soak && all.soak->verdict == Verdict::Fail && all.mayLackItsEnd &&
        all.soak->window.to == all.span.to)
        all.soak->verdict = Verdict::Inconclusive;
    if (const std::optional<TimeSpan> held = all.soak ? all.soak->held : std::nullopt;
        held && !forEachModule(all.points, *held, partOf(progress, firstPass, 1),
                               [&](ModulePoints points, const auto &mayGoOn) {
                                   measureSoak(recording, all.span, *held, points, mayGoOn);
                               }))
        return fail(reportCancelled());
    return recording.status().map([&] { return all; });
}

} // namespace dam
