#pragma once

#include <QString>

// What a point's name tells where its model is not at hand, as in a recording.
namespace dam {

// The raw number behind an analog reading.
bool namesRawNumber(const QString &name);
// A count, unless its counter measures a frequency.
bool namesCount(const QString &name);
// Of such a count: the setting that says what it measures, and its overflow flag. It may have neither.
QString modeNameOf(const QString &count);
QString overflowNameOf(const QString &count);
// The point that stands for its channel.
bool namesChannel(const QString &name);

} // namespace dam
