#pragma once

#include "core/service/patch.h"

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
    Identity module;
    std::vector<StoredSetting> settings;
    Patches patches;
    std::optional<Error> obstacle; // why nothing may be stored
    bool unrecognised = false;     // it is what EEPROM holds, which no change of the running settings mends

    std::vector<StoredSetting> differing() const;
    // Their points, unless what EEPROM holds is not recognised.
    Points unstored() const;
};

bool hasStoredPlace(const ModelSpec &model, const PointSpec &point);
// The settings with no documented place in EEPROM.
Points volatileSettings(const ModelSpec &model);

// A sentence that names them; empty if there are none.
QString volatileNote(const ModelSpec &model);

Task<Result<StorePlan>> planStore(Device device);
// Writes only the words that differ, and never copies live outputs. It saves a backup first.
Task<Result<ProcedureResult>> applyStore(Device device, StorePlan plan);

} // namespace dam
