#include "app/cli/module.h"

#include "app/cli/console.h"
#include "core/families/catalog.h"
#include "core/model/point_text.h"
#include "core/recording/formula.h"

namespace dam::cli {

Assumptions assumptionsFrom(const Arguments &arguments, Assumptions base)
{
    for (const QString &text : arguments.list("--assume"))
        must(base.set(text.section('=', 0, 0), text.section('=', 1)));
    return base;
}

Connection connectionFrom(const Arguments &arguments, Connection base)
{
    base.assume = assumptionsFrom(arguments, base.assume);
    base.unit = arguments.integer("--unit", 0, 255, base.unit);
    base.timeoutMs = arguments.integer("--timeout", 1, longestTimeoutMs, base.timeoutMs);
    SerialSettings &serial = base.serial;
    serial.baud = arguments.integer("--baud", 1, 10'000'000, serial.baud);
    serial.framing = arguments.text("--framing", serial.framing).toUpper();
    serial.format = arguments.integer("--fx-format", 0, 999, serial.format);
    serial.sum = serial.sum && !arguments.has("--no-sum");
    serial.wordWrite = serial.wordWrite || arguments.has("--word-write");
    serial.pauseMs = arguments.integer("--pause", 0, SerialSettings::longestPauseMs, serial.pauseMs);
    serial.waitDigit = arguments.integer("--fx-wait", 0, SerialSettings::highestWaitDigit, serial.waitDigit);
    serial.rts = arguments.onOrOff("--rts", serial.rts);
    serial.dtr = arguments.onOrOff("--dtr", serial.dtr);
    must(serial.check());
    return base;
}

WorkspaceData workspaceFrom(const Arguments &arguments)
{
    return arguments.has("--workspace") ? must(loadWorkspace(arguments.text("--workspace")))
                                        : WorkspaceData();
}

ModuleConfig resolveModule(const Arguments &arguments, const QString &nameOrTarget)
{
    return resolveModule(arguments, workspaceFrom(arguments), nameOrTarget);
}

ModuleConfig resolveModule(const Arguments &arguments, const WorkspaceData &workspace,
                           const QString &nameOrTarget)
{
    const bool hasWorkspace = arguments.has("--workspace");
    ModuleConfig module;
    if (const ModuleConfig *named = workspace.find(nameOrTarget)) {
        module = *named;
    } else {
        const Result<Target> target = parseTarget(nameOrTarget);
        // With a workspace, a bare word is a mistyped name rather than a host to look up.
        if (hasWorkspace && (!target || !nameOrTarget.contains(QRegularExpression("[.:@]")))) {
            QStringList names;
            for (const ModuleConfig &other : workspace.modules)
                names << other.name;
            badArguments(
                QString("\"%1\" is neither a target nor a module of the workspace. Its modules are: %2.")
                    .arg(nameOrTarget, names.join(", ")));
        }
        module.connection.target = must(target);
        module.name = target->toString();
    }
    module.connection = connectionFrom(arguments, module.connection);
    if (arguments.has("--model")) {
        module.model = must(findModel(arguments.text("--model")));
        module.modelConfirmed = true;
        must(checkReachable(*module.model, module.connection.target));
    } else if (!module.missingModel.isEmpty()) {
        badArguments(module.name + ": " + missingModelText(module.missingModel) +
                     " Or name its folder with --models.");
    }
    module.missingModel.clear();
    module.applyAssumptions();
    return module;
}

ModuleConfig resolveModule(const Arguments &arguments)
{
    return resolveModule(arguments, arguments.text("TARGET"));
}

std::vector<const ModelSpec *> possibleModels(const ModuleConfig &module)
{
    std::vector<const ModelSpec *> models = allModels();
    std::erase_if(models, [&](const ModelSpec *model) {
        return (module.model && !isSameModel(model, module.model)) ||
               !checkReachable(*model, module.connection.target);
    });
    for (const ModelSpec *&model : models)
        model = assuming(model, module.connection.assume);
    return models;
}

void checkBeforeConnecting(const std::vector<const ModelSpec *> &models, const QStringList &arguments,
                           const std::function<Result<>(const ModelSpec &, const QString &)> &check)
{
    for (const QString &argument : arguments) {
        if (std::ranges::any_of(models,
                                [&](const ModelSpec *model) { return check(*model, argument).has_value(); }))
            continue;
        // The most helpful complaint comes from a model that has the point, or another channel of it.
        const QString name = argument.section('=', 0, 0);
        const QString point = Formula::parse(name).value_or(Formula{.operands = {name}}).operands.first();
        for (const QString &pattern : {point, QString(point).replace(QRegularExpression(R"(\d+)"), "1")}) {
            for (const ModelSpec *model : models) {
                if (models.size() == 1 || !model->match(pattern).empty())
                    must(check(*model, argument));
            }
        }
        QStringList known;
        for (const ModelSpec *model : models) {
            const Points plain = model->select([](const PointSpec &point) {
                return point.name == point.stem() || point.encoding == Encoding::CountOrFrequency;
            });
            known << QString("%1 has %2").arg(model->name, pointList(plain));
        }
        badArguments(QString("No model has a point \"%1\". %2. For all of them, see: damctl points MODEL")
                         .arg(name, known.join("; ")));
    }
}

Result<> checkReadable(const ModelSpec &model, const QString &pattern)
{
    return parsePoints(model, {pattern}).map([](const Points &) {});
}

void noteOrigin(const ModuleConfig &module, const Identity &identity)
{
    if (identity.simulated)
        note(QString("%1 is a simulated %2.").arg(module.name, identity.model->name));
    if (!identity.confirmed)
        note(QString("%1 is assumed to be a %2: %3.")
                 .arg(module.name, identity.model->name, identity.sourceText()));
}

} // namespace dam::cli
