#pragma once

#include <QList>
#include <QString>

namespace dam {

struct Tick {
    double position = 0;
    QString label;

    bool operator==(const Tick &) const = default;
};

// At most `most` round numbers within the range.
QList<Tick> valueTicks(double min, double max, int most);
// Round local times; positions are ms since the epoch.
QList<Tick> timeTicks(qint64 from, qint64 to, int most);

} // namespace dam
