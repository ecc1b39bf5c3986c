#include "app/cli/command_engine.h"
#include "app/cli/console.h"
#include "app/cli/module.h"
#include "app/cli/procedure.h"
#include "core/service/backup/backup_store.h"
#include "core/service/calibration/calibration.h"

namespace dam::cli {
namespace {

void showCalibration(const Arguments &arguments, const ModuleConfig &module, const Calibration &calibration)
{
    const auto number = [](const Factor &factor, const Words &words) {
        const std::optional<double> value = factor.valueOf(words);
        return value ? QJsonValue(*value) : QJsonValue();
    };
    QJsonObject json{{"target", module.connection.target.toString()},
                     {"write_protection", calibration.writeProtection}};
    QJsonObject stored;
    QList<QStringList> rows{{"FACTOR", "RUNNING (bytes)", "STORED (bytes)"}};
    for (const Factor &factor : calibration.factors) {
        const QString key = factor.point->name.section('.', 1);
        json[key] = number(factor, factor.running);
        stored[key] = number(factor, factor.stored);
        rows.append({key, factor.textOf(factor.running), factor.textOf(factor.stored)});
    }
    json["stored"] = stored;
    if (arguments.json())
        printJson(json);
    else
        printTable(rows);
}

Task<int> runCalibrate(Arguments arguments)
{
    const ModuleConfig module = resolveModule(arguments);
    FactorValues values{arguments.number("--zero"), arguments.number("--slope")};
    const bool given = values[0] || values[1];
    if (given && arguments.has("--undo"))
        badArguments("--undo takes its values from a backup, and cannot be used with --zero or --slope.");
    OneModule one(arguments, module);
    const Calibration present = co_await one.runReadOnly(readCalibration);
    if (!given && !arguments.has("--undo")) {
        showCalibration(arguments, module, present);
        co_return Done;
    }
    const Identity identity = co_await one.openForWriting();
    if (!given)
        values = must(factorsFirstFound(backupStoreFolder(identity, module.connection.target), present),
                      module.name);
    const CalibrationPlan plan = must(planCalibration(present, values, true), module.name);
    if (!plan.changes.isEmpty())
        previewAndConfirm(
            arguments, plan.changes,
            {"This replaces the factory calibration of all channels. The manual does not say how the factors "
             "act, and the method of writing them is a guess. --undo restores the original values."});
    const ProcedureResult report = co_await one.runWriting(applyCalibration, plan);
    co_return finish(arguments, module, report);
}

} // namespace

Command calibrateCommand()
{
    return {"calibrate",
            "Show, or set and store, an RTD module's zero and slope factors",
            {targetParameter,
             {"--zero", Parameter::One, "The new zero factor", "Z"},
             {"--slope", Parameter::One, "The new slope factor", "S"},
             {"--undo", Parameter::Flag, "Restore the factors that this computer first read"},
             yesParameter},
            runCalibrate};
}

} // namespace dam::cli
