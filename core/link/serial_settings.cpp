#include "core/link/serial_settings.h"

#include <QFileInfo>
#include <QObject>
#include <QRegularExpression>

namespace dam {

QList<int> SerialSettings::sortedBauds()
{
    QList<int> sorted = bauds();
    std::ranges::sort(sorted);
    return sorted;
}

Result<> SerialSettings::check() const
{
    if (!bauds().contains(baud)) {
        QStringList speeds;
        for (const int speed : sortedBauds())
            speeds << QString::number(speed);
        return fail(Cause::BadInput, QObject::tr("A station does not support the speed %1. Allowed: %2.")
                                         .arg(baud)
                                         .arg(speeds.join(", ")));
    }
    if (!framings().contains(framing))
        return fail(Cause::BadInput,
                    QObject::tr("A station does not support the framing \"%1\". Allowed: %2.")
                        .arg(framing, framings().join(", ")));
    if (format != 1 && format != 4)
        return fail(Cause::BadInput, QObject::tr("FX-LINK has no format %1. Allowed: 1, 4.").arg(format));
    if (pauseMs < 0 || pauseMs > longestPauseMs)
        return fail(Cause::BadInput, QObject::tr("The pause must be 0 to %1 ms.").arg(longestPauseMs));
    if (waitDigit < 0 || waitDigit > highestWaitDigit)
        return fail(Cause::BadInput, QObject::tr("The wait digit must be 0 to %1.").arg(highestWaitDigit));
    return {};
}

SerialSettings SerialSettings::withLineOf(const SerialSettings &other) const
{
    return {other.baud, other.framing, other.format, other.sum, wordWrite, pauseMs, waitDigit, rts, dtr};
}

int SerialSettings::wireTimeMs(int characters) const
{
    const int bits = 1 + framing[0].digitValue() + (framing[1] != 'N') + framing[2].digitValue();
    return (characters * bits * 1000 + baud - 1) / baud;
}

QString SerialSettings::toString() const
{
    return (sum ? QObject::tr("%1 %2, format %3, sum on") : QObject::tr("%1 %2, format %3, sum off"))
        .arg(baud)
        .arg(framing)
        .arg(format);
}

QString canonicalPort(const QString &port)
{
    // Windows also takes "com3:" and "\\.\COM3".
    static const QRegularExpression com(R"(^(?:\\\\\.\\)?(com[1-9]\d*):?$)",
                                        QRegularExpression::CaseInsensitiveOption);
    if (const QRegularExpressionMatch match = com.match(port); match.hasMatch())
        return match.captured(1).toUpper();
    const QString resolved = QFileInfo(port).canonicalFilePath();
    return resolved.isEmpty() ? port : resolved;
}

} // namespace dam
