#pragma once

#include "core/base/error.h"
#include "core/model/point.h"

// From an analog input's raw number to its value.
namespace dam {

struct AnalogValue {
    double number = 0;      // within the range
    bool isAtLimit = false; // the true value may lie beyond
};

// `rawScale` is a value of Guess::RawScale.
Result<AnalogValue> temperatureOf(quint32 raw, const Choice &range, const QString &rawScale,
                                  int registers = 2);

// An end of the range is a limit unless its value is 0, which is a usual reading of a voltage or a current.
// The value keeps two digits beyond the `decimals` that are shown.
Result<AnalogValue> scaledValue(quint32 raw, const Choice &range, const RawFormat &format, int decimals);

// For a PLC: the value is raw × gain + offset, where raw is read from the first so many registers.
struct LinearForm {
    int registers = 1;
    bool isSigned = false;
    double gain = 1;
    double offset = 0;
};

LinearForm temperatureForm(const Choice &range, const QString &rawScale, int registers);
LinearForm scaledForm(const Choice &range, const RawFormat &format);

} // namespace dam
