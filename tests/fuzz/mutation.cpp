#include "tests/fuzz/parsers.h"

#include <QRegularExpression>

namespace dam::test {
namespace {

QByteArray awkwardWord(quint32 choice)
{
    static const QByteArrayList words =
        QByteArray(
            "|0|1|-1|-0|00|16|31|32|255|256|65535|65536|4294967295|4294967296|0.1|1e-320|1e308|0x|0x21|"
            "nan|null|true|[]|{}|\"\"|\"|'|'=|=1|@|@3|:|/|-|,|;|.| |\t|\r|\n|%1|\\u0000|\\ud800|\x1B|"
            "\xE9|\xC3|\xCB\xAE|\xEF\xBB\xBF|\xFF\xFE|\xD8\xD8|é|ſ|İ|水|\u00A0|٣|ff|FF|DAM-|E3013|3708|"
            "COM3|9999|0001|+14:00|\"unit_id\": 9, |\"serial\": {\"baud\": 600}, |\"ch2\": {}, ")
            .split('|');
    return words[choice % words.size()];
}

} // namespace

QByteArray mutated(QByteArray bytes, quint32 kind, quint32 where, quint32 what)
{
    // Long runs are left out, or a backup's EEPROM would draw nearly every change.
    static const QRegularExpression word(
        R"((?<![\w\x{80}-\x{FF}])[\w\x{80}-\x{FF}]{1,24}(?![\w\x{80}-\x{FF}]))");
    QList<std::pair<qsizetype, qsizetype>> words;
    for (const QRegularExpressionMatch &match : word.globalMatch(QString::fromLatin1(bytes)))
        words.append({match.capturedStart(), match.capturedLength()});
    if (words.isEmpty())
        words.append({0, 0});
    const auto [start, length] = words[where % words.size()];
    const auto [otherStart, otherLength] = words[what % words.size()];
    const qsizetype at = where % (bytes.size() + 1);
    switch (kind % 16) {
    case 0:
        return bytes.replace(at, 1, QByteArray(1, char(what)));
    case 1:
        return bytes.insert(at, char(what));
    case 2:
        return bytes.remove(at, 1 + what % 4);
    case 3:
        return bytes.insert(at, awkwardWord(what));
    case 4:
        return bytes.append(awkwardWord(what));
    case 5:
        return bytes.replace(start, length, QByteArray::number(what % 300));
    case 6:
        return bytes.replace(start, length, bytes.mid(otherStart, otherLength));
    case 7:
        return bytes.replace(start, length, bytes.mid(start, length).toLower());
    case 8:
        return bytes.insert(start + length, awkwardWord(what));
    case 9:
    case 10:
        return bytes.replace(start, length, awkwardWord(what));
    default:
        // A digit mostly stays a digit, and a frame keeps its length.
        if (at < bytes.size())
            bytes[at] = char(bytes[at] ^ (1 + what % 3));
        return bytes;
    }
}

} // namespace dam::test
