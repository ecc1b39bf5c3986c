#pragma once

#include <QByteArray>
#include <QtEndian>

namespace dam::sim {

// Modbus sends the high byte first.
inline quint16 wordAt(const QByteArray &bytes, qsizetype offset)
{
    return qFromBigEndian<quint16>(bytes.constData() + offset);
}

inline QByteArray wordBytes(quint16 word)
{
    return QByteArray(1, char(word >> 8)).append(char(word));
}

} // namespace dam::sim
