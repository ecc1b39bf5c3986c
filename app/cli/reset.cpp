#include "core/service/backup/reset.h"
#include "app/cli/adapter.h"
#include "app/cli/module.h"
#include "app/cli/power_cycle.h"
#include "app/cli/procedure.h"

namespace dam::cli {
namespace {

Task<int> runReset(Arguments arguments)
{
    const ModuleConfig module = resolveModule(arguments);
    waitSeconds(arguments);
    OneModule one(arguments, module);
    co_await prepareWayTo(arguments, &one.engine(), module.connection.target);
    co_await one.openForWriting();
    const AddressCheck check = addressCheckFrom(arguments, one.engine());
    const RestorePlan plan = co_await one.runReadOnly(planReset, check);
    previewAndConfirm(arguments, plan.changes, plan.warnings);
    co_await useAdapterFor(arguments, &one.engine(), plan.network);
    ProcedureResult report = co_await one.runWriting(applyReset, plan);
    arguments.values.remove("--workspace"); // its entry does not follow
    if (!plan.changes.isEmpty())
        co_await followIfAsked(arguments, &one, plan, &report);
    co_return finish(arguments, module, report);
}

} // namespace

Command resetCommand()
{
    return {"reset",
            "Reset a module as a spare: power-on and safe states, watchdog and alarms off, and the factory "
            "address",
            {targetParameter, waitParameter, adapterParameter, addressIsFreeParameter, yesParameter},
            runReset};
}

} // namespace dam::cli
