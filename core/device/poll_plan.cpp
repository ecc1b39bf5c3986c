#include "core/device/poll_plan.h"

#include "core/device/read.h"

namespace dam {

Points PollPlan::all() const
{
    Points points = everyPoll;
    points.insert(points.end(), everySecond.begin(), everySecond.end());
    points.insert(points.end(), onArrival.begin(), onArrival.end());
    return points;
}

PollPlan PollPlan::everything(const ModelSpec &model)
{
    PollPlan plan;
    for (const PointSpec *point : model.select(&PointSpec::isReadable)) {
        const bool isScale = std::ranges::count(model.points, point->name, &PointSpec::scale) > 0;
        (point->isLive() || isScale ? plan.everyPoll
         : isOptional(*point)       ? plan.onArrival
                                    : plan.everySecond)
            .push_back(point);
    }
    return plan;
}

} // namespace dam
