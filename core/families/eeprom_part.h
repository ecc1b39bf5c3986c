#pragma once

#include "core/families/model_builder.h"

namespace dam {

// "file" and "byte" of a place for power-on settings.
Address readStoredPlace(const JsonPlace &place);

} // namespace dam
