#pragma once

#include "core/model/model.h"

#include <QList>

// Between a point's value and the module's words.
namespace dam {

using Words = QList<quint16>;

// A point whose words are missing from the image is Invalid, and has no raw number.
Sample decode(const ModelSpec &model, const PointSpec &point, const Image &image, qint64 time);

// Whether a choice's raw number is a code of the decimal set.
bool isOtherCode(const PointSpec &point, quint32 raw);

// The shortest decimal that gives the same float, so that 1.1f does not show as 1.100000023841858.
std::optional<double> floatOf(quint32 bits);

// Of a calibration slope's two words, taken low word first: true or false where exactly one order is near 1.
std::optional<bool> slopeIsHighFirst(quint32 raw);

// `present` is the register as just read; it matters only where the point needsPresentWord(). A float goes
// low word first.
// The value must have passed parseValue().
Words encode(const PointSpec &point, const Value &value, quint16 present = 0);

} // namespace dam
