#include "app/cli/procedure.h"

#include "app/cli/console.h"
#include "core/base/platform/platform.h"

#include <QJsonArray>

namespace dam::cli {

void previewAndConfirm(const Arguments &arguments, const QList<Change> &changes, const QStringList &notes)
{
    const auto say = [&](const QString &line) { arguments.json() ? note(line) : void(print(line)); };
    if (!changes.isEmpty())
        say("This will change:");
    for (const Change &change : changes)
        say(QString("  %1: %2 -> %3").arg(change.what, change.before, change.after));
    noteLines(notes);
    if (!changes.isEmpty())
        confirm(arguments);
}

void warn(const Arguments &arguments, const ModuleConfig &module, const QStringList &warnings)
{
    for (const QString &warning : warnings)
        complain(QString("warning: %1: %2").arg(module.name, warning));
    if (isTerminal(stdin) && isTerminal(stderr))
        confirm(arguments);
}

int exitCodeOf(Outcome outcome, const Error &error)
{
    if (outcome == Outcome::Unknown)
        return OutcomeUnknown;
    return outcome == Outcome::NotSent ? exitCode(error.cause) : Stopped;
}

int finish(const Arguments &arguments, const ModuleConfig &module, const ProcedureResult &report,
           QJsonObject json)
{
    QJsonArray changes;
    QList<QStringList> rows;
    for (const Change &change : report.changes) {
        QJsonObject entry{{"what", change.what},
                          {"old", change.before},
                          {"new", change.after},
                          {"outcome", outcomeKey(change.outcome)}};
        if (change.error)
            entry["message"] = change.error->message;
        changes << entry;
        rows.append({change.what, outcomeKey(change.outcome)});
    }
    json["target"] = module.connection.target.toString();
    json["changes"] = changes;
    json["notes"] = QJsonArray::fromStringList(report.notes);
    if (!report.backupPath.isEmpty()) {
        json["backup"] = report.backupPath;
        note("Backup: " + report.backupPath);
    }
    if (arguments.json())
        printJson(json);
    else if (rows.isEmpty())
        print(report.leavesOut ? "Nothing was written: the settings that differ are skipped."
                               : "No settings differ, so nothing was written.");
    else
        printTable(rows);
    const Change *failure = report.failure();
    if (failure)
        complain(QString("%1: %2: %3").arg(module.name, failure->what, failure->error->message));
    noteLines(report.notes);
    if (failure && !report.needsRepair)
        note("Correct the cause, then run the command again to finish the job.");
    return failure ? exitCodeOf(failure->outcome, *failure->error) : Done;
}

} // namespace dam::cli
