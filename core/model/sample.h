#pragma once

#include <QString>

#include <optional>
#include <variant>

namespace dam {

// Nothing, a switch, a number in the point's unit, or the name of a choice or a display's text.
using Value = std::variant<std::monostate, bool, double, QString>;

enum class Quality {
    Good,
    Limit,   // at the end of its range: out of range, or an open wire
    Invalid, // the module refused the address, or holds something that has no meaning
    Stale,   // the last poll failed
    Offline,
};

struct Sample {
    Value value;     // empty unless the quality is Good or Limit
    qint64 time = 0; // ms since the epoch
    Quality quality = Quality::Offline;
    std::optional<quint32> raw; // the point's bits as read
    QString unit;
    QString problem;  // why it is Invalid
    quint16 word = 0; // the whole of its first register as read, with the bits of other points

    bool hasValue() const { return quality == Quality::Good || quality == Quality::Limit; }
};

// Switches are 0 and 1; text has no number.
std::optional<double> toNumber(const Value &value);

// The untranslated name that JSON and files use.
QString qualityKey(Quality quality);

// ISO 8601 in UTC, with milliseconds.
QString isoTime(qint64 time);

} // namespace dam
