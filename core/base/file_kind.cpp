#include "core/base/file_kind.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>
#include <QObject>
#include <QRegularExpression>
#include <QStringDecoder>

namespace dam {
namespace {

constexpr qint64 headBytes = 4096;
constexpr qint64 longestJsonBytes = 64 << 20;

QString decodedHead(const QByteArray &bytes, qsizetype length)
{
    const auto encoding = QStringConverter::encodingForData(bytes).value_or(QStringConverter::Utf8);
    return QStringDecoder(encoding)(bytes.left(length));
}

bool looksLikeJson(const QByteArray &bytes)
{
    return decodedHead(bytes, headBytes).trimmed().startsWith('{');
}

// Empty if it is none of ours.
QString kindOf(const QByteArray &bytes)
{
    if (bytes.startsWith("SQLite format 3"))
        return "recording";
    if (bytes.startsWith("%PDF-"))
        return "PDF";
    if (looksLikeJson(bytes)) {
        const QByteArray text = decodedHead(bytes, bytes.size()).toUtf8();
        const QString format = QJsonDocument::fromJson(text)["format"].toString();
        const QJsonObject line = QJsonDocument::fromJson(text.left(text.indexOf('\n'))).object();
        const QString ours = "dam-workbench-";
        return format.startsWith(ours)                             ? format.mid(ours.size())
               : line.contains("version") && line.contains("kind") ? "events"
                                                                   : QString();
    }
    static const QRegularExpression planHeading(R"(^(?=.*\bmodel\b)(?=.*\bip\b)(?=.*\bmask\b))",
                                                QRegularExpression::CaseInsensitiveOption |
                                                    QRegularExpression::MultilineOption);
    return decodedHead(bytes, headBytes).contains(planHeading) ? "plan or inventory" : QString();
}

QString kindOfFile(const QString &path)
{
    // Closing any handle on a database drops the locks that SQLite holds in this process, so one that is in
    // use is never opened.
    if (QFileInfo::exists(QFileInfo(path).canonicalFilePath() + "-wal") ||
        ((path.endsWith("-wal") || path.endsWith("-shm")) && QFileInfo::exists(path.chopped(4))))
        return "recording";
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return {};
    return kindOf(file.read(
        looksLikeJson(file.peek(headBytes)) ? std::min<qint64>(file.size(), longestJsonBytes) : headBytes));
}

} // namespace

Result<> checkReplaceable(const QString &path, const QByteArray &replacement)
{
    const QString kind = QFileInfo(path).isFile() ? kindOfFile(path) : QString();
    if (kind == "recording")
        return fail(Cause::BadInput,
                    QObject::tr("%1 is a recording, and is left as it is. Choose another name.").arg(path));
    if (!kind.isEmpty() && kind != kindOf(replacement))
        return fail(Cause::BadInput,
                    QObject::tr("%1 is another kind of file (%2), and is left as it is. Choose another name.")
                        .arg(path, kind));
    return {};
}

} // namespace dam
