#pragma once

#include <QString>

// What a point's name tells where its model is not at hand, as in a recording.
namespace dam {

// The raw number behind an analog reading.
bool namesRawNumber(const QString &name);
// A count, unless its counter measures a frequency.
bool namesCount(const QString &name);
// The point that stands for its channel.
bool namesChannel(const QString &name);

} // namespace dam
