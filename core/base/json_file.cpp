#include "core/base/json_file.h"

#include "core/base/text.h"

#include <QDateTime>
#include <QJsonArray>
#include <QJsonDocument>
#include <QObject>
#include <QStringDecoder>

#include <cmath>

namespace dam {
namespace {

// Windows editors add a byte order mark, or save as UTF-16.
QByteArray asUtf8(const QByteArray &bytes)
{
    const auto marked = QStringConverter::encodingForData(bytes, u'{');
    return marked ? QString(QStringDecoder(*marked)(bytes)).toUtf8() : bytes;
}

} // namespace

Result<QJsonObject> readJsonFile(const QString &path, const FileFormat &format)
{
    const Result<QByteArray> bytes = readFile(path, format.maxMegabytes).map(asUtf8);
    if (!bytes)
        return fail(bytes.error());
    QJsonParseError error;
    const QJsonObject root = QJsonDocument::fromJson(*bytes, &error).object();
    if (error.error != QJsonParseError::NoError) {
        const QByteArray before = bytes->left(error.offset);
        const QString why = error.error == QJsonParseError::IllegalUTF8String
                                ? QObject::tr("its text is not UTF-8; save it as UTF-8")
                                : error.errorString();
        return fail(Cause::BadInput,
                    QObject::tr("%1 is damaged at line %2, column %3: %4.")
                        .arg(path, QString::number(before.count('\n') + 1),
                             QString::number(before.size() - before.lastIndexOf('\n')), why));
    }
    if (root["format"] != format.name)
        return fail(
            Cause::BadInput,
            QObject::tr("%1 is another kind of file: its \"format\" is not \"%2\".").arg(path, format.name));
    const JsonPlace place(path, root);
    const int version = place["version"].integer(1, std::numeric_limits<int>::max());
    if (version > format.version)
        return fail(Cause::BadInput,
                    QObject::tr("%1 is from a newer DAM Workbench: it has version %2, and this one "
                                "reads up to %3. Update the program.")
                        .arg(path, QString::number(version), QString::number(format.version)));
    return place.result().map([&] { return root; });
}

Result<> writeJsonFile(const QString &path, const FileFormat &format, QJsonObject root)
{
    root["format"] = format.name;
    root["version"] = format.version;
    const QByteArray bytes = QJsonDocument(root).toJson();
    // It could not be opened again.
    if (bytes.size() > qint64(format.maxMegabytes) << 20)
        return fail(tooLarge(path, format.maxMegabytes));
    return writeFile(path, bytes);
}

QJsonObject withoutBlanks(QJsonObject object)
{
    const QList<QJsonValue> blanks{QJsonValue(), false, QString(""), QJsonArray(), QJsonObject()};
    for (auto each = object.begin(); each != object.end();)
        each = blanks.contains(QJsonValue(each.value())) ? object.erase(each) : each + 1;
    return object;
}

JsonPlace::JsonPlace(const QString &path, const QJsonObject &root) : m_path(path), m_value(root) {}

JsonPlace JsonPlace::operator[](const QString &key) const
{
    expect(QJsonValue::Object, false, QObject::tr("an object"));
    JsonPlace child = *this;
    child.m_place += (m_place.isEmpty() ? "" : ".") + key;
    child.m_value = m_value[key];
    return child;
}

QStringList JsonPlace::keys() const
{
    expect(QJsonValue::Object, false, QObject::tr("an object"));
    return m_value.toObject().keys();
}

QList<JsonPlace> JsonPlace::items(int most) const
{
    expect(QJsonValue::Array, false, QObject::tr("a list"));
    if (m_value.toArray().size() > most) {
        reject(QObject::tr("It may hold %1 entries at most.").arg(most));
        return {};
    }
    QList<JsonPlace> children;
    for (const QJsonValueConstRef item : m_value.toArray()) {
        JsonPlace child = *this;
        child.m_place += QString("[%1]").arg(children.size());
        child.m_value = item;
        children << child;
    }
    return children;
}

QString JsonPlace::text(const std::optional<QString> &fallback) const
{
    return expect(QJsonValue::String, !fallback, QObject::tr("text in quotes"))
               ? m_value.toString()
               : fallback.value_or(QString());
}

double JsonPlace::number(std::optional<double> fallback) const
{
    return expect(QJsonValue::Double, !fallback, QObject::tr("a number")) ? m_value.toDouble()
                                                                          : fallback.value_or(0);
}

int JsonPlace::integer(int min, int max, std::optional<int> fallback) const
{
    const double found = number(fallback);
    if (found >= min && found <= max && found == std::floor(found))
        return int(found);
    reject(QObject::tr("It must be a whole number from %1 to %2.").arg(min).arg(max));
    return min;
}

bool JsonPlace::flag(bool fallback) const
{
    return expect(QJsonValue::Bool, false, QObject::tr("true or false")) ? m_value.toBool() : fallback;
}

bool JsonPlace::expect(QJsonValue::Type type, bool required, const QString &what) const
{
    if (m_value.type() != type && (required || exists()))
        reject((exists() ? QObject::tr("It must be %1.") : QObject::tr("It is missing, and must be %1."))
                   .arg(what));
    return m_value.type() == type;
}

int JsonPlace::oneOf(const QStringList &texts) const
{
    const qsizetype index = texts.indexOf(text(texts.first()));
    if (index < 0)
        reject(QObject::tr("It must be one of: %1.").arg(texts.join(", ")));
    return int(std::max<qsizetype>(index, 0));
}

qint64 JsonPlace::time() const
{
    const QDateTime parsed = QDateTime::fromString(text(), Qt::ISODateWithMs);
    if (!parsed.isValid())
        reject(QObject::tr("It must be a time, such as 2026-01-31T08:00:00Z."));
    return parsed.isValid() ? parsed.toMSecsSinceEpoch() : 0;
}

void JsonPlace::allowOnly(const QStringList &allowed) const
{
    for (const QString &key : keys()) {
        if (!allowed.contains(key) && key != "comment")
            (*this)[key].reject(
                QObject::tr("This key is not known here. Allowed: %1.").arg(allowed.join(", ")));
    }
}

void JsonPlace::reject(const QString &why) const
{
    if (m_problem->isEmpty())
        *m_problem = QObject::tr("%1 is wrong at %2. %3").arg(m_path, printable(m_place), printable(why));
}

Result<> JsonPlace::result() const
{
    return m_problem->isEmpty() ? Result<>() : fail(Cause::BadInput, *m_problem);
}

} // namespace dam
