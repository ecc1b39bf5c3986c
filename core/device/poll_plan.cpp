#include "core/device/poll_plan.h"

#include "core/device/read.h"

namespace dam {

Points PollPlan::all() const
{
    Points points = everyPoll;
    points.insert(points.end(), everySecond.begin(), everySecond.end());
    points.insert(points.end(), seldom.begin(), seldom.end());
    return points;
}

PollPlan PollPlan::around(const ModelSpec &model, const Points &wanted)
{
    PollPlan plan{wanted};
    for (const PointSpec &point : model.points) {
        if (std::ranges::count(wanted, &point) > 0)
            continue;
        const bool isFlag = point.kind == Kind::In && point.family == Family::Watchdog;
        if (point.kind == Kind::Expert)
            plan.seldom.push_back(&point);
        else if (isFlag || (point.kind == Kind::Setting && !isOptional(point)))
            plan.everySecond.push_back(&point);
    }
    return plan;
}

PollPlan PollPlan::everything(const ModelSpec &model)
{
    PollPlan plan;
    for (const PointSpec *point : model.select(&PointSpec::isReadable)) {
        (point->isLive() || point->isScale() ? plan.everyPoll
         : isOptional(*point)                ? plan.seldom
                                             : plan.everySecond)
            .push_back(point);
    }
    return plan;
}

} // namespace dam
