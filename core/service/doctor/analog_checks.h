#pragma once

#include "core/service/doctor/doctor_checks.h"

namespace dam {

QList<Finding> judgeAnalog(const Evidence &evidence);

// What the first channel that has a temperature would read under each value of the guess.
QString readingsUnder(Guess guess, const Evidence &evidence);

} // namespace dam
