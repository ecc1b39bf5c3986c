#pragma once

#include "core/model/model.h"

namespace dam {

struct PollPlan {
    Points everyPoll;
    Points everySecond; // with the first poll after each second
    Points seldom;      // optional points: on arrival, after a write, and every few seconds

    Points all() const;

    // These points in every poll, and what supervision needs beside them: the settings, the watchdog's flags
    // and the calibration.
    static PollPlan around(const ModelSpec &model, const Points &wanted);
    // Inputs and outputs in every poll, and the rest as seldom as will do.
    static PollPlan everything(const ModelSpec &model);
};

} // namespace dam
