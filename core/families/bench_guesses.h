#pragma once

#include "core/model/model.h"

namespace dam {

// A guess that needs a write or a known input to check. docs/hardware.md has a procedure under its key.
struct BenchGuess {
    QString key; // never translated
    QString text;
    std::optional<Guess> setting; // the one that mends it, if any does
};

std::vector<BenchGuess> benchGuessesAbout(const ModelSpec &model);

} // namespace dam
