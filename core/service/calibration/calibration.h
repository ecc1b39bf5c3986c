#pragma once

#include "core/service/patch.h"

// An RTD module's own zero and slope factors.
namespace dam {

struct Factor {
    const PointSpec *point = nullptr;
    Address storedAt;
    Words running; // as they travel
    Words stored;  // empty where EEPROM cannot be read
    bool isSlope = false;
    bool highFirst = false;

    // Nothing for words that are blank or no number.
    std::optional<double> valueOf(const Words &words) const;
    // "1.0025 (51 EC 3F 80)": the value, and its bytes as they travel.
    QString textOf(const Words &words) const;
    // Whether the words can be this factor. A float with its words the wrong way round is nearly always vast,
    // tiny or no number; a slope also fails if only the other order is near 1.
    bool isPlausible(const Words &words) const;

    bool operator==(const Factor &) const = default;
};

struct Calibration {
    std::vector<Factor> factors; // zero, then slope
    quint16 writeProtection = 0;
};

// For each factor, in that order; empty to leave one as it is.
struct FactorValues : std::vector<std::optional<double>> {
    using vector::vector;

    bool firstFound = false; // the module's own earlier values, which go back however they read
};

struct CalibrationPlan {
    std::vector<Factor> found; // what the plan rests on
    Patches registers;
    Patches stored;
    QList<Change> changes; // the same in the user's terms, registers first
};

// The two factors with no words read yet, or none.
std::vector<Factor> factorPlaces(const ModelSpec &model);
// As set, or else as the running slope shows it.
bool areFactorsHighFirst(const Snapshot &values);

Task<Result<Calibration>> readCalibration(Device device);

// Without `store`, only the registers change, until the next power cycle. It is a Guard error if any present
// factor is not plausible, and BadInput if a new one would not be: that would bar the way back.
Result<CalibrationPlan> planCalibration(const Calibration &present, const FactorValues &values, bool store);

// Saves a backup first.
Task<Result<ProcedureResult>> applyCalibration(Device device, CalibrationPlan plan);

// The running factors in this module's oldest automatic backup: the way back.
Result<FactorValues> factorsFirstFound(const QString &backupFolder, const Calibration &present);

} // namespace dam
