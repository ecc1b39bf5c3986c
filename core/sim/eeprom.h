#pragma once

#include "core/sim/cable.h"
#include "core/sim/quirks.h"

#include <QHostAddress>

namespace dam::sim {

// Eight files, kept in the byte order in which the version string reads right.
class Eeprom
{
public:
    static constexpr int fileCount = 8;
    static constexpr int fileSize = 1024;

    Eeprom(const QByteArray &name, int serial, const Quirks &quirks);

    static bool holds(int file, qsizetype offset, qsizetype size);
    QByteArray bytes(int file, int offset, int size) const;
    void setBytes(int file, int offset, const QByteArray &bytes);
    bool isBlank(int file, int offset, int size) const;

    // Converts whole words between the stored order and the wire's, in either direction.
    QByteArray reordered(QByteArray bytes) const;
    // A word has the value that it has on the wire.
    quint16 word(int file, int offset) const;
    void setWord(int file, int offset, quint16 value);

    // File 1. Only the later layout has a port.
    void storeNetwork(const QHostAddress &address, quint16 port);
    StoredNetwork storedNetwork(quint16 usualPort) const;

private:
    bool m_swapped;
    Quirks::Layout m_layout;
    QByteArray m_mac;
    QByteArray m_bytes{fileCount * fileSize, '\xFF'};
};

} // namespace dam::sim
