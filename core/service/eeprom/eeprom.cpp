#include "core/service/eeprom/eeprom.h"

#include "core/link/modbus_pdu.h"

#include <QRegularExpression>

namespace dam {

QByteArray eepromBytes(const EepromFormat &format, const Words &words)
{
    const QByteArray bytes = pdu::wordBytes(words);
    return format.bytesSwapped.value_or(false) ? swapBytePairs(bytes) : bytes;
}

Words eepromWords(const EepromFormat &format, const QByteArray &bytes)
{
    return pdu::bytesToWords(format.bytesSwapped.value_or(false) ? swapBytePairs(bytes) : bytes);
}

Task<Result<QByteArray>> readEeprom(Endpoint endpoint, int file, int offset, int length,
                                    std::function<void(int)> progress)
{
    const int skipped = offset % 2;
    const Span span{eeprom(file, offset), (skipped + length + 1) / 2};
    const std::function<void(int)> inBytes = [&](int words) {
        if (progress)
            progress(std::min(words * 2, length));
    };
    const Result<Words> words = co_await readWords(endpoint, span, inBytes);
    if (!words)
        co_return fail(words.error());
    co_return eepromBytes(endpoint.eeprom, *words).mid(skipped, length);
}

Result<> checkHasEeprom(const ModelSpec &model)
{
    if (model.eeprom)
        return {};
    return fail(Cause::BadInput,
                QObject::tr("A %1 has no EEPROM files, and no network settings that this program "
                            "can change.")
                    .arg(model.name));
}

QString asciiText(const QByteArray &bytes)
{
    QString text;
    for (const char byte : bytes)
        text += byte >= ' ' && byte <= '~' ? byte : '.';
    return text;
}

Result<int> parseOffset(const QString &text)
{
    const QString plain = text.trimmed().toLower();
    bool ok = false;
    const int number = plain.startsWith("0x") ? plain.mid(2).toInt(&ok, 16) : plain.toInt(&ok, 10);
    if (!ok || number < 0 || number > eepromFileSize)
        return fail(Cause::BadInput,
                    QObject::tr("\"%1\" is not a number of bytes. Allowed: 0 to 1024, in decimal or as 0x80.")
                        .arg(text));
    return number;
}

Result<QByteArray> parseHex(const QString &text)
{
    static const QRegularExpression separators(R"([\s,:]+)");
    static const QRegularExpression pairs(
        QRegularExpression::anchoredPattern("(?:0[xX])?((?:[0-9a-fA-F]{2})++)"));
    QByteArray bytes;
    bool valid = true;
    for (const QString &part : text.split(separators, Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = pairs.match(part);
        valid &= match.hasMatch();
        bytes += QByteArray::fromHex(match.captured(1).toLatin1());
    }
    if (!valid || bytes.isEmpty())
        return fail(Cause::BadInput,
                    QObject::tr("\"%1\" is not hex. Write two digits for each byte, as in 03 00 40 00 02.")
                        .arg(text.left(60)));
    return bytes;
}

} // namespace dam
