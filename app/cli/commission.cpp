#include "core/service/commission/commission.h"
#include "app/cli/adapter.h"
#include "app/cli/console.h"
#include "app/cli/json.h"
#include "app/cli/module.h"
#include "app/cli/power_cycle.h"
#include "app/cli/procedure.h"
#include "core/base/platform/platform.h"
#include "core/report/as_built.h"

#include <QFileInfo>
#include <QJsonArray>

namespace dam::cli {
namespace {

void printRows(const Arguments &arguments, const QStringList &keys, const Rows &table)
{
    QJsonArray json;
    for (const QStringList &cells : table.mid(1))
        json << rowJson(keys, cells);
    arguments.json() ? void(printJson(json)) : printTable(table);
}

int checkPlan(const Arguments &arguments, const CommissionPlan &plan)
{
    Rows table{planColumns()};
    std::ranges::transform(plan, std::back_inserter(table), &PlanRow::cells);
    printRows(arguments, planColumns(), table);
    if (const Result<CommissionJob> job = CommissionJob::open(arguments.text("PLAN"), plan); !job)
        complain("warning: " + job.error().message);
    return Done;
}

bool offerRow(const Arguments &arguments, const JobRow &row, const RestorePlan &plan)
{
    note(QString("Found %1, for row %2, \"%3\":")
             .arg(plan.module.describe(), QString::number(row.plan.line), row.plan.name));
    for (const Change &change : plan.changes)
        note(QString("  %1: %2 -> %3").arg(change.what, change.before, change.after));
    noteLines(plan.warnings);
    return arguments.has("--yes") || askYesNo("Set it up?");
}

Task<int> runCommission(Arguments arguments)
{
    const QString path = arguments.text("PLAN");
    QString guess;
    const CommissionPlan plan = must(loadPlan(path, arguments.text("--encoding"), &guess));
    if (!guess.isEmpty())
        complain("warning: " + guess);
    if (arguments.has("--check") == arguments.has("--at"))
        badArguments("Give either --at TARGET, the address of new modules, or --check.");
    if (arguments.has("--check"))
        co_return checkPlan(arguments, plan);
    const ModuleConfig at = resolveModule(arguments, arguments.text("--at"));
    if (at.connection.target.isSerial())
        badArguments("Commissioning is for Ethernet modules.");
    const QString base = arguments.text("--output", asBuiltBase(path));
    if (QFileInfo(base + ".csv") == QFileInfo(path))
        badArguments(base + ".csv is the plan itself. Choose another --output.");
    if (!arguments.has("--yes") && !isTerminal(stdin)) {
        checkPlan(arguments, plan);
        confirm(arguments);
    }
    CommandEngine engine(arguments);
    const CommissionOptions options{
        .at = at.connection,
        .model = at.model,
        .enableWatchdog = arguments.has("--enable-watchdog"),
        .addressesAreFree = arguments.has("--address-is-free"),
        .idleSeconds = waitSeconds(arguments),
        .offer =
            [arguments, here = thisThread()](const JobRow &row, const RestorePlan &planned) {
                return runOn(here, std::bind_front(offerRow, arguments, row, planned));
            },
        .tell = callbackHere(engine.context(), note),
        .wrote = callbackHere(engine.context(), [](const JobRow &row, const ProcedureResult &report) {
            for (const Change &change : report.failure() ? report.changes : QList<Change>())
                note(QString("  %1: %2").arg(change.what, outcomeKey(change.outcome)));
            note(QString("\"%1\" at %2: %3").arg(row.plan.name, row.target().toString(), row.resultText()));
        })};
    if (arguments.has("--restart"))
        must(CommissionJob::forgetProgress(path));
    CommissionJob job = must(CommissionJob::open(path, plan));
    const Subnet place = factoryPlace(at.connection.target.toString());
    const QList<NetworkBlock> planned = job.addressesToCome();
    co_await useAdapter(arguments, &engine, place, planned);
    Task<Result<ProcedureResult>> running =
        engine.run([&](Engine &there) { return there.commission(&job, options, {}); });
    const Result<ProcedureResult> outcome = co_await running;
    if (!outcome && outcome.error().cause == Cause::BadInput)
        must(outcome);

    printRows(arguments, {"name", "model", "mac", "id", "firmware", "address", "result"}, job.asBuilt());
    const Result<> saved = saveAsBuilt(job, base);
    note(saved ? QString("The as-built table is in %1.csv and %1.pdf.").arg(base) : saved.error().message);
    if (const Change *failure = outcome ? outcome->failure() : nullptr) {
        complain(
            QString("%1: %2 Run it again to finish the job.").arg(failure->what, failure->error->message));
        co_return exitCodeOf(failure->outcome, *failure->error);
    }
    must(outcome);
    co_return saved ? Done : Stopped;
}

} // namespace

Command commissionCommand()
{
    return {
        "commission",
        "Set up new modules one after another, from a plan",
        {{"PLAN", Parameter::Required,
          "A CSV with the columns name, model, ip, mask, gateway and optionally template"},
         {"--at", Parameter::One, "The address of new modules", "TARGET"},
         {"--check", Parameter::Flag, "Only read the plan and print its rows"},
         {"--encoding", Parameter::One, "The plan's encoding, such as GBK or windows-1252 (guessed)", "NAME"},
         {"--output", Parameter::One, "The as-built table's name, without .csv and .pdf (beside the plan)",
          "BASE"},
         {"--enable-watchdog", Parameter::Flag, "Enable the watchdog if the template has it enabled"},
         {"--wait", Parameter::One, "Stop after this time without a module", "S"},
         {"--restart", Parameter::Flag,
          "Clear the progress of earlier runs, for example for a second cabinet"},
         adapterParameter,
         addressIsFreeParameter,
         yesParameter},
        runCommission,
        true};
}

} // namespace dam::cli
