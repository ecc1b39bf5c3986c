#include "app/cli/console.h"

#include "app/cli/output.h"
#include "core/base/platform/platform.h"
#include "core/model/point_text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <iostream>

namespace dam::cli {
namespace {

qsizetype progressWidth = 0;

bool putLine(std::FILE *stream, const QByteArray &line)
{
    if (progressWidth > 0)
        put(stderr, '\r' + QByteArray(std::exchange(progressWidth, 0), ' ') + '\r');
    return put(stream, line + '\n');
}

// East Asian characters take two columns.
qsizetype columns(const QString &text)
{
    return text.size() +
           std::ranges::count_if(text, [](QChar c) { return c.unicode() >= 0x2E80 && c.unicode() < 0xD7A4; });
}

} // namespace

bool print(const QString &line)
{
    return putLine(stdout, printable(line).toUtf8());
}

bool printJson(const QJsonValue &json)
{
    const QJsonDocument document =
        json.isArray() ? QJsonDocument(json.toArray()) : QJsonDocument(json.toObject());
    // Qt escapes only the controls below a space.
    QString text = QString::fromUtf8(document.toJson(QJsonDocument::Compact));
    const QString shown = printable(text);
    for (qsizetype i = text == shown ? -1 : text.size() - 1; i >= 0; --i) {
        if (text[i] != shown[i])
            text.replace(i, 1, QString("\\u%1").arg(int(text.at(i).unicode()), 4, 16, QChar('0')));
    }
    return putLine(stdout, text.toUtf8());
}

void printTable(const QList<QStringList> &rows)
{
    QMap<qsizetype, qsizetype> widths;
    for (const QStringList &row : rows) {
        for (qsizetype i = 0; i + 1 < row.size(); ++i)
            widths[i] = std::max(widths[i], columns(row[i]));
    }
    for (const QStringList &row : rows) {
        QString line;
        for (qsizetype i = 0; i < row.size(); ++i) {
            if (i + 1 == row.size() || widths[i] > 0)
                line += row[i] + QString(std::max<qsizetype>(widths[i] - columns(row[i]), 0) + 2, ' ');
        }
        while (line.endsWith(' '))
            line.chop(1);
        print(line);
    }
}

void note(const QString &line)
{
    putLine(stderr, printable(line).toUtf8());
}

void noteLines(const QStringList &paragraphs)
{
    std::ranges::for_each(paragraphs.join('\n').split('\n', Qt::SkipEmptyParts), note);
}

void complain(const QString &message)
{
    note("damctl: " + message);
}

void showProgress(const QString &line)
{
    if (!isTerminal(stderr))
        return;
    put(stderr, '\r' + printable(line).leftJustified(progressWidth).toUtf8());
    progressWidth = line.size();
}

bool askYesNo(const QString &question)
{
    if (!isTerminal(stdin))
        return false;
    put(stderr, printable(question).toUtf8() + " [y/N] ");
    std::string answer;
    whileEndingAtOnce([&] { std::getline(std::cin, answer); });
    return QStringList{"y", "yes"}.contains(QString::fromStdString(answer).trimmed().toLower());
}

void confirm(const Arguments &arguments)
{
    if (!arguments.has("--yes") && !askYesNo("Go ahead?"))
        badArguments("Nothing was written. Add --yes to write.");
}

} // namespace dam::cli
