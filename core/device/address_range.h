#pragma once

#include "core/base/error.h"

#include <QStringList>

#include <vector>

namespace dam {

constexpr int mostScanAddresses = 65536;

// Each is "10.0.0.0/24", "10.0.0.5-10.0.0.20", "10.0.0.5-20" or one address. A subnet's own and broadcast
// addresses are left out. The result is sorted, with each address once.
Result<std::vector<quint32>> parseRanges(const QStringList &ranges);

// "0-31", "3" or "1,4,8-11".
Result<QList<int>> parseStations(const QString &text);

} // namespace dam
