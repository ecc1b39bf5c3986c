#pragma once

#include "core/base/error.h"

#include <QList>

#include <optional>

namespace dam {

constexpr quint16 modbusPort = 502;

// HOST[:PORT] on Modbus TCP, or PORT@STATION on a serial bus.
struct Target {
    QString host;
    quint16 port = modbusPort;
    QString serialPort;
    int station = 0;

    bool isSerial() const { return !serialPort.isEmpty(); }
    QString toString() const;
    // The same socket, or the same serial port under any of its names.
    bool sharesLinkWith(const Target &other) const;
    bool isSameAs(const Target &other) const { return station == other.station && sharesLinkWith(other); }
    bool operator==(const Target &) const = default;
};

Result<Target> parseTarget(const QString &text);

// Four decimal numbers. A leading zero does not make one octal: 192.168.002.010 ends in ten.
std::optional<quint32> parseIpv4(const QString &text);
QString ipv4Text(quint32 address);

// Digits alone, within the bounds.
std::optional<int> parseDecimal(const QString &text, int min, int max);

} // namespace dam
