#pragma once

#include <QString>

namespace dam {

// "40 s", "12 min", "3 h 5 min", "4 days"
QString durationText(qint64 seconds);

// Control characters, which a terminal or a log would act on, become '?'.
QString printable(QString text);

// A name that is one plain file's on Linux and on Windows, whatever the text. Its suffix is kept.
QString safeFileName(QString text);

} // namespace dam
