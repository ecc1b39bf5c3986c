#pragma once

#include "core/model/model.h"

#include <QList>

// Between a point's value and the module's words.
namespace dam {

using Words = QList<quint16>;

// A point whose words are missing from the image is Invalid, and has no raw number.
Sample decode(const ModelSpec &model, const PointSpec &point, const Image &image, qint64 time);

// `present` is the register as just read; it matters only where the point shares its register.
// The value must have passed parseValue().
Words encode(const PointSpec &point, const Value &value, quint16 present = 0);

} // namespace dam
