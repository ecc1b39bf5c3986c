#pragma once

#include <QString>

// Times, in ms since the epoch, as this computer's clock shows them.
namespace dam {

// "CEST", or "UTC+08:00" where the system has no short name.
QString zoneText(qint64 time);
// "+08:00"
QString offsetText(int secondsAheadOfUtc);
// With its zone.
QString localTimeText(qint64 time, const char *format = "yyyy-MM-dd HH:mm:ss");
// Whether the clock shows this time twice, as it is put back.
bool isRepeatedTime(qint64 time);

} // namespace dam
