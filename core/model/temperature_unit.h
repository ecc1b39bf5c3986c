#pragma once

#include <QStringList>

namespace dam {

enum class TemperatureUnit { Celsius, Fahrenheit, Kelvin };

// As files and the command line name them.
inline QStringList temperatureKeys()
{
    return {"C", "F", "K"};
}

inline QString symbolOf(TemperatureUnit unit)
{
    return QStringList{"°C", "°F", "K"}[int(unit)];
}

constexpr double degreesPerCelsius(TemperatureUnit unit)
{
    return unit == TemperatureUnit::Fahrenheit ? 1.8 : 1;
}

constexpr double zeroCelsiusIn(TemperatureUnit unit)
{
    return unit == TemperatureUnit::Fahrenheit ? 32 : unit == TemperatureUnit::Kelvin ? 273.15 : 0;
}

constexpr double fromCelsius(double celsius, TemperatureUnit unit)
{
    return celsius * degreesPerCelsius(unit) + zeroCelsiusIn(unit);
}

} // namespace dam
