#include "core/model/sample.h"

#include <QDateTime>

namespace dam {

std::optional<double> toNumber(const Value &value)
{
    if (const auto *on = std::get_if<bool>(&value))
        return *on ? 1 : 0;
    if (const auto *number = std::get_if<double>(&value))
        return *number;
    return std::nullopt;
}

QString qualityKey(Quality quality)
{
    switch (quality) {
    case Quality::Good:
        return "good";
    case Quality::Limit:
        return "limit";
    case Quality::Invalid:
        return "invalid";
    case Quality::Stale:
        return "stale";
    case Quality::Offline:
        break;
    }
    return "offline";
}

QString isoTime(qint64 time)
{
    return QDateTime::fromMSecsSinceEpoch(time).toUTC().toString(Qt::ISODateWithMs);
}

} // namespace dam
