#pragma once

#include "core/service/procedure_result.h"

// Runs of registers or EEPROM words, for procedures that work below the level of points.
namespace dam {

// Words to put in place of others.
struct Patch {
    Address at;
    Words before;
    Words after;

    // Shows the words as they travel on the wire.
    Change change() const;
};
using Patches = std::vector<Patch>;

// The runs in which two equally long lists differ, each short enough for one request.
Patches differences(Address first, const Words &before, const Words &after);

// In as many requests as it takes. `progress` gets the number of words read so far.
Task<Result<Words>> readWords(Endpoint endpoint, Span span, std::function<void(int)> progress = {});

// Writes once, and reads back from the same module.
Task<Change> applyPatch(Device device, Patch patch);

// In order, until one fails; those after it are reported as not sent.
Task<QList<Change>> applyPatches(Device device, Patches patches);

} // namespace dam
