#pragma once

#include "core/device/identity.h"

namespace dam {

// What is known about a module and how, as rows of a heading and a text.
QList<QStringList> identityRows(const Connection &connection, const Identity &identity);

} // namespace dam
