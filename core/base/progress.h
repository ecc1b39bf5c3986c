#pragma once

#include <functional>

namespace dam {

// Long work calls it with a fraction from 0 to 1. False cancels. It may be empty.
using Progress = std::function<bool(double)>;

// For a step that takes the work from one fraction to another. It is never empty.
inline Progress partOf(const Progress &whole, double from, double to)
{
    return [=](double done) { return !whole || whole(from + done * (to - from)); };
}

} // namespace dam
