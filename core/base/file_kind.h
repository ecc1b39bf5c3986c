#pragma once

#include "core/base/error.h"

namespace dam {

// Fails if the file there is a recording, or another kind of our files than `replacement`, of which the start
// will do unless it is JSON.
Result<> checkReplaceable(const QString &path, const QByteArray &replacement);

} // namespace dam
