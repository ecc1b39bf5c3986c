#include "app/cli/adapter.h"
#include "app/cli/console.h"
#include "app/cli/module.h"
#include "app/cli/power_cycle.h"
#include "app/cli/procedure.h"
#include "core/service/backup/backup_file.h"
#include "core/service/backup/replace.h"
#include "core/service/eeprom/store.h"

namespace dam::cli {
namespace {

Task<int> runRestore(Arguments arguments)
{
    const ModuleConfig module = resolveModule(arguments);
    const Backup backup = must(loadBackup(arguments.text("FILE")));
    const bool waits = waitSeconds(arguments).has_value();
    RestoreOptions options{.settings = backup.settings,
                           .enableWatchdog = arguments.has("--enable-watchdog"),
                           .source = backup.identity};
    if (arguments.has("--network")) {
        options.network = backup.identity.storedNetwork;
        if (!options.network)
            badArguments(arguments.text("FILE") + " holds no network settings that can be recognised.");
    }
    OneModule one(arguments, module);
    co_await prepareWayTo(arguments, &one.engine(), module.connection.target);
    options.check = addressCheckFrom(arguments, one.engine());
    const Identity identity = co_await one.openForWriting();
    const bool isSpare = options.network && backup.identity.mac() != identity.mac();
    QStringList ofSpare;
    if (isSpare)
        ofSpare = co_await one.runReadOnly(checkIsAlone);
    const RestorePlan plan = co_await one.runReadOnly(planRestore, options);
    previewAndConfirm(arguments, plan.changes,
                      outdatedSettingsNote(backup) + plan.warnings + ofSpare +
                          (isSpare ? QStringList{spareWarning()} : QStringList()));
    if (waits && plan.changes.isEmpty()) {
        note("There are no differences now. Settings lost in the power cycle will be written again.");
        confirm(arguments);
    }
    co_await useAdapterFor(arguments, &one.engine(), plan.network);
    ProcedureResult report = co_await one.runWriting(applyRestore, plan);
    co_await followIfAsked(arguments, &one, plan, &report);
    if (const QString lost = volatileNote(*identity.model);
        !waits && !lost.isEmpty() && !plan.changes.isEmpty())
        report.notes << lost;
    if (isSpare)
        report.notes << notCarriedOver(*identity.model);
    co_return finish(arguments, module, report);
}

} // namespace

Command restoreCommand()
{
    return {
        "restore",
        "Write the settings that differ from a backup, and store them for power-on",
        {targetParameter,
         {"FILE", Parameter::Required, "A backup of the same model"},
         {"--network", Parameter::Flag, "Also give the module the backup's address, as for a spare"},
         {"--enable-watchdog", Parameter::Flag, "Also enable the watchdog, last, if the backup has it on"},
         waitParameter,
         adapterParameter,
         addressIsFreeParameter,
         yesParameter},
        runRestore};
}

} // namespace dam::cli
