#pragma once

#include "core/base/json_file.h"
#include "core/workspace/module_config.h"

#include <QJsonObject>

// The JSON that several commands share. Its keys and values are a contract, and never translated.
namespace dam::cli {

QJsonObject batchJson(const ModuleConfig &module, const Batch &batch);
QJsonObject infoJson(const Connection &connection, const Identity &identity);
// An empty cell is null.
QJsonObject rowJson(const QStringList &keys, const QStringList &cells);
QJsonObject networkJson(const NetworkBlock &block);

} // namespace dam::cli
