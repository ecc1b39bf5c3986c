#pragma once

#include "core/service/words.h"

// Running settings against the ones that the module loads at power-on.
namespace dam {

struct StoredSetting {
    const PointSpec *point = nullptr;
    Sample running;
    Sample stored; // without a value where its place is blank or holds nonsense
    bool blank = false;

    bool matches() const { return !blank && running.raw == stored.raw; }
    QString storedText() const;
};

struct StorePlan {
    std::vector<StoredSetting> settings;
    Patches patches;
    std::optional<Error> obstacle; // why nothing may be stored

    std::vector<StoredSetting> differing() const;
};

// Settings with no documented place in EEPROM, which a power cycle may lose.
Points volatileSettings(const ModelSpec &model);
// A sentence that names them; empty if there are none.
QString volatileNote(const ModelSpec &model);

Task<Result<StorePlan>> planStore(Device device);
// Writes only the words that differ. It never copies live outputs.
Task<Result<Report>> applyStore(Device device, StorePlan plan);

} // namespace dam
