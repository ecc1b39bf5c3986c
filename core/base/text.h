#pragma once

#include <QString>
#include <QStringList>

#include <QCollator>
#include <optional>

namespace dam {

// Both round down. "40 s", "12 min", "3 h 5 min", "4 days"
QString durationText(qint64 seconds);
// "0.4 s", "29 min 31 s", "30 min", "52 h 0 min 7 s"
QString exactDurationText(qint64 ms);

// The first few, and an ellipsis for the rest.
QString shortList(const QStringList &names, const QString &separator, int most = 3);

// For names that a person reads: "Rack 9" comes before "rack 10".
QCollator nameOrder();

// Control characters, which a terminal or a log would act on, become '?'.
QString printable(QString text);

// A system's message without its full stop, to stand inside a sentence of ours.
QString asClause(QString message);

// Empty if the bytes are not valid in that encoding, or Qt does not know it.
std::optional<QString> decodeStrictly(const char *encoding, const QByteArray &bytes);

// A name that is one plain file's on Linux and on Windows, whatever the text. Its suffix is kept.
QString safeFileName(QString text);

} // namespace dam
