#include "core/device/version_string.h"

#include <QRegularExpression>

namespace dam {

VersionString parseVersionString(const QByteArray &bytes)
{
    QString text;
    for (const char byte : bytes)
        text += byte > ' ' && byte <= '~' ? byte : ' ';
    text = text.simplified();
    const auto part = [&](const char *expression) {
        return QRegularExpression(expression).match(text).captured(1);
    };
    // A name's last letter is its own unless it is the V of a version that follows with no space.
    return {.text = text,
            .model = part(R"((DAM-[A-Z]?\d+(?:(?!V\d)[A-Z])*))"),
            .firmware = part(R"((V\d+\.\d+?)(?:\d{4}\.\d\d\.\d\d|(?!\d)))"),
            .date = part(R"((\d{4}[./-]\d\d?[./-]\d\d?))"),
            .id = part(R"(ID ?: ?([A-Za-z0-9_-]+))")};
}

QByteArray swapBytePairs(QByteArray bytes)
{
    for (qsizetype i = 0; i + 1 < bytes.size(); i += 2)
        std::swap(bytes[i], bytes[i + 1]);
    return bytes;
}

std::optional<bool> detectSwappedBytes(const QByteArray &bytes)
{
    const bool straight = bytes.contains("DAM-");
    const bool swapped = swapBytePairs(bytes).contains("DAM-");
    return straight != swapped ? std::optional(swapped) : std::nullopt;
}

} // namespace dam
