#pragma once

#include "app/cli/command.h"
#include "core/workspace/workspace_file.h"

// From the command line to a module.
namespace dam::cli {

// The flags that say how to talk, laid over `base`.
Assumptions assumptionsFrom(const Arguments &arguments, Assumptions base = {});
Connection connectionFrom(const Arguments &arguments, Connection base = {});

// Empty without --workspace.
WorkspaceData workspaceFrom(const Arguments &arguments);

// A name from the workspace, or a target; a target's own text is then its name.
ModuleConfig resolveModule(const Arguments &arguments, const WorkspaceData &workspace,
                           const QString &nameOrTarget);
ModuleConfig resolveModule(const Arguments &arguments, const QString &nameOrTarget);
ModuleConfig resolveModule(const Arguments &arguments);

// The models that the module can be, before it is asked.
std::vector<const ModelSpec *> possibleModels(const ModuleConfig &module);

// Ends the command before anything is sent, if `check` fails for an argument on each of the models.
void checkBeforeConnecting(const std::vector<const ModelSpec *> &models, const QStringList &arguments,
                           const std::function<Result<>(const ModelSpec &, const QString &)> &check);

Result<> checkReadable(const ModelSpec &model, const QString &pattern);

// Says so if the module is simulated, or its model only inferred.
void noteOrigin(const ModuleConfig &module, const Identity &identity);

} // namespace dam::cli
