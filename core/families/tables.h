#pragma once

#include "core/model/model.h"

// The tables behind allModels(). They are built on first use, after the translator is installed.
namespace dam {

ModelSpec e3025Table();
ModelSpec e3013Table();
ModelSpec e3046Table();
ModelSpec e3070dTable();
ModelSpec dam3708Table();

void addWatchdog(ModelSpec &model);

} // namespace dam
