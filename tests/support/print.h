#pragma once

#include <QByteArray>
#include <QString>

#include <ostream>

// GoogleTest finds these by name, and prints Qt's strings as text in a failure.
inline void PrintTo(const QString &text, std::ostream *out)
{
    *out << '"' << text.toStdString() << '"';
}

inline void PrintTo(const QByteArray &bytes, std::ostream *out)
{
    *out << bytes.toHex(' ').toStdString();
}
