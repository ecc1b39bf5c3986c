#pragma once

#include <optional>

namespace dam {

// By IEC 60751, to a thousandth of a degree. Nothing outside its -200 to 850 °C.
std::optional<double> pt100Celsius(double ohms);

} // namespace dam
