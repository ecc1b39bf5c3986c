#include "core/service/eeprom/store.h"
#include "app/cli/command_engine.h"
#include "app/cli/module.h"
#include "app/cli/procedure.h"
#include "core/model/point_text.h"

namespace dam::cli {
namespace {

Task<int> runStore(Arguments arguments)
{
    const ModuleConfig module = resolveModule(arguments);
    OneModule one(arguments, module);
    const Identity identity = co_await one.open();
    const QString lost = volatileNote(*identity.model);
    if (identity.model->storedBlocks().empty())
        badArguments(QString("%1: a %2 has no known power-on settings. %3")
                         .arg(module.name, identity.model->name, lost)
                         .trimmed());
    must(identity.mayWrite(), module.name);
    const StorePlan plan = co_await one.runReadOnly(planStore);
    if (plan.obstacle)
        must(Result<>(fail(*plan.obstacle)), module.name);

    QList<Change> preview;
    for (const StoredSetting &setting : plan.differing())
        preview.append(
            {setting.point->name, setting.storedText(), valueText(*setting.point, setting.running.value)});
    for (const Patch &patch : plan.patches)
        preview << patch.change();
    previewAndConfirm(arguments, preview);
    ProcedureResult report = co_await one.runWriting(applyStore, plan);
    if (!lost.isEmpty())
        report.notes << lost;
    co_return finish(arguments, module, report);
}

} // namespace

Command storeCommand()
{
    return {"store",
            "Copy the running settings into their power-on place in EEPROM",
            {targetParameter, yesParameter},
            runStore};
}

} // namespace dam::cli
