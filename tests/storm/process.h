#pragma once

#include <QtGlobal>

namespace dam::test {

// Allocated and not yet freed.
qint64 heapBytes();

} // namespace dam::test
