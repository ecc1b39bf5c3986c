#pragma once

#include "core/recording/description.h"

namespace dam {

struct FittedDescription {
    ModuleDescription stored;
    std::vector<int> places; // the column of each of the engine's points
};

// Puts what the engine says of a module after what the file last said. Columns keep their places and their
// units: a point that comes in another unit gets a further one, and its rules go with it. Until the module
// has answered, all that only it can tell stays as it was.
FittedDescription fitToColumns(const ModuleDescription &wanted, const ModuleDescription &last);

} // namespace dam
