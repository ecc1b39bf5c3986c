#pragma once

#include "core/handover/known_settings.h"

// What a PLC programmer needs to know of every point.
namespace dam {

struct IoPoint {
    const PointSpec *point = nullptr;
    int function = 0; // of Modbus, to read it; 0 for none
    int writeFunction = 0;
    int count = 1;
    QString type;      // "bit", "uint16", "int32", "float32", "digits"
    QString wordOrder; // "low-first" or "high-first", for 32 bits
    // value = raw × gain + offset, as this program shows it. There is no gain while a range or a mode is
    // unknown.
    std::optional<double> gain;
    double offset = 0;
    QString unit;
    bool corrected = false; // the gain and the offset include the workspace's correction
    QString values;         // "0=falling; 1=rising", or what a command writes
    QString note;

    // From 0: of its first register or bit, or its M number. Nothing in EEPROM.
    std::optional<int> start() const;
    // Of a point that shares a register: raw is (register & mask) >> bit.
    std::optional<int> bit() const;
    // "raw × 0.25", "raw × 0.0122072 − 200"
    QString scalingText() const;
    bool operator==(const IoPoint &) const = default;
};

// A register or a coil that a power cycle may reset.
struct Rewrite {
    Points points;
    std::optional<quint32> value; // all of it; nothing while a part is unknown

    bool operator==(const Rewrite &) const = default;
};

struct IoModule {
    ModuleConfig config;
    KnownSettings settings;
    QList<IoPoint> points;   // none while the model is unknown
    QList<Rewrite> rewrites; // in the order in which to write them

    // Its model, every scaling and every value to write again are known.
    bool isWhole() const;
};

IoModule ioModuleOf(ModuleConfig config, const KnownSettings &settings);

} // namespace dam
