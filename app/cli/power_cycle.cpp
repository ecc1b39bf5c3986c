#include "app/cli/power_cycle.h"

#include "app/cli/adapter.h"
#include "app/cli/console.h"
#include "core/base/json_file.h"
#include "core/workspace/workspace_file.h"

namespace dam::cli {
namespace {

Result<> moveInWorkspace(const QString &path, const QString &name, const Target &target)
{
    const Result<FileLock> lock = lockFile(path);
    Result<WorkspaceData> workspace = lock.and_then([&](const FileLock &) { return loadWorkspace(path); });
    if (!workspace || !workspace->find(name))
        return workspace.map([](const WorkspaceData &) {});
    return workspace->move(name, target).and_then([&] { return saveWorkspace(path, *workspace); });
}

} // namespace

std::optional<double> waitSeconds(const Arguments &arguments)
{
    const std::optional<double> seconds = arguments.number("--wait");
    if (seconds && (*seconds < 0 || *seconds > 86400))
        badArguments(QString("\"%1\" is not a value for --wait. Allowed: seconds from 0 to 86400.")
                         .arg(arguments.text("--wait")));
    return seconds;
}

Task<> followIfAsked(Arguments arguments, OneModule *one, RestorePlan plan, ProcedureResult *report)
{
    ModuleConfig module = one->config();
    const std::optional<double> seconds = waitSeconds(arguments);
    if (report->failure())
        co_return;
    if (seconds) {
        // The backup that follows the change needs the module, and the wait needs its only connection.
        Task<Nothing> settling = one->engine().run([](Engine &engine) { return engine.settle(); });
        co_await settling;
        note(QString("Written and read back. Power-cycle the module now; waiting up to %1 s for it at %2.")
                 .arg(*seconds)
                 .arg(targetAfter(plan, module.connection.target).toString()));
        // What a module forgets shows only after a power cycle, even if it has moved at once.
        if (report->movedTo && plan.options.settings)
            module.connection.target = *report->movedTo;
        const Tell tell = noteWaits(one->engine());
        Task<Result<ProcedureResult>> following = one->engine().run([&](Engine &engine) {
            engine.disconnectModule(OneModule::id);
            return engine.runWritingAs(
                module.name, std::bind_front(followPowerCycle, module.connection, plan, seconds, tell));
        });
        const Result<ProcedureResult> after = co_await following;
        if (after) {
            report->changes += after->changes;
            report->notes = after->notes;
            report->movedTo = after->movedTo;
        } else {
            report->changes.append({"power cycle", {}, {}, Outcome::NotSent, after.error()});
        }
    } else if (plan.network && !plan.network->changes.isEmpty() && !report->movedTo) {
        report->notes
            << "This command ends here, after the read-back. With --wait S it also waits for the module.";
    }
    const QString path = arguments.text("--workspace");
    if (!report->movedTo || path.isEmpty() ||
        !loadWorkspace(path).value_or(WorkspaceData()).find(module.name))
        co_return;
    const Result<> moved = moveInWorkspace(path, module.name, *report->movedTo);
    report->notes << (moved ? path + " has the new address."
                            : path + " keeps the old address. " + moved.error().message);
}

} // namespace dam::cli
