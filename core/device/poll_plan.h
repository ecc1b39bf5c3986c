#pragma once

#include "core/model/model.h"

namespace dam {

struct PollPlan {
    Points everyPoll;
    Points everySecond; // with the first poll after each second
    Points onArrival;   // when the module comes online, and after a procedure

    Points all() const;

    // Inputs and outputs in every poll, and the rest as seldom as will do.
    static PollPlan everything(const ModelSpec &model);
};

} // namespace dam
