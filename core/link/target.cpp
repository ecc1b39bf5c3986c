#include "core/link/target.h"

#include "core/base/platform/platform.h"
#include "core/link/serial_settings.h"

#include <QHostAddress>
#include <QObject>
#include <QRegularExpression>

namespace dam {
namespace {

bool matchesWhole(const QString &text, const char *expression)
{
    return QRegularExpression(QRegularExpression::anchoredPattern(expression),
                              QRegularExpression::CaseInsensitiveOption)
        .match(text)
        .hasMatch();
}

// The resolver would read "10.5" or "0x7f.1" as an address, which nobody means: a name ends in a word.
bool isHostName(const QString &text)
{
    return text.size() <= 253 && matchesWhole(text, R"(([a-z0-9][a-z0-9_-]*\.)*[a-z][a-z0-9_-]*)");
}

} // namespace

QString Target::toString() const
{
    return isSerial() ? serialPort + '@' + QString::number(station) : host + ':' + QString::number(port);
}

bool Target::sharesLinkWith(const Target &other) const
{
    if (isSerial() && other.isSerial())
        return serialPort == other.serialPort || canonicalPort(serialPort) == canonicalPort(other.serialPort);
    return host == other.host && port == other.port;
}

std::optional<int> parseDecimal(const QString &text, int min, int max)
{
    const bool digits = std::ranges::all_of(text, [](QChar c) { return c >= '0' && c <= '9'; });
    if (!digits || text.isEmpty() || text.size() > 9 || text.toInt() < min || text.toInt() > max)
        return std::nullopt;
    return text.toInt();
}

std::optional<quint32> parseIpv4(const QString &text)
{
    const QStringList parts = text.trimmed().split('.');
    if (parts.size() != 4)
        return std::nullopt;
    quint32 address = 0;
    for (const QString &part : parts) {
        const std::optional<int> byte = parseDecimal(part, 0, 255);
        if (!byte || part.size() > 3)
            return std::nullopt;
        address = address << 8 | quint32(*byte);
    }
    return address;
}

QString ipv4Text(quint32 address)
{
    return QHostAddress(address).toString();
}

Result<Target> parseTarget(const QString &text)
{
    const auto malformed = [&](const QString &why) {
        return fail(Cause::BadInput,
                    QObject::tr("\"%1\" is not a target: %2. Write HOST[:PORT], as in 10.0.0.5:502, "
                                "or PORT@STATION, as in %3@3.")
                        .arg(text, why, exampleSerialPort()));
    };
    const QString plain = text.trimmed();
    if (plain.contains('@')) {
        const QString port = plain.section('@', 0, -2);
        const std::optional<int> station = parseDecimal(plain.section('@', -1), 0, 255);
        if (port.isEmpty())
            return malformed(QObject::tr("the serial port is missing"));
        if (!station)
            return malformed(QObject::tr("a station is a decimal number from 0 to 255"));
        return Target{.serialPort = port, .station = *station};
    }
    if (plain.startsWith('/') || matchesWhole(plain, R"(COM\d+|tty(USB|ACM|S)\d+)"))
        return malformed(QObject::tr("a serial port needs a station"));

    // Folded as the pattern folds it, which takes a long s for an s.
    Target target{.host = plain.section(':', 0, 0).toCaseFolded()};
    if (const std::optional<quint32> address = parseIpv4(target.host))
        target.host = ipv4Text(*address);
    else if (!isHostName(target.host))
        return malformed(QObject::tr("a host is a name, or four numbers from 0 to 255"));
    if (plain.contains(':')) {
        const std::optional<int> port = parseDecimal(plain.section(':', 1), 1, 65535);
        if (!port)
            return malformed(QObject::tr("a port is a number from 1 to 65535"));
        target.port = quint16(*port);
    }
    return target;
}

} // namespace dam
