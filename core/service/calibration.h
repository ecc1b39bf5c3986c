#pragma once

#include "core/service/words.h"

// The DAM-E3046's own zero and slope factors.
namespace dam {

struct Factor {
    const PointSpec *point = nullptr;
    Address storedAt;
    Words running;
    Words stored; // empty where EEPROM cannot be read
};

struct Calibration {
    std::vector<Factor> factors; // zero, then slope
    quint16 writeProtection = 0;
};

// For each factor, in that order; empty to leave one as it is.
using FactorValues = std::vector<std::optional<double>>;

struct CalibrationPlan {
    Patches registers;
    Patches stored;
    QList<Change> changes; // the same in the user's terms, registers first
};

// The two factors, with no words read yet.
std::vector<Factor> factorPlaces();

// Nothing for words that are blank or no number.
std::optional<double> factorValue(const Words &words);
// "1.0025 (51 EC 3F 80)": the value, and its bytes as they travel.
QString factorText(const Words &words);

Task<Result<Calibration>> readCalibration(Device device);

// Without `store`, only the registers change, until the next power cycle.
Result<CalibrationPlan> planCalibration(const Calibration &present, const FactorValues &values, bool store);

// Saves a backup first.
Task<Result<Report>> applyCalibration(Device device, CalibrationPlan plan);

// The running factors in this module's oldest automatic backup: the way back.
Result<FactorValues> factorsFirstFound(const QString &shelf);

} // namespace dam
