#pragma once

#include "core/workspace/module_config.h"

namespace dam::cli {

// "21.53 °C", "on", "100.00 °C (limit)", "offline".
QString sampleText(const ModuleConfig &module, const Reading &reading);

} // namespace dam::cli
