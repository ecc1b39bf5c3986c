#pragma once

#include <QList>
#include <QString>

namespace dam {

struct Tick {
    double position = 0;
    QString label;

    bool operator==(const Tick &) const = default;
};

// At most `most` round numbers within the range, but two at least, or they would give no scale.
QList<Tick> valueTicks(double min, double max, int most);
// Round local times; positions are ms since the epoch. One that the clock shows twice has its zone.
QList<Tick> timeTicks(qint64 from, qint64 to, int most);
// Round times since the origin, as "+1:30:00".
QList<Tick> elapsedTicks(qint64 from, qint64 to, qint64 origin, int most);
QString elapsedText(qint64 ms, bool withMs);

} // namespace dam
