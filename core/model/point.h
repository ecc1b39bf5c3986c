#pragma once

#include "core/model/address.h"
#include "core/model/sample.h"

#include <QStringList>

#include <vector>

namespace dam {

class Snapshot;
struct PointSpec;

enum class Kind {
    In,      // measured
    Out,     // drives terminals
    Setting, // the only kind that a restore writes
    Command, // acts once and has no value
    Expert,  // read like a setting, written only by the calibration procedure
};

// The part of a model file that made a point.
enum class Family { Plain, Relays, Inputs, Analog, Counters, Station, Watchdog };

// What a point is to its channel or its family. Code outside a family knows a point by this, not by name.
enum class Role {
    Other,
    Output,
    PowerOn,
    Safe,
    Pulse,
    PulseLow,
    PulseHigh,
    Input,
    Rose,
    Fell,
    LatchEnabled,
    ClearLatch,
    Count,
    CountEnabled,
    CountEdge,
    ClearCount,
    Measured,
    Raw,
    Range,
    Counter,
    CounterMode,
    CounterTop,
    CounterPreset,
    Overflow,
    GateTime,
    FrequencyEnabled,
    WatchdogEnabled,
    WatchdogTimeout,
    AcknowledgeReboot,
};

// 32-bit encodings are low word first, unless the point says otherwise.
enum class Encoding {
    Bool,
    Choice,
    UInt16,
    Tenths,
    UInt32,
    Float32,          // in the word order in which the scale point is near 1
    CountOrFrequency, // UInt32, in Hz while the scale point is 1
    Temperature,      // in °C, by the scale point's choice and the model's raw-scale
    Scaled,           // a straight line across the scale point's choice, or else from min to max
    DisplayText,      // a register for each of five digits
};

struct Choice {
    QString name;
    quint16 code = 0;
    QString label;
    quint16 codeMask = 0xFFFF;        // the bits that tell this choice from the others
    std::optional<quint16> otherCode; // on a module whose codes are the manual's digits in decimal

    // Of an analog range:
    std::optional<quint16> printedCode; // as the manual has it, where `code` is the decimal one
    double low = 0;
    double high = 0;
    QString unit;
    QString sensor;
    QString otherName; // under the other value of pt100-top; it is accepted too
};

// How an analog reading lies in its registers.
struct RawFormat {
    int registers = 2;
    double low = 0; // the raw numbers at the two ends of the range; below 0 in two's complement
    double high = 65535;
};

struct Objection {
    bool blocking = true; // else a warning, to be shown before the write
    QString text;
};

// Judges a value for a point against the rest of the module's state.
using Review = std::optional<Objection> (*)(const Snapshot &, const PointSpec &, const Value &);
// Why the module's present mode ignores a point, or nothing.
using Relevance = QString (*)(const Snapshot &, const PointSpec &);

// The count that a setting in counts is compared with or loaded into, in the module's present mode.
using CountOf = const PointSpec *(*)(const Snapshot &, const PointSpec &);

struct PointSpec {
    QString name;
    QString label;
    Kind kind = Kind::In;
    Role role = Role::Other;
    Address at;
    int step = 1; // addresses from one channel to the next; 0 where channels are bits of one register
    Encoding encoding = Encoding::Bool;
    quint16 mask = 0xFFFF;     // the point's bits in a single register
    quint16 writtenAsZero = 0; // neighbouring bits that must never be echoed back
    QString unit;
    double min = 0;
    double max = 0;
    int decimals = 0;
    int perCount = 1;                  // of a UInt16: what one count is in the unit
    std::optional<RawFormat> raw;      // of an analog reading, and of its raw number
    std::optional<bool> highWordFirst; // a float that does not say has it detected
    std::vector<Choice> choices;
    QString scale; // the point that gives this one its meaning; the two are always read together
    quint16 commandWord = 1;
    bool reserved = false; // shown, never written
    bool isEnable = false; // turned on only after its dependencies are written
    // Names or patterns: what is read before a write, for the review to look at. A command wipes the counts
    // among them.
    QStringList dependsOn;
    Review review = nullptr;
    Relevance ignoredBecause = nullptr;
    CountOf countOf = nullptr;
    QString help;
    QString guess; // what we assume where the manual is silent
    Value resetTo; // of a setting that can drive an output, or whose factory value the manual gives

    Family family = Family::Plain;
    int channel = -1; // as the manual numbers it
    int index = 0;    // in its model's table

    Span span() const;
    bool isReadable() const { return kind != Kind::Command; }
    bool isWritable() const { return !reserved && kind != Kind::In && kind != Kind::Expert; }
    bool isLive() const { return kind == Kind::In || kind == Kind::Out; }
    bool sharesRegister() const { return mask != 0xFFFF; }
    bool isAnalog() const { return role == Role::Measured; }
    // Its unit follows a range or a mode.
    bool unitVaries() const { return encoding == Encoding::Scaled || encoding == Encoding::CountOrFrequency; }
    // It gives other points their meaning.
    bool isScale() const { return role == Role::Range || role == Role::CounterMode; }
    // A running total, which the user may scale.
    bool isCount() const { return role == Role::Count || role == Role::Counter; }
    // The point that stands for its channel, which the user may label.
    bool isChannel() const;
    // Whether its register must be read to know what to write.
    bool needsPresentWord() const;
    // For a message: its name on the command line, and its label in the window.
    QString called() const;
    // Whether the user may give it a tag.
    bool takesTag() const { return isChannel() || (family == Family::Plain && isLive()); }
    // The name of its channel: what comes before the dot.
    QString stem() const { return name.section('.', 0, 0); }
    // "40130 bit 2", "40065-40066", "M8".
    QString where() const;
    const Choice *choice(const Value &value) const;
};

using Points = std::vector<const PointSpec *>;

struct Reading {
    const PointSpec *point = nullptr;
    Sample sample;
};
using Readings = std::vector<Reading>;

struct Assignment {
    const PointSpec *point = nullptr;
    Value value; // empty for a command
};
using Assignments = std::vector<Assignment>;

// "in", "out", "set", "cmd" or "expert".
QString kindKey(Kind kind);

} // namespace dam
