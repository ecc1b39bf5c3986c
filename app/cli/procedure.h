#pragma once

#include "app/cli/command.h"
#include "core/service/procedure_result.h"
#include "core/workspace/module_config.h"

#include <QJsonObject>

// What the commands that take --yes have in common.
namespace dam::cli {

// Prints what would change and gets the user's yes, or ends the command with nothing written.
// With --json the preview goes to standard error, so that standard output stays one JSON value.
void previewAndConfirm(const Arguments &arguments, const QList<Change> &changes,
                       const QStringList &notes = {});

// Prints what was and was not written, and gives the exit code. `json` gains the report's keys.
int finish(const Arguments &arguments, const ModuleConfig &module, const ProcedureResult &report,
           QJsonObject json = {});

// Prints the warnings of a write. A person at a terminal is asked; a script has said what it wants.
void warn(const Arguments &arguments, const ModuleConfig &module, const QStringList &warnings);

int exitCodeOf(Outcome outcome, const Error &error);

} // namespace dam::cli
