#include "core/sim/eeprom.h"

#include "core/sim/words.h"

namespace dam::sim {
namespace {

constexpr quint32 factoryIp = 0xC0A80250; // 192.168.2.80
constexpr quint32 factoryMask = 0xFFFFFF00;

QByteArray quadBytes(quint32 value)
{
    return wordBytes(value >> 16) + wordBytes(value);
}

// The first host of the subnet, unless the module itself is that host.
quint32 gatewayFor(quint32 ip)
{
    const quint32 first = (ip & factoryMask) | 1;
    return ip == first ? (ip & factoryMask) | 254 : first;
}

QByteArray versionString(const QByteArray &name, int serial, const Quirks &quirks)
{
    const bool wide = quirks.wideVersion;
    // Only another firmware would count the timeout in another unit.
    const QByteArray firmware = quirks.watchdogSeconds ? "V6.30" : "V6.20";
    const QByteArray id = "SIM" + QByteArray::number(serial).rightJustified(7, '0');
    return (name + (wide ? "  " : " ") + firmware + " 2006.09.01 ID:" + id)
        .leftJustified(42, wide ? ' ' : '\0', true);
}

} // namespace

Eeprom::Eeprom(const QByteArray &name, int serial, const Quirks &quirks)
    : m_swapped(quirks.swappedBytes), m_layout(quirks.networkLayout),
      m_mac(QByteArray::fromHex("02da") +
            quadBytes(serial)) // a first byte of 2 marks it as locally administered
{
    if (!quirks.versionAtZero)
        setBytes(0, 0,
                 quadBytes(factoryIp) + quadBytes(gatewayFor(factoryIp)) + quadBytes(factoryMask) + m_mac);
    setBytes(0, quirks.versionAtZero ? 0 : 0x20, versionString(name, serial, quirks));
    storeNetwork(QHostAddress(factoryIp), 502);
}

bool Eeprom::holds(int file, qsizetype offset, qsizetype size)
{
    return file >= 0 && file < fileCount && offset >= 0 && offset + size <= fileSize;
}

QByteArray Eeprom::bytes(int file, int offset, int size) const
{
    return holds(file, offset, size) ? m_bytes.mid(file * fileSize + offset, size) : QByteArray();
}

void Eeprom::setBytes(int file, int offset, const QByteArray &bytes)
{
    if (!holds(file, offset, bytes.size()))
        qFatal("%d bytes at %d do not fit in simulated file %d", int(bytes.size()), offset, file);
    m_bytes.replace(file * fileSize + offset, bytes.size(), bytes);
}

bool Eeprom::isBlank(int file, int offset, int size) const
{
    return bytes(file, offset, size).count('\xFF') == size;
}

QByteArray Eeprom::reordered(QByteArray bytes) const
{
    for (qsizetype i = 0; m_swapped && i + 1 < bytes.size(); i += 2)
        std::swap(bytes[i], bytes[i + 1]);
    return bytes;
}

quint16 Eeprom::word(int file, int offset) const
{
    return wordAt(reordered(bytes(file, offset, 2)), 0);
}

void Eeprom::setWord(int file, int offset, quint16 value)
{
    setBytes(file, offset, reordered(wordBytes(value)));
}

void Eeprom::storeNetwork(const QHostAddress &address, quint16 port)
{
    const QByteArray ip = quadBytes(address.toIPv4Address());
    const QByteArray gateway = quadBytes(gatewayFor(address.toIPv4Address()));
    const QByteArray mask = quadBytes(factoryMask);
    const QByteArray &mac = m_mac;
    switch (m_layout) {
    case Quirks::Layout::Factory:
        setBytes(1, 0, ip + gateway + mask + mac);
        break;
    case Quirks::Layout::Later:
        setBytes(1, 0, ip + mask + gateway + mac + reordered(wordBytes(port) + wordBytes(80)));
        break;
    case Quirks::Layout::Unrecognisable:
        setBytes(1, 0, mac + ip + mask + gateway);
        break;
    }
}

StoredNetwork Eeprom::storedNetwork(quint16 usualPort) const
{
    const auto at = [this](int offset) {
        return QHostAddress(qFromBigEndian<quint32>(bytes(1, offset, 4).constData()));
    };
    if (m_layout == Quirks::Layout::Factory)
        return {at(0), at(8), at(4), bytes(1, 12, 6), usualPort};
    if (m_layout == Quirks::Layout::Later)
        return {at(0), at(4), at(8), bytes(1, 12, 6), word(1, 18)};
    return {at(6), at(10), at(14), bytes(1, 0, 6), usualPort};
}

} // namespace dam::sim
