#include "core/model/write_order.h"

#include <algorithm>
#include <set>

namespace dam {
namespace {

std::set<const PointSpec *> dependencies(const ModelSpec &model, const PointSpec &point)
{
    std::set<const PointSpec *> found;
    for (const QString &pattern : point.dependsOn) {
        const Points matched = model.match(pattern);
        found.insert(matched.begin(), matched.end());
    }
    return found;
}

bool turnsOn(const Assignment &assignment)
{
    return assignment.point->isEnable && assignment.value != Value(false) &&
           assignment.value != Value(QString("off"));
}

bool mustWait(const ModelSpec &model, const Assignments &remaining, Assignments::const_iterator step)
{
    // Two writes to one point keep their order.
    if (std::any_of(remaining.begin(), step, [&](const Assignment &a) { return a.point == step->point; }))
        return true;
    if (!turnsOn(*step))
        return false;
    const std::set<const PointSpec *> needed = dependencies(model, *step->point);
    return std::ranges::any_of(remaining, [&](const Assignment &a) { return needed.contains(a.point); });
}

} // namespace

Points pointsToReview(const ModelSpec &model, const Assignments &assignments)
{
    std::set<const PointSpec *> wanted;
    for (const Assignment &assignment : assignments) {
        wanted.insert(assignment.point);
        wanted.merge(dependencies(model, *assignment.point));
        if (assignment.point->kind == Kind::Out && model.watchdog)
            wanted.insert({model.watchdog->tripped, model.partOf(*assignment.point, Role::Safe)});
    }
    return model.select(
        [&](const PointSpec &point) { return point.isReadable() && wanted.contains(&point); });
}

Assignments disablesFirst(Assignments assignments)
{
    std::ranges::stable_partition(assignments,
                                  [](const Assignment &a) { return a.point->isEnable && !turnsOn(a); });
    return assignments;
}

std::optional<Objection> objectionTo(const Snapshot &state, const Assignment &assignment)
{
    const PointSpec &point = *assignment.point;
    return point.review ? point.review(state, point, assignment.value) : std::nullopt;
}

tl::expected<WritePlan, Blocked> orderWrites(Snapshot state, Assignments assignments)
{
    WritePlan plan;
    while (!assignments.empty()) {
        std::optional<Blocked> blocked;
        auto step = assignments.cbegin();
        for (; step != assignments.cend(); ++step) {
            if (mustWait(*state.model(), assignments, step))
                continue;
            const std::optional<Objection> objection = objectionTo(state, *step);
            if (!objection || !objection->blocking) {
                if (objection && !plan.warnings.contains(objection->text))
                    plan.warnings << objection->text;
                break;
            }
            if (!blocked)
                blocked = Blocked{step->point, objection->text};
        }
        // Dependencies of enables have no cycle, so some step was reviewed.
        if (step == assignments.cend())
            return tl::unexpected(blocked.value());
        state.assume(*step);
        plan.steps.push_back(*step);
        assignments.erase(step);
    }
    return plan;
}

} // namespace dam
