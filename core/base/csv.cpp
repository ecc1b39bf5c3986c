#include "core/base/csv.h"

#include "core/base/platform/platform.h"
#include "core/base/text.h"
#include "core/base/wording.h"

#include <QObject>
#include <QRegularExpression>
#include <QStringDecoder>

#include <optional>

namespace dam {
namespace {

// Above zero for Chinese. Accented letters come singly, or in twos and threes inside a word; Chinese
// characters come as pairs of high bytes, mostly several in a row.
int chineseLikeness(const QByteArray &bytes)
{
    static const QRegularExpression highRun(R"([\x{80}-\x{FF}]+)");
    const QString text = ' ' + QString::fromLatin1(bytes) + ' ';
    int score = 0;
    for (const QRegularExpressionMatch &run : highRun.globalMatch(text)) {
        const bool inWord = text[run.capturedStart() - 1].isLower() || text[run.capturedEnd()].isLower();
        score += run.capturedLength() >= 4 || (run.capturedLength() == 2 && !inWord) ? 1 : -1;
    }
    return score;
}

} // namespace

QString notAFormula(const QString &cell)
{
    static const QRegularExpression formula(R"(^\s*[=+\-@])");
    static const QRegularExpression reading(R"(^-[\d.,]+( °[CF])?$)");
    return cell.contains(formula) && !cell.contains(reading) ? '\'' + cell : cell;
}

QString csvCell(QString cell)
{
    static const QRegularExpression special(R"([",;\t\r\n])");
    cell = notAFormula(cell);
    return cell.contains(special) ? '"' + cell.replace('"', "\"\"") + '"' : cell;
}

Result<DecodedText> decodeText(const QByteArray &bytes, const QString &encoding)
{
    if (!encoding.isEmpty()) {
        if (const auto text = decodeCodePage(qPrintable(encoding), bytes))
            return DecodedText{*text};
        return fail(Cause::BadInput,
                    QObject::tr("It is not valid %1, or no encoding has that name.").arg(encoding));
    }
    std::optional<QStringConverter::Encoding> marked = QStringConverter::encodingForData(bytes);
    // Without a mark, UTF-16 shows in the zero bytes of its Latin letters.
    if (const qsizetype zero = bytes.indexOf('\0');
        !marked && zero >= 0 && bytes.count('\0') > bytes.size() / 8)
        marked = zero % 2 == 1 ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
    const char *unicode = QStringConverter::nameForEncoding(marked.value_or(QStringConverter::Utf8));
    if (const auto text = decodeStrictly(unicode, bytes))
        return DecodedText{*text};
    const auto chinese = marked ? std::nullopt : decodeCodePage("GBK", bytes);
    const auto western = marked ? std::nullopt : decodeCodePage("windows-1252", bytes);
    const int likeness = chineseLikeness(bytes);
    if (chinese && likeness > 0)
        return DecodedText{*chinese, "GBK"};
    if (western && (likeness < 0 || !chinese))
        return DecodedText{*western, "windows-1252"};
    return fail(
        Cause::BadInput,
        QObject::tr(
            "Its encoding cannot be detected reliably. Specify it%1, or save the file as \"CSV UTF-8\".")
            .arg(commandLineHint("--encoding")));
}

Rows splitCsv(const QString &text, QChar delimiter)
{
    Rows rows{{}};
    QString cell;
    bool quoted = false;
    for (qsizetype i = 0; i <= text.size(); ++i) {
        const QChar character = i < text.size() ? text[i] : '\n';
        const QChar next = i + 1 < text.size() ? text[i + 1] : QChar();
        if (character == '"' && quoted && next == '"') {
            cell += text[++i];
        } else if (character == '"' && (quoted || QStringView(cell).trimmed().isEmpty())) {
            quoted = !quoted;
        } else if ((quoted && i < text.size()) ||
                   (character != delimiter && character != '\n' && character != '\r')) {
            cell += character;
        } else {
            rows.last() << std::exchange(cell, {}).trimmed();
            i += character == '\r' && next == '\n';
            if (character != delimiter && i < text.size())
                rows.emplace_back();
        }
    }
    return rows;
}

QByteArray csvBytes(const Rows &rows)
{
    QString text(QChar::ByteOrderMark);
    for (QStringList row : rows) {
        std::ranges::transform(row, row.begin(), csvCell);
        text += row.join(',') + "\r\n";
    }
    return text.toUtf8();
}

} // namespace dam
