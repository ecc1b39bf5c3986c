#include "core/model/pt100.h"

#include <cmath>

namespace dam {
namespace {

double pt100Ohms(double celsius)
{
    const double belowZero = celsius < 0 ? -4.183e-12 * (celsius - 100) * std::pow(celsius, 3) : 0;
    return 100 * (1 + 3.9083e-3 * celsius - 5.775e-7 * celsius * celsius + belowZero);
}

} // namespace

std::optional<double> pt100Celsius(double ohms)
{
    // The standard's table is rounded to 0.01 Ω, which puts its first value just outside.
    double low = -200.02;
    double high = 850.02;
    if (!(ohms >= pt100Ohms(low) && ohms <= pt100Ohms(high)))
        return std::nullopt;
    while (high - low > 1e-5)
        (pt100Ohms((low + high) / 2) < ohms ? low : high) = (low + high) / 2;
    return std::round(low * 1000) / 1000 + 0.0;
}

} // namespace dam
