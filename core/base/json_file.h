#pragma once

#include "core/base/files.h"

#include <QJsonArray>
#include <QJsonObject>

#include <memory>

// Users' JSON files: each names its format and version, and each error names its place.
namespace dam {

struct FileFormat {
    QString name; // the value of the "format" key
    int version;  // the newest that this program reads, and the one that it writes
    int maxMegabytes;
};

Result<QJsonObject> readJsonFile(const QString &path, const FileFormat &format);
Result<> writeJsonFile(const QString &path, const FileFormat &format, QJsonObject root);

// Leaves out what is null, false or empty.
QJsonObject withoutBlanks(QJsonObject object);

// A place in a JSON document. A getter that meets the wrong thing notes the first such problem for the whole
// document and returns its fallback, so that a reader runs straight through and asks result() at the end.
class JsonPlace
{
public:
    JsonPlace(const QString &path, const QJsonObject &root);

    JsonPlace operator[](const QString &key) const;
    bool exists() const { return !m_value.isUndefined() && !m_value.isNull(); }
    const QJsonValue &value() const { return m_value; }
    QStringList keys() const;
    QList<JsonPlace> items(int most = 10'000) const;

    // Without a fallback, the value must be there.
    QString text(const std::optional<QString> &fallback = std::nullopt) const;
    double number(std::optional<double> fallback = std::nullopt) const;
    int integer(int min, int max, std::optional<int> fallback = std::nullopt) const;
    bool flag(bool fallback) const;
    // The index of its text among these; the first where it is missing.
    int oneOf(const QStringList &texts) const;
    // From ISO 8601, in ms since the epoch.
    qint64 time() const;

    // For a file that people write: rejects a key that is none of these, nor "comment".
    void allowOnly(const QStringList &allowed) const;
    void reject(const QString &why) const;
    // Passes a parser's result through, or notes its error.
    template <typename T>
    T take(const Result<T> &parsed) const
    {
        if (!parsed)
            reject(parsed.error().message);
        if constexpr (!std::is_void_v<T>)
            return parsed.value_or(T());
    }
    Result<> result() const;

private:
    bool expect(QJsonValue::Type type, bool required, const QString &what) const;

    QString m_path;
    QString m_place;
    QJsonValue m_value;
    std::shared_ptr<QString> m_problem = std::make_shared<QString>();
};

} // namespace dam
