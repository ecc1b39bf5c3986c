#include "app/cli/adapter.h"
#include "app/cli/console.h"
#include "app/cli/json.h"
#include "app/cli/module.h"
#include "core/base/text.h"
#include "core/device/address_range.h"
#include "core/report/inventory.h"

#include <QJsonArray>

namespace dam::cli {
namespace {

bool isRange(const QString &text)
{
    return text.contains(QRegularExpression(R"(^\s*\d+(\.\d+){3}\s*[/-][\d.\s]*$)"));
}

AuditRequest auditRequestFrom(const Arguments &arguments)
{
    const WorkspaceData workspace = workspaceFrom(arguments);
    AuditRequest request{.folder = arguments.text("--output"), .since = arguments.text("--since")};
    if (request.folder.isEmpty() || (arguments.has("--since") && request.since.isEmpty()))
        badArguments("Name the folder for the audit with --output, and any earlier one with --since.");
    const auto port = quint16(arguments.integer("--port", 1, 65535, modbusPort));
    for (ModuleConfig module : workspace.modules) {
        module.connection = connectionFrom(arguments, module.connection);
        if (!module.demo)
            request.known << auditTargetOf(module);
    }
    QStringList ranges;
    for (const QString &text : arguments.list("TARGET")) {
        if (isRange(text) && !workspace.find(text)) {
            ranges << text;
            continue;
        }
        const bool lacksPort = parseIpv4(text) && !workspace.find(text);
        const AuditTarget target = auditTargetOf(
            resolveModule(arguments, workspace, lacksPort ? QString("%1:%2").arg(text).arg(port) : text));
        if (std::ranges::none_of(request.targets, [&](const AuditTarget &other) {
                return other.connection.target.isSameAs(target.connection.target) &&
                       other.connection.unit == target.connection.unit;
            }))
            request.targets << target;
    }
    if (!arguments.has("TARGET"))
        request.targets = request.known;
    if (request.targets.isEmpty() && ranges.isEmpty())
        badArguments("Name modules or a range such as 10.0.0.0/24, or a workspace that has modules.");
    if (!ranges.isEmpty()) {
        request.sweep = {ranges.join(", "), must(parseRanges(ranges)), connectionFrom(arguments)};
        request.sweep->connection.target.port = port;
    }
    return request;
}

QJsonObject auditJson(const AuditResult &result)
{
    const Rows inventory = inventoryRows(result);
    QJsonArray changes;
    for (const AuditChange &change : result.changes) {
        changes << rowJson({"change", "name", "target", "key", "old", "new", "message"},
                           {change.kindKey(), change.name, change.target, change.key, change.before,
                            change.after, change.text()});
    }
    QJsonArray modules;
    for (const QStringList &cells : inventory.mid(1))
        modules << rowJson(inventory.first(), cells);
    return {{"folder", result.folder},
            {"time", isoTime(result.audit.time)},
            {"since", result.since ? QJsonValue(isoTime(*result.since)) : QJsonValue()},
            {"modules", modules},
            {"changes", changes}};
}

void printAudit(const AuditResult &result)
{
    Rows table;
    if (result.since) {
        for (const AuditChange &change : result.changes)
            table.append(
                {change.name, change.name == change.target ? QString() : change.target, change.text()});
    } else {
        for (const AuditRow &row : result.audit.rows)
            table.append({row.name, row.name == row.target ? QString() : row.target, row.model, row.mac,
                          row.stateText()});
    }
    printTable(table);
}

Task<int> auditAndPrint(Arguments arguments)
{
    AuditRequest request = auditRequestFrom(arguments);
    CommandEngine engine(arguments);
    request.scanning.waiting = noteWaits(engine);
    request.scanning.progress = callbackHere(engine.context(), [](int done, int total, int secondsLeft) {
        showProgress(
            QString("%1 of %2 tried, about %3 left").arg(done).arg(total).arg(durationText(secondsLeft)));
    });
    request.progress = callbackHere(engine.context(), [](int done, int total) {
        showProgress(QString("%1 of %2 read").arg(done).arg(total));
    });
    Task<Result<AuditResult>> running =
        engine.run([&, stop = engine.interruption()](Engine &there) { return there.audit(request, stop); });
    const AuditResult result = must(co_await running);
    const Result<> saved = saveInventory(result);
    arguments.json() ? void(printJson(auditJson(result))) : printAudit(result);
    for (const AuditRow &row : result.audit.rows) {
        if (!row.backup)
            complain(QString("warning: %1: %2").arg(row.name, row.note));
    }
    note(auditSummary(result) + QString(" The audit is in %1.").arg(result.folder));
    noteLines(result.notes);
    if (!saved)
        complain(saved.error().message);
    co_return !saved || countDifferences(result.changes) > 0 ? Stopped
    : result.audit.isWhole()                                 ? Done
                                                             : NoConnection;
}

} // namespace

Command auditCommand()
{
    return {
        "audit",
        "Back up every module of a site, list them, and say what differs from an earlier audit",
        {{"TARGET", Parameter::Many, "Modules, or ranges such as 10.0.0.0/24 (all of --workspace)"},
         {"--output", Parameter::One, "The folder for the backups, inventory.csv and inventory.pdf",
          "FOLDER"},
         {"--since", Parameter::One, "An earlier audit; the exit code is 1 if anything differs", "FOLDER"},
         {"--port", Parameter::One, "The Modbus TCP port of ranges and bare addresses (502)", "N"}},
        auditAndPrint,
        true};
}

} // namespace dam::cli
