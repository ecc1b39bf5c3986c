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

// 32-bit encodings are low word first.
enum class Encoding {
    Bool,
    Choice,
    UInt16,
    Tenths,
    UInt32,
    Float32,
    CountOrFrequency, // UInt32, in Hz while the scale point is 1
    Temperature,      // UInt32 across the span of the scale point's choice
    DisplayText,      // a register for each of five digits
};

// What a command does to its register.
enum class Action {
    Write,      // the point's bits become its command word
    ClearCount, // likewise, and the count is checked afterwards
    ClearLatch, // the enable bit goes off and back to what it was
};

struct Choice {
    QString name;
    quint16 code = 0;
    QString label;
    quint16 codeMask = 0xFFFF; // the bits that tell this choice from the others
    double low = 0;            // °C, for an RTD range
    double high = 0;
};

struct Objection {
    bool blocking = true; // else a warning, to be shown before the write
    QString text;
};

// Judges a value for a point against the rest of the module's state.
using Review = std::optional<Objection> (*)(const Snapshot &, const PointSpec &, const Value &);
// Why the module's present mode ignores a point, or nothing.
using Relevance = QString (*)(const Snapshot &, const PointSpec &);

struct PointSpec {
    QString name;
    QString label;
    Kind kind = Kind::In;
    Address at;
    int step = 1; // addresses from one channel to the next; 0 where channels are bits of one register
    Encoding encoding = Encoding::Bool;
    quint16 mask = 0xFFFF;     // the point's bits in a single register
    quint16 writtenAsZero = 0; // neighbouring bits that must never be echoed back
    QString unit;
    double min = 0;
    double max = 0;
    std::vector<Choice> choices;
    QString scale; // the point that gives this one its meaning; the two are always read together
    Action action = Action::Write;
    quint16 commandWord = 1;
    bool reserved = false; // shown, never written
    bool isEnable = false; // turned on only after its dependencies are written
    QStringList dependsOn; // names or patterns: what is read before a write, for the review to look at
    Review review = nullptr;
    Relevance ignoredBecause = nullptr;
    QString help;
    QString guess; // what we assume where the manual is silent

    int channel = -1; // as the manual numbers it
    int index = 0;    // in its model's table

    Span span() const;
    bool isReadable() const { return kind != Kind::Command; }
    bool isWritable() const { return !reserved && kind != Kind::In && kind != Kind::Expert; }
    bool isLive() const { return kind == Kind::In || kind == Kind::Out; }
    bool sharesRegister() const { return mask != 0xFFFF; }
    // "relay1" for "relay1.safe".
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
