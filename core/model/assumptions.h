#pragma once

#include "core/base/error.h"

#include <QMap>
#include <QStringList>

namespace dam {

// What the manuals leave open, and a module's owner can settle.
enum class Guess {
    RawScale,
    Pt100Top,
    RangeCodes,
    OtherRanges,
    FloatOrder,
    Unprotect,
    Frequency,
    AlarmOutputs,
    CounterReset,
    WatchdogUnit,
    WatchdogFeed,
    WatchdogTrip,
    WatchdogReset,
    VersionAt,
    RecordNumbers,
    ByteOrder,
    NetworkLayout,
    Halves,
    WordWrite,
    OutputLag,
    DeafAfterReply,
};

struct GuessSpec {
    Guess guess;
    QString name;       // as in --assume and in files
    QStringList values; // ours comes first
    bool isDetected = false;
};

const QList<GuessSpec> &allGuesses();
const GuessSpec &specOf(Guess guess);

// The guesses that the user has settled, each with one of its spec's values. A setting holds against
// detection: where the module contradicts it, values are invalid and writes are refused.
struct Assumptions : QMap<Guess, QString> {
    using QMap::QMap;

    // As set, or else ours.
    QString valueOf(Guess guess) const { return value(guess, specOf(guess).values.first()); }
    bool is(Guess guess, const char *wanted) const { return valueOf(guess) == QLatin1String(wanted); }
    // As is(), and nothing where the user has not said.
    std::optional<bool> says(Guess guess, const char *wanted) const;

    // In any letter case. The error lists what is allowed.
    Result<> set(const QString &name, const QString &text);
    // "pt100-top=850", for each.
    QStringList texts() const;
};

// The value that a guess has for one module, and why.
struct Assumption {
    enum class Source { Default, Detected, Set };

    Guess guess = Guess::RawScale;
    QString value;
    Source source = Source::Default;

    // "pt100-top=850"
    QString text() const { return specOf(guess).name + '=' + value; }
    bool isOurs() const { return value == specOf(guess).values.first(); }
    bool operator==(const Assumption &) const = default;
};
using AssumptionsInForce = QList<Assumption>;

// Never translated, in the order of Assumption::Source.
QStringList assumptionSourceKeys();

} // namespace dam
