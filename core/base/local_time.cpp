#include "core/base/local_time.h"

#include <QDateTime>

namespace dam {

QString offsetText(int secondsAheadOfUtc)
{
    return (secondsAheadOfUtc < 0 ? '-' : '+') +
           QTime(0, 0).addSecs(std::abs(secondsAheadOfUtc)).toString("HH:mm");
}

QString zoneText(qint64 time)
{
    const QDateTime local = QDateTime::fromMSecsSinceEpoch(time);
    const QString name = local.timeZoneAbbreviation();
    const bool isShort = name.size() <= 5 && name.size() >= 3 && name[0].isUpper();
    return isShort ? name : "UTC" + offsetText(local.offsetFromUtc());
}

QString localTimeText(qint64 time, const char *format)
{
    return QDateTime::fromMSecsSinceEpoch(time).toString(format) + ' ' + zoneText(time);
}

bool isRepeatedTime(qint64 time)
{
    const auto offsetAt = [](qint64 moment) {
        return QDateTime::fromMSecsSinceEpoch(moment).offsetFromUtc() * 1000LL;
    };
    constexpr qint64 nearMs = 3 * 3'600'000LL;
    const qint64 putBack = offsetAt(time - nearMs) - offsetAt(time + nearMs);
    return putBack > 0 && offsetAt(time - putBack) != offsetAt(time + putBack);
}

} // namespace dam
