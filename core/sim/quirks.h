#pragma once

#include <QList>
#include <QStringList>

namespace dam::sim {

// What the manuals leave open. Each default is the likelier reading.
struct Quirks {
    enum class Layout { Factory, Later, Unrecognisable };
    enum class FileAccess { Served, Refused, Silent };
    enum class RawScale { Span, Signed, Tenths, Hundredths };
    enum class CountClear { Works, Ignored, LowWordOnly };

    // EEPROM
    bool recordsCountWords = false;
    bool swappedBytes = false;
    Layout networkLayout = Layout::Factory;
    bool misprintedName = false;
    bool wideVersion = false;
    bool versionAtZero = false;
    FileAccess fileAccess = FileAccess::Served;
    bool autoStore = false;
    bool blankBlocks = false;
    bool eepromWritesIgnored = false;

    // Modbus and power
    bool reservedReadZero = false;
    bool oneConnection = false;
    bool onlyUnit1 = false;
    bool networkAtOnce = false;
    bool volatileKept = false;

    // Inputs and watchdog
    CountClear countClear = CountClear::Works;
    bool latchClearIgnored = false;
    bool sixthInputRefused = false;
    bool watchdogSeconds = false;
    bool anyRequestFeeds = false;
    bool resetBitRestarts = false;
    bool tripHoldsRelays = false;
    bool rebootAckIgnored = false;

    // DAM-E3046
    bool rangesStay = false;
    bool decimalRangeCodes = false;
    bool pt100To850 = false;
    RawScale rawScale = RawScale::Span;
    bool floatsHighWordFirst = false;
    bool oneUnprotects = false;

    // DAM-E3070D
    bool outputsWritableInAlarm = false;
    bool resetLoadsZero = false;
    bool frequencyPerGate = false;

    // DAM-3708
    bool swappedHalves = false;
    bool shortWordWrite = false;
    int outputLagMs = 0;
    int deafMs = 0;

    struct Switch {
        QString name;
        QStringList values; // The first is the default.
        QString meaning;
        void (*choose)(Quirks &quirks, const QString &value, int index);
    };
    static const QList<Switch> &switches();

    // False, with nothing changed, for a name or a value that switches() does not list.
    bool set(const QString &name, const QString &value);

    bool operator==(const Quirks &) const = default;
};

} // namespace dam::sim
