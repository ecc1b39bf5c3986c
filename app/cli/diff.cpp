#include "app/cli/command_engine.h"
#include "app/cli/console.h"
#include "app/cli/json.h"
#include "app/cli/module.h"
#include "core/model/point_text.h"
#include "core/service/audit/audit.h"
#include "core/service/backup/backup_file.h"
#include "core/service/backup/comparison.h"
#include "core/workspace/workspace_file.h"

#include <QFileInfo>
#include <QJsonArray>

namespace dam::cli {
namespace {

bool namesFile(const QString &text)
{
    return QFile::exists(text) || text.endsWith(".json", Qt::CaseInsensitive) ||
           (text.contains('/') && !text.contains('@'));
}

// The first argument is a module unless it is plainly a backup: a module may share its name with a file.
bool firstIsBackup(const Arguments &arguments)
{
    const QString text = arguments.text("TARGET");
    if (arguments.has("--workspace") && must(loadWorkspace(arguments.text("--workspace"))).find(text))
        return false;
    const Result<Target> target = parseTarget(text);
    return text.endsWith(".json", Qt::CaseInsensitive) ||
           (QFileInfo(text).isFile() &&
            (!target || (text != arguments.text("FILE") && !parseIpv4(target->host) && loadBackup(text))));
}

Task<Backup> backupAt(Arguments arguments, ModuleConfig module)
{
    OneModule one(arguments, module);
    co_return co_await one.runReadOnly(readForComparison);
}

QJsonObject comparisonJson(const Comparison &comparison)
{
    QJsonObject differences;
    QJsonObject notes;
    QJsonArray notRestored;
    QJsonArray onRequest;
    for (const BackupDifference &each : comparison.differences) {
        (each.isNote ? notes : differences)[each.key] =
            QJsonObject{{"value", valueJson(each.here)}, {"other", valueJson(each.there)}};
        if (each.restored != BackupDifference::Restored::Yes)
            (each.restored == BackupDifference::Restored::No ? notRestored : onRequest) << each.key;
    }
    return {{"differences", differences},
            {"notes", notes},
            {"same_module", comparison.sameModule ? QJsonValue(*comparison.sameModule) : QJsonValue()},
            {"not_compared", QJsonArray::fromStringList(comparison.notCompared)},
            {"not_restored", notRestored},
            {"restored_on_request", onRequest}};
}

void printDifferences(const Comparison &comparison, bool notes, const QString &name, const QString &other)
{
    QList<QStringList> rows{{notes ? "NOTE" : "SETTING", name, other, "A RESTORE"}};
    for (const BackupDifference &each : comparison.differences) {
        const QString restored =
            each.restored == BackupDifference::Restored::WithAddress    ? "only with --network"
            : each.restored == BackupDifference::Restored::WithWatchdog ? "only with --enable-watchdog"
                                                                        : each.restoredText();
        if (each.isNote == notes)
            rows.append({each.key, each.hereText, each.thereText, restored});
    }
    if (rows.size() > 1)
        printTable(rows);
}

void printComparison(const Comparison &comparison, const QString &name, const QString &other)
{
    if (!comparison.differs())
        print(comparison.verdict());
    printDifferences(comparison, false, name, other);
    if (!comparison.moduleNote().isEmpty())
        print(comparison.moduleNote());
    printDifferences(comparison, true, name, other);
    for (const QString &sentence : comparison.notCompared)
        print(sentence);
}

Task<int> runDiff(Arguments arguments)
{
    QString name = arguments.text("TARGET");
    QString target = name;
    const QString other = arguments.text("FILE");
    if (isAudit(name) || isAudit(other))
        badArguments("diff compares two backups, such as one from each audit's folder. For a whole site, "
                     "see: damctl audit --since");
    std::optional<ModuleConfig> module;
    Backup here;
    if (firstIsBackup(arguments)) {
        here = must(loadBackup(name));
    } else {
        module = resolveModule(arguments);
        name = module->name;
        target = module->connection.target.toString();
    }
    Backup there;
    if (namesFile(other)) {
        there = must(loadBackup(other));
    } else {
        const ModuleConfig second = resolveModule(arguments, other);
        there = co_await backupAt(arguments, second);
    }
    if (module)
        here = co_await backupAt(arguments, *module);

    const Comparison comparison = must(compareBackups(here, there), name);
    if (arguments.json()) {
        QJsonObject json = comparisonJson(comparison);
        json["target"] = target;
        json["other"] = other;
        printJson(json);
    } else {
        printComparison(comparison, name, other);
    }
    // A script must not take the same module for unchanged when its EEPROM did not answer.
    const bool unread =
        module && comparison.sameModule == true && here.eeprom.isEmpty() && !there.eeprom.isEmpty();
    co_return comparison.differs() ? Stopped : unread ? NoConnection : Done;
}

} // namespace

Command diffCommand()
{
    return {
        "diff",
        "List what differs between a module or a backup, and another",
        {{"TARGET", Parameter::Required, "HOST[:PORT], PORT@STATION, a name from --workspace, or a backup"},
         {"FILE", Parameter::Required, "A backup, or a second target"}},
        runDiff};
}

} // namespace dam::cli
