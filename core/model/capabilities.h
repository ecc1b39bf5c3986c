#pragma once

#include "core/model/point.h"

// What a model can do. Its families fill these in when its file is loaded; the pointers are never null.
namespace dam {

struct Relays {
    Points channels;
};

struct Inputs {
    Points channels;
    bool hasContactJumper = false; // JP1, which chooses dry or wet contacts
};

struct Analog {
    Points channels;
    Points ranges; // one for all channels, one for each, or none
    bool isRtd = false;
    std::optional<Span> rangeCopies; // the other channels' registers, where one range serves all
};

// An RTD module's own calibration. It is stored in EEPROM file 0, which a register protects.
struct Factors {
    const PointSpec *zero = nullptr;
    const PointSpec *slope = nullptr;
    Address protection;

    static constexpr Span stored{eeprom(0, 0x80), 4}; // the zero, then the slope
};

struct Counters {
    Points values;
    Points outputs;
    bool hasAlarms = false;
    bool isComplete = false; // it has every part that the family knows
};

struct Station {
    Points inputs;
    Points outputs;
};

struct Watchdog {
    const PointSpec *enabled = nullptr;
    const PointSpec *tripped = nullptr;
    const PointSpec *rebooted = nullptr;
    const PointSpec *timeout = nullptr;
    const PointSpec *feed = nullptr;
    const PointSpec *clear = nullptr;
    const PointSpec *acknowledgeReboot = nullptr;
};

// A run of registers that the module loads from EEPROM at power-on, one stored word each.
struct StoredBlock {
    Address at;
    std::vector<Span> sources; // registers in stored order; a span of coils is packed into one word

    int wordCount() const;
};

// Eight files behind functions 20 and 21, with the version string and the network settings.
struct Eeprom {
    std::vector<StoredBlock> stored;
    std::vector<Span> neverWritten;
};

} // namespace dam
