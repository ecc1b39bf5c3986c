#include "app/cli/power_cycle.h"

#include "app/cli/console.h"
#include "core/workspace/workspace_file.h"

namespace dam::cli {
namespace {

void moveInWorkspace(const QString &path, const QString &name, const Target &target, Report *report)
{
    Result<WorkspaceData> workspace = loadWorkspace(path);
    if (!workspace || !workspace->find(name))
        return;
    std::ranges::find(workspace->modules, name, &ModuleConfig::name)->connection.target = target;
    const Result<> saved = saveWorkspace(path, *workspace);
    report->notes << (saved ? QString("%1 has the new address.").arg(path) : saved.error().message);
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

Task<> followIfAsked(Arguments arguments, ModuleConfig module, Device device, RestorePlan plan,
                     Report *report)
{
    const std::optional<double> seconds = waitSeconds(arguments);
    if (report->failure())
        co_return;
    if (seconds) {
        device.channel.link->close();
        note(QString("Written and read back. Power-cycle the module now; waiting up to %1 s for it at %2.")
                 .arg(*seconds)
                 .arg(targetAfter(plan, device.target).toString()));
        // What a module forgets shows only after a power cycle, even if it has moved at once.
        if (report->movedTo && plan.options.settings)
            module.connection.target = *report->movedTo;
        const Interruption interruption;
        const Result<Report> after =
            co_await followPowerCycle(module.connection, plan, seconds, interruption.token());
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
    if (report->movedTo && arguments.has("--workspace"))
        moveInWorkspace(arguments.text("--workspace"), module.name, *report->movedTo, report);
}

} // namespace dam::cli
