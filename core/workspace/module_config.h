#pragma once

#include "core/device/session.h"
#include "core/model/count_scale.h"
#include "core/model/temperature_unit.h"
#include "core/service/calibration/calibration_record.h"
#include "core/service/checkout/check_result.h"

#include <QMap>

namespace dam {

constexpr int shortestIntervalMs = 10;
constexpr int longestIntervalMs = 3'600'000;
constexpr int longestTimeoutMs = 60'000;

struct ChannelConfig {
    QString label; // its tag
    CountScale scale;
    std::optional<Correction> correction;
    CalibrationRecord calibration;

    bool operator==(const ChannelConfig &) const = default;
};

// A value as its user wants to see it.
struct DisplayValue {
    std::optional<double> number; // nothing for text, or where the sample has no value
    QString unit;
    QString text; // with the unit
    int decimals = 0;
    bool corrected = false;
    bool outdatedCorrection = false; // it has one, which is not applied
    bool converted = false;          // corrected, scaled or in another unit
};

// What the user has said about one module. None of it is stored in the module.
struct ModuleConfig {
    QString name;
    Connection connection;
    const ModelSpec *model = nullptr; // as named or last seen
    QString missingModel;             // as the workspace names it, where it is not on this computer
    bool modelConfirmed = false;      // the user named the model
    QString mac;                      // as last seen
    bool demo = false;                // the window runs a simulated module for it
    bool disconnected = false;        // the window leaves its connection to others
    int intervalMs = 200;
    TemperatureUnit temperatureUnit = TemperatureUnit::Celsius;
    QMap<QString, ChannelConfig> channels; // by a point's stem
    CorrectionBasis basis;                 // as last read; a workspace file does not hold it
    QString group;
    QMap<QString, QString> prepared;   // settings that wait for the module, as parseValue() reads them
    QMap<QString, CheckResult> checks; // of the loop check, by a point's stem
    CalibrationForm calibrationForm;

    // Makes `model` the reading under this module's assumptions. Call it after a change of either.
    void applyAssumptions();
    // Takes over what the module has shown of itself, and tells whether that is news for the workspace.
    bool learn(const Identity &identity);
    // A correction that does not say what it was made with is taken to fit what is read first.
    bool learn(const CorrectionBasis &present);
    // The channels whose correction was made with another range or other factors than the module has now.
    QStringList outdatedCorrections() const;
    bool hasCorrections() const;
    // Whether the point's correction was made in its present range, but read under other assumptions.
    bool isCorrectionOfAnotherReading(const PointSpec &point) const;

    // What a module at this target is called if the user gives it no name.
    static QString nameFor(const Target &target);
    bool isNamedForItsAddress() const;
    // The name for it at a new target: one that was made from the address follows that.
    QString nameAt(const Target &target) const;

    // Whether one session serves both.
    bool connectsLike(const ModuleConfig &other) const;
    QString tagOf(const PointSpec &point) const { return channels.value(point.stem()).label; }
    // Of a count, or of a setting in counts while the module is in this state.
    CountScale scaleOf(const PointSpec &point, const Snapshot &state = {}) const;
    auto scales() const
    {
        return [this](const PointSpec &count) { return scaleOf(count); };
    }
    // Any setting's value for people, with counts in the user's unit too.
    QString settingText(const PointSpec &point, const Value &value, const Snapshot &state) const;
    // Those that the model has and allows.
    Assignments preparedSettings() const;
    // Sets or removes a channel's correction, and tells its calibration record.
    void setCorrection(const QString &stem, const std::optional<Correction> &correction, qint64 time);
    // What tells this unit from a spare: its model, and its MAC or its station.
    QString device() const;

    // The point's name with its channel's tag.
    QString title(const PointSpec &point) const;
    auto naming() const { return std::bind_front(&ModuleConfig::title, this); }
    DisplayValue show(const PointSpec &point, const Sample &sample) const
    {
        return show(point, sample, temperatureUnit);
    }
    DisplayValue show(const PointSpec &point, const Sample &sample, TemperatureUnit unit) const;
    bool operator==(const ModuleConfig &) const = default;
};

} // namespace dam
