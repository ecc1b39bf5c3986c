#include "core/base/text.h"

#include <QLocale>
#include <QObject>
#include <QRegularExpression>
#include <QStringDecoder>

namespace dam {

QString durationText(qint64 seconds)
{
    const qint64 minutes = seconds / 60;
    if (seconds < 90)
        return QObject::tr("%1 s").arg(seconds);
    if (minutes < 90)
        return QObject::tr("%1 min").arg(minutes);
    if (minutes < 48 * 60)
        return QObject::tr("%1 h %2 min").arg(minutes / 60).arg(minutes % 60);
    return QObject::tr("%1 days").arg(minutes / (24 * 60));
}

QString exactDurationText(qint64 ms)
{
    const qint64 seconds = ms / 1000;
    if (seconds < 60)
        return QObject::tr("%1 s").arg(QLocale().toString(double(ms - ms % (ms < 100 ? 1 : 100)) / 1000));
    const qint64 minutes = seconds / 60;
    const QString whole = minutes < 60 ? QObject::tr("%1 min").arg(minutes)
                                       : QObject::tr("%1 h %2 min").arg(minutes / 60).arg(minutes % 60);
    return seconds % 60 == 0 ? whole : whole + ' ' + QObject::tr("%1 s").arg(seconds % 60);
}

QString shortList(const QStringList &names, const QString &separator, int most)
{
    return (names.size() > most ? names.mid(0, most) << "…" : names).join(separator);
}

QString asClause(QString message)
{
    return message.remove(QRegularExpression(R"([\s.。]+$)"));
}

std::optional<QString> decodeStrictly(const char *encoding, const QByteArray &bytes)
{
    QStringDecoder decoder(encoding);
    if (!decoder.isValid())
        return std::nullopt;
    // A decoder keeps an unfinished last character to itself, with no error, until more follows.
    const QByteArray lineEnd = QStringEncoder(encoding)(u"\n");
    const QString text = decoder(bytes + lineEnd);
    const bool sound = !decoder.hasError() && text.endsWith('\n') && text.isValidUtf16() &&
                       !text.contains(QChar::ReplacementCharacter);
    return sound ? std::optional(text.chopped(1)) : std::nullopt;
}

QString safeFileName(QString text)
{
    constexpr int longestStem = 60; // 255 bytes hold 85 Chinese characters
    text = printable(text).replace(QRegularExpression(R"([/\\:*?"<>|])"), "-").trimmed();
    const qsizetype dot = text.lastIndexOf('.');
    const QString stem = text.left(dot).left(longestStem);
    const QRegularExpression special(R"(^([.~-]|$|(con|prn|aux|nul|com\d|lpt\d) *(\.|$)))",
                                     QRegularExpression::CaseInsensitiveOption);
    return (stem.contains(special) ? '_' + stem : stem) + (dot < 0 ? QString() : text.mid(dot, 8));
}

QCollator nameOrder()
{
    // The C locale's collator knows no numbers.
    QCollator collator(QLocale() == QLocale::c() ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    collator.setCaseSensitivity(Qt::CaseInsensitive);
    return collator;
}

QString printable(QString text)
{
    for (QChar &character : text) {
        const QChar::Direction direction = character.direction();
        const bool reorders = direction == QChar::DirLRO || direction == QChar::DirRLO;
        if (character.category() == QChar::Other_Control || reorders)
            character = '?';
    }
    return text;
}

} // namespace dam
