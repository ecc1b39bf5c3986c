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

// An IPv4 address of this computer.
struct Adapter {
    QString name;
    quint32 ip = 0;
    quint32 mask = 0;

    bool reaches(quint32 address) const { return (address & mask) == (ip & mask); }
    // Its subnet, or the /24 around it where that is too large to scan.
    QString range() const;
};

// Those that are up, loopback aside.
QList<Adapter> localAdapters();

} // namespace dam
