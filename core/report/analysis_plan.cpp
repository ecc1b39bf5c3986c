#include "core/report/analysis_plan.h"

#include "core/families/point_names.h"
#include "core/recording/changes.h"
#include "core/report/chooser.h"

namespace dam {
namespace {

// The modules' periods begin within this of each other when one edit changes them all.
constexpr qint64 oneEditMs = 1000;

struct SoakPart {
    int moduleId = 0;
    Soak soak;
    TimeSpan span;
    bool endsInRemoval = false;
};

std::optional<SoakPart> lastSoakOf(const RecordedModule &module, TimeSpan span)
{
    std::optional<SoakPart> last;
    TimeSpan away{-1, -1};
    for (const auto &[part, description] : module.during(span)) {
        if (description->removed)
            away = part;
        if (!description->soak.isSet() || description->removed)
            continue;
        // Time out of the recording is a gap in the soak, like any other.
        const bool goesOn = last && (last->span.to + 1 == part.from ||
                                     (last->span.to + 1 == away.from && away.to + 1 == part.from));
        if (goesOn && last->soak == description->soak)
            last->span.to = part.to;
        else
            last = {module.id, description->soak, part};
    }
    if (last)
        last->endsInRemoval = last->span.to + 1 == away.from;
    return last;
}

bool isMainPoint(const RecordedPoint &point)
{
    return !point.text && !point.incidental && !namesRawNumber(point.name) &&
           (prominence(point) < 2 || !point.digital);
}

class Planner
{
public:
    Planner(const Recording &recording, const Criteria &criteria, TimeSpan span)
        : m_recording(recording), m_criteria(criteria), m_chooser(recording, span.to),
          m_plan{span, criteria.hasRules()}
    {
    }

    Findings plan()
    {
        chooseSoak();
        m_typed = m_criteria.limits;
        for (const Band &band : m_criteria.soak.ceiling ? m_criteria.soak.bands : QList<Band>())
            m_typed.append({band.of, {{}, m_criteria.soak.ceiling}});
        for (const RecordedModule &module : m_recording.modules())
            addModule(module);
        for (const Band &band : m_criteria.limits + soakBands()) {
            if (!m_found.contains(keyOf(band.of)))
                m_plan.missing << band.of.text();
        }
        m_plan.missing.removeDuplicates();
        const auto hasRule = [](const PointFindings &f) { return !f.limits.isEmpty() || f.band.isSet(); };
        if (m_criteria.points.isEmpty() && std::ranges::any_of(m_plan.points, hasRule))
            m_plan.points.removeIf(std::not_fn(hasRule));
        return m_plan;
    }

private:
    static QString keyOf(const PointChoice &choice)
    {
        return QString::number(choice.moduleId) + choice.text();
    }
    QList<Band> soakBands() const { return m_plan.soak ? m_plan.soak->rule.bands : QList<Band>(); }

    void chooseSoak()
    {
        if (m_criteria.soak.isSet())
            m_plan.soak = {m_criteria.soak, m_plan.span};
        else if (!m_criteria.hasRules())
            m_plan.soak = recordedSoak(m_recording, m_plan.span);
        const auto isChosen = [this](const Band &band) {
            const RecordedModule &module = *m_recording.module(band.of.moduleId);
            return m_chooser.namesIn(m_criteria.points, module).contains(band.of.point);
        };
        // It is all of a recorded soak or none.
        if (m_plan.soak && !m_criteria.hasRules() && !m_criteria.points.isEmpty() &&
            std::ranges::none_of(m_plan.soak->rule.bands, isChosen)) {
            m_plan.leavesOutSoak = true;
            m_plan.soak.reset();
        }
        if (m_plan.soak)
            m_plan.allowance = {m_plan.soak->rule.maxGapMs, m_plan.soak->window};
        if (m_criteria.maxGapMs)
            m_plan.allowance = {*m_criteria.maxGapMs};
        if (m_plan.soak)
            m_plan.soak->rule.maxGapMs = m_plan.allowance.ms;
    }

    QMap<QString, Limits> limitsOn(const RecordedModule &module, const QList<Band> &bands)
    {
        QMap<QString, Limits> all;
        for (const Band &band : bands) {
            for (const QString &name : m_chooser.namesIn({band.of}, module)) {
                all[name].narrow(band.limits);
                m_found << keyOf(band.of);
            }
        }
        return all;
    }

    // A module that is taken out keeps its limits to the end of the span, as it may have left them since.
    QMap<QString, QList<TimedLimits>> recordedLimits(const RecordedModule &module,
                                                     const ModuleDescription &last) const
    {
        QMap<QString, QList<TimedLimits>> history;
        for (const auto &[part, description] : module.during(m_plan.span)) {
            if (description->removed && part.from == m_plan.span.from)
                continue;
            QMap<QString, Limits> limits = alarmLimits(*description, last.points);
            // A soak's probes start cold.
            for (const QString &name : soakLimits(*description, last.points).keys()) {
                limits[name].low.reset();
                limits[name].narrow({{}, description->soak.ceiling});
            }
            for (const auto &[name, each] : limits.asKeyValueRange()) {
                // Before its model was known, a module had the rules for any.
                const bool wasForAny =
                    description->points.isEmpty() && !last.points.isEmpty() && !Recipe::of(name, last.points);
                if (each.isSet() && !wasForAny)
                    appendLimits(history[name], {part, each});
            }
        }
        return history;
    }

    void addSilentModule(const RecordedModule &module, const ModuleDescription &last)
    {
        const auto isFor = [&](const Band &band) { return m_chooser.means(band.of, module); };
        const auto chooses = [&](const PointChoice &choice) { return m_chooser.means(choice, module); };
        const bool hasLimits = !m_criteria.hasRules() && !recordedLimits(module, last).isEmpty();
        const bool isChosen = m_criteria.points.isEmpty() || std::ranges::any_of(m_criteria.points, chooses);
        if ((hasLimits && isChosen) || std::ranges::any_of(m_criteria.limits + soakBands(), isFor))
            m_plan.missing << last.name;
        else if (hasLimits)
            ++m_plan.missingAndUnchosen;
    }

    void addModule(const RecordedModule &module)
    {
        const Description last = module.at(m_plan.span.to);
        qint64 presentMs = 0;
        for (const auto &[part, description] : module.during(m_plan.span))
            presentMs += description->removed ? 0 : part.length() + 1;
        // One that turned out to be another module of the file has left a moment with no polls.
        if (presentMs == 0 ||
            (last->points.isEmpty() && last->removed && presentMs <= gapLimitMs(last->intervalMs)))
            return;
        if (last->points.isEmpty())
            return addSilentModule(module, *last);
        QMap<QString, QList<TimedLimits>> limits =
            m_criteria.hasRules() ? decltype(limits)() : recordedLimits(module, *last);
        const QMap<QString, Limits> typed = limitsOn(module, m_typed);
        for (const auto &[name, each] : typed.asKeyValueRange())
            limits[name] = {{m_plan.span, each}};
        const QMap<QString, Limits> bands = limitsOn(module, soakBands());
        const QStringList chosen = m_chooser.namesIn(m_criteria.points, module);
        QStringList names = chosen;
        for (const RecordedPoint &point : last->points) {
            if (limits.contains(point.name) || bands.contains(point.name) ||
                (m_criteria.points.isEmpty() && isMainPoint(point)))
                names << point.name;
        }
        names += bands.keys() + limits.keys();
        names.removeDuplicates();
        for (const QString &name : std::as_const(names)) {
            const bool isChosen = m_criteria.points.isEmpty() || chosen.contains(name) ||
                                  typed.contains(name) || bands.contains(name);
            const Result<Recipe> recipe = Recipe::of(name, last->points);
            if (recipe && !recipe->result.text)
                m_plan.points.append(
                    {module.id, last, recipe->result, isChosen, limits.value(name), bands.value(name)});
            else if (isChosen && (limits.contains(name) || bands.contains(name)))
                m_plan.missing << last->name + ' ' + name;
            else if (limits.contains(name))
                ++m_plan.missingAndUnchosen;
        }
    }

    const Recording &m_recording;
    const Criteria &m_criteria;
    Chooser m_chooser;
    Findings m_plan;
    QList<Band> m_typed; // limits, and the ceiling
    QSet<QString> m_found;
};

} // namespace

std::optional<SoakFindings> recordedSoak(const Recording &recording, TimeSpan span)
{
    QList<SoakPart> parts;
    for (const RecordedModule &module : recording.modules()) {
        if (const std::optional<SoakPart> part = lastSoakOf(module, span))
            parts << *part;
    }
    if (parts.isEmpty())
        return std::nullopt;
    const SoakPart latest = std::ranges::max(parts, {}, [](const SoakPart &part) { return part.span.to; });
    SoakFindings found{latest.soak, latest.span};
    found.rule.bands.clear();
    for (const SoakPart &part : std::as_const(parts)) {
        const bool endsEarlier = part.span.to < latest.span.to - (latest.span.to == span.to ? 0 : oneEditMs);
        // A module that is just no longer polled stays in the soak, until that is set anew.
        const bool isAbsent =
            endsEarlier && part.endsInRemoval && part.span.to > latest.span.from + oneEditMs;
        // Leaving a module out is a change too.
        if (endsEarlier && !isAbsent) {
            found.window.from = std::max(found.window.from, part.span.to + 1);
            continue;
        }
        found.window = found.window.common({part.span.from, isAbsent ? span.to : part.span.to});
        for (const Band &band : part.soak.bands)
            found.rule.bands.append(
                {{band.of.point, recording.module(part.moduleId)->at(span.to)->name, part.moduleId},
                 band.limits});
    }
    return found;
}

Result<Findings> planAnalysis(const Recording &recording, const Criteria &criteria)
{
    const std::optional<TimeSpan> span = criteria.span ? criteria.span : recording.span();
    if (!span)
        return fail(Cause::BadInput, QObject::tr("%1 holds no polls to report on.").arg(recording.path()));
    return Chooser(recording, span->to).check(criteria.points).map([&] {
        Findings plan = Planner(recording, criteria, *span).plan();
        plan.mayLackItsEnd = !recording.shortfall(*span).isEmpty();
        return plan;
    });
}

} // namespace dam
