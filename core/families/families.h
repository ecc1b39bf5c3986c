#pragma once

#include "core/families/model_builder.h"

// Each reads its part of a model file, and adds its points and its capability to the model.
namespace dam {

void readRelays(const JsonPlace &place, ModelBuilder &builder);
void readInputs(const JsonPlace &place, ModelBuilder &builder);
void readAnalog(const JsonPlace &place, ModelBuilder &builder);
void readCounters(const JsonPlace &place, ModelBuilder &builder);
void readStation(const JsonPlace &place, ModelBuilder &builder);
void readPlainPoints(const JsonPlace &place, ModelBuilder &builder);
void readWatchdog(const JsonPlace &place, ModelBuilder &builder);
// After the others, whose settings it stores.
void readEepromPart(const JsonPlace &place, ModelBuilder &builder);

} // namespace dam
