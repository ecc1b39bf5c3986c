#include "core/service/commission/commission_job.h"

#include "core/base/json_file.h"
#include "core/service/backup/backup_file.h"

#include <QDateTime>
#include <QDir>

namespace dam {
namespace {

FileFormat progressFormat()
{
    return {"dam-workbench-commission", 1, 2};
}

QStringList stageKeys()
{
    return {"waiting", "started", "written", "done"};
}

Result<Snapshot> loadTemplate(const QString &planPath, const PlanRow &row)
{
    // A plan made on Windows has backslashes.
    const QString path = QFileInfo(planPath).dir().filePath(QString(row.templateFile).replace('\\', '/'));
    if (const QFileInfo file(path); file.exists() && !file.isFile()) // a pipe or a terminal would never end
        return fail(Cause::BadInput, QObject::tr("%1 does not exist, or is not a plain file.").arg(path));
    return loadBackup(path).and_then([&](const Backup &backup) -> Result<Snapshot> {
        if (isSameModel(backup.identity.model, row.model))
            return backup.settings;
        return fail(Cause::BadInput,
                    QObject::tr("The template %1 is for a %2, not a %3.")
                        .arg(row.templateFile, backup.identity.model->name, row.model->name));
    });
}

QJsonObject plannedJson(const PlanRow &row)
{
    const QStringList keys = planColumns();
    const QStringList cells = row.cells();
    QJsonObject json;
    for (qsizetype i = 0; i < keys.size(); ++i)
        json[keys[i]] = cells[i];
    return json;
}

// A row is known by its name. One whose model or address has changed starts again, with its module free.
bool isAbout(const JsonPlace &place, const PlanRow &row)
{
    return place["name"].text() == row.name && place["model"].text() == row.model->name &&
           place["ip"].text() == ipv4Text(row.network.ip);
}

// After any other change the row stays bound, or its address would go to a second module.
QString remarkOf(const JsonPlace &place, const JobRow &row)
{
    const QJsonObject planned = plannedJson(row.plan);
    QStringList changed = planColumns();
    changed.removeIf([&](const QString &key) {
        return place[key].text(planned[key].toString()) == planned[key].toString();
    });
    const QString since =
        changed.isEmpty() || row.stage < JobRow::Written
            ? QString()
            : QObject::tr("Changed in the plan after it was written: %1.").arg(changed.join(", "));
    return (place["remark"].text("") + ' ' + since).trimmed();
}

Result<> readProgress(CommissionJob *job)
{
    const QString path = CommissionJob::progressPath(job->planPath);
    if (!QFile::exists(path))
        return {};
    const Result<QJsonObject> json = readJsonFile(path, progressFormat());
    if (!json)
        return fail(json.error());
    const JsonPlace root(path, *json);
    for (const JsonPlace &place : root["rows"].items()) {
        const auto row =
            std::ranges::find_if(job->rows, [&](const JobRow &each) { return isAbout(place, each.plan); });
        const qsizetype stage = stageKeys().indexOf(place["stage"].text());
        if (stage < 0)
            place["stage"].reject(QObject::tr("It must be one of %1.").arg(stageKeys().join(", ")));
        if (row == job->rows.end() || stage < 0)
            continue;
        row->stage = JobRow::Stage(stage);
        row->mac = place["mac"].text("");
        row->id = place["id"].text("");
        row->firmware = place["firmware"].text("");
        row->port = quint16(place["port"].integer(1, 65535, modbusPort));
        row->simulated = place["simulated"].flag(false);
        row->remark = remarkOf(place, *row);
    }
    return root.result();
}

} // namespace

QString JobRow::resultText() const
{
    const QStringList stages{QObject::tr("not done"), QObject::tr("half done"),
                             QObject::tr("written, not seen after a power cycle"), QObject::tr("verified")};
    return stages[stage] + (simulated ? ' ' + QObject::tr("(simulated)") : QString()) +
           (remark.isEmpty() ? "" : ". " + remark);
}

Result<CommissionJob> CommissionJob::open(const QString &planPath, const CommissionPlan &plan)
{
    CommissionJob job{planPath};
    for (const PlanRow &row : plan) {
        job.rows.append({row});
        if (row.templateFile.isEmpty())
            continue;
        const Result<Snapshot> settings = loadTemplate(planPath, row);
        if (!settings)
            return fail(Cause::BadInput,
                        QObject::tr("Row %1: %2").arg(QString::number(row.line), settings.error().message));
        job.rows.last().settings = *settings;
    }
    return readProgress(&job).map([&] { return job; });
}

Result<FileLock> CommissionJob::claim()
{
    return lockFile(progressPath(planPath)).and_then([this](const FileLock &lock) {
        for (JobRow &row : rows)
            row = {row.plan, row.settings};
        return readProgress(this).map([&] { return lock; });
    });
}

Result<> CommissionJob::forgetProgress(const QString &planPath)
{
    return lockFile(progressPath(planPath)).map([&](const FileLock &) {
        QFile::remove(progressPath(planPath));
    });
}

Result<> CommissionJob::saveProgress() const
{
    QJsonArray saved;
    for (const JobRow &row : rows) {
        QJsonObject json = plannedJson(row.plan);
        json["stage"] = stageKeys()[row.stage];
        json["mac"] = row.mac;
        json["id"] = row.id;
        json["firmware"] = row.firmware;
        json["port"] = row.port;
        json["simulated"] = row.simulated;
        json["remark"] = row.remark;
        saved << json;
    }
    return writeJsonFile(progressPath(planPath), progressFormat(), {{"rows", saved}});
}

QList<NetworkBlock> CommissionJob::addressesToCome() const
{
    QList<NetworkBlock> addresses;
    for (const JobRow &row : rows) {
        if (row.stage != JobRow::Done)
            addresses << row.plan.network;
    }
    return addresses;
}

Rows CommissionJob::asBuilt() const
{
    Rows table{{QObject::tr("name"), QObject::tr("model"), "MAC", "ID", QObject::tr("firmware"),
                QObject::tr("address"), QObject::tr("result")}};
    for (const JobRow &row : rows)
        table.append({row.plan.name, row.plan.model->name, row.mac, row.id, row.firmware,
                      row.port == modbusPort ? row.target().host : row.target().toString(),
                      row.resultText()});
    return table;
}

} // namespace dam
