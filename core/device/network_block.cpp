#include "core/device/network_block.h"

#include <QtEndian>

#include <bit>

namespace dam {
namespace {

template <typename T>
T fieldAt(const QByteArray &bytes, int offset)
{
    return qFromBigEndian<T>(bytes.constData() + offset);
}

} // namespace

bool isContiguousMask(quint32 mask)
{
    return mask != 0 && std::countl_one(mask) + std::countr_zero(mask) == 32;
}

QString macText(const QByteArray &mac)
{
    return QString::fromLatin1(mac.toHex(':').toUpper());
}

NetworkBlock factoryNetwork(const QByteArray &file0)
{
    return {.ip = fieldAt<quint32>(file0, 0),
            .mask = fieldAt<quint32>(file0, 8),
            .gateway = fieldAt<quint32>(file0, 4),
            .mac = file0.mid(12, 6)};
}

std::optional<NetworkBlock> storedNetwork(const QByteArray &file1, const QByteArray &mac,
                                          quint16 connectedPort, const Assumptions &assume)
{
    if (file1.size() < NetworkBlock::size)
        return std::nullopt;
    NetworkBlock block = factoryNetwork(file1);
    const bool isUnicast = (block.mac.front() & 1) == 0 && block.mac.count('\0') != block.mac.size();
    const std::optional<bool> named = assume.says(Guess::NetworkLayout, "later");
    const bool maskFirst = named.value_or(isContiguousMask(block.gateway));
    const bool hasMask = named ? isContiguousMask(maskFirst ? block.gateway : block.mask)
                               : isContiguousMask(block.mask) != isContiguousMask(block.gateway);
    if (!hasMask || (mac.isEmpty() ? !isUnicast : block.mac != mac))
        return std::nullopt;
    if (maskFirst) {
        block.layout = NetworkBlock::Layout::MaskFirst;
        std::swap(block.mask, block.gateway);
    }
    const auto port = fieldAt<quint16>(file1, 18);
    if (port == connectedPort || qbswap(port) == connectedPort) {
        const auto httpPort = fieldAt<quint16>(file1, 20);
        block.portsLowByteFirst = port != connectedPort;
        block.modbusPort = connectedPort;
        block.httpPort = block.portsLowByteFirst ? qbswap(httpPort) : httpPort;
    }
    return block;
}

} // namespace dam
