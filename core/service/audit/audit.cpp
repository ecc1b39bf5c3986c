#include "core/service/audit/audit.h"

#include "core/base/json_file.h"
#include "core/base/text.h"
#include "core/service/backup/backup_file.h"

#include <QDateTime>
#include <QDir>

namespace dam {
namespace {

// Not *.json, so that every such file in the folder is a backup.
constexpr auto indexName = "index.damaudit";
constexpr auto lastKnownFolder = "last-known";

FileFormat auditFormat()
{
    return {"dam-workbench-audit", 1, 16};
}

AuditRow readAuditRow(const JsonPlace &place, const QDir &folder)
{
    const qsizetype state = AuditRow::stateKeys().indexOf(place["state"].text());
    if (state < 0)
        place["state"].reject(QObject::tr("It must be one of %1.").arg(AuditRow::stateKeys().join(", ")));
    AuditRow row{.name = place["name"].text(),
                 .target = place["target"].text(),
                 .unit = place["unit_id"].integer(0, 255, 1),
                 .state = AuditRow::State(std::max<qsizetype>(state, 0)),
                 .model = place["model"].text(""),
                 .mac = place["mac"].text(""),
                 .note = place["note"].text(""),
                 .file = place["backup"].text("")};
    if (row.file.isEmpty())
        return row;
    const QFileInfo file(folder, QFileInfo(row.file).fileName());
    const Result<Backup> backup =
        file.isFile() ? loadBackup(file.filePath())
                      : fail(Cause::BadInput,
                             QObject::tr("%1 does not exist, or is not a plain file.").arg(file.filePath()));
    if (backup)
        row.backup = *backup;
    else
        row.note = backup.error().message;
    return row;
}

QString freeFileName(const QString &name, QSet<QString> *taken)
{
    const QString stem = safeFileName(name + ".json").chopped(5);
    QString file = stem + ".json";
    for (int number = 2; taken->contains(file.toCaseFolded()); ++number)
        file = QString("%1-%2.json").arg(stem, QString::number(number));
    taken->insert(file.toCaseFolded());
    return file;
}

Result<QJsonArray> saveRows(const QString &folder, QList<AuditRow> *rows)
{
    QSet<QString> taken;
    QJsonArray json;
    for (AuditRow &row : *rows) {
        if (row.backup) {
            QDir().mkpath(folder);
            row.file = freeFileName(row.name, &taken);
            if (const Result<> saved = saveBackup(QDir(folder).filePath(row.file), *row.backup); !saved)
                return fail(saved.error());
        }
        json << QJsonObject{{"name", row.name},        {"target", row.target}, {"unit_id", row.unit},
                            {"state", row.stateKey()}, {"model", row.model},   {"mac", row.mac},
                            {"note", row.note},        {"backup", row.file}};
    }
    return json;
}

} // namespace

QStringList AuditRow::stateKeys()
{
    return {"backed_up", "busy", "absent"};
}

QString AuditRow::stateKey() const
{
    return stateKeys()[state];
}

QString AuditRow::stateText() const
{
    return QStringList{QObject::tr("backed up"), QObject::tr("there, but not read"),
                       QObject::tr("no answer")}[state];
}

qsizetype Audit::count(AuditRow::State state) const
{
    return std::ranges::count(rows, state, &AuditRow::state);
}

bool isAudit(const QString &folder)
{
    return QFileInfo(QDir(folder), indexName).isFile();
}

Result<Audit> loadAudit(const QString &folder)
{
    const QString path = QDir(folder).filePath(indexName);
    if (!isAudit(folder))
        return fail(Cause::BadInput,
                    QObject::tr("%1 holds no audit: it has no file %2.").arg(folder, indexName));
    const Result<QJsonObject> json = readJsonFile(path, auditFormat());
    if (!json)
        return fail(json.error());
    const JsonPlace root(path, *json);
    const QDateTime time = QDateTime::fromString(root["time"].text(), Qt::ISODateWithMs);
    if (!time.isValid())
        root["time"].reject(QObject::tr("It must be a time such as 2026-01-05T09:30:00.200Z."));
    if (!root["modules"].exists())
        root["modules"].reject(QObject::tr("It is missing."));
    Audit audit{time.toMSecsSinceEpoch()};
    for (const JsonPlace &place : root["modules"].items())
        audit.rows << readAuditRow(place, folder);
    for (const JsonPlace &place : root["last_known"].items())
        audit.lastKnown << readAuditRow(place, QDir(folder).filePath(lastKnownFolder));
    return root.result().map([&] { return audit; });
}

Result<> saveAudit(const QString &folder, Audit *audit)
{
    const Result<QJsonArray> modules = saveRows(folder, &audit->rows);
    const Result<QJsonArray> lastKnown = modules.and_then([&](const QJsonArray &) {
        return saveRows(QDir(folder).filePath(lastKnownFolder), &audit->lastKnown);
    });
    if (!lastKnown)
        return fail(lastKnown.error());
    return writeJsonFile(QDir(folder).filePath(indexName), auditFormat(),
                         {{"time", isoTime(audit->time)}, {"modules", *modules}, {"last_known", *lastKnown}});
}

QString latestAuditIn(const QString &folder)
{
    for (const QFileInfo &each :
         QDir(folder).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name | QDir::Reversed)) {
        if (isAudit(each.filePath()))
            return each.filePath();
    }
    return {};
}

} // namespace dam
