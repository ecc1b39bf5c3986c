#include "core/model/assumptions.h"

#include <QObject>

namespace dam {

const QList<GuessSpec> &allGuesses()
{
    static const QList<GuessSpec> table{
        {Guess::RawScale, "raw-scale", {"span", "signed", "tenths", "hundredths"}},
        {Guess::Pt100Top, "pt100-top", {"600", "850"}},
        {Guess::RangeCodes, "range-codes", {"hex", "decimal"}, true},
        {Guess::OtherRanges, "other-ranges", {"follow", "stay"}},
        {Guess::FloatOrder, "float-order", {"low-first", "high-first"}, true},
        {Guess::Unprotect, "unprotect", {"0", "1"}},
        {Guess::Frequency, "frequency", {"hertz", "per-gate"}},
        {Guess::AlarmOutputs, "alarm-outputs", {"locked", "writable"}},
        {Guess::CounterReset, "counter-reset", {"preset", "zero"}},
        {Guess::WatchdogUnit, "watchdog-unit", {"ms", "s"}},
        {Guess::WatchdogFeed, "watchdog-feed", {"feed", "any-request"}},
        {Guess::WatchdogTrip, "watchdog-trip", {"safe", "hold"}},
        {Guess::WatchdogReset, "watchdog-reset", {"clears", "restarts"}},
        {Guess::VersionAt, "version-at", {"0x20", "0"}, true},
        {Guess::RecordNumbers, "record-numbers", {"bytes", "words"}, true},
        {Guess::ByteOrder, "byte-order", {"straight", "swapped"}, true},
        {Guess::NetworkLayout, "network-layout", {"factory", "later"}, true},
        {Guess::Halves, "halves", {"outputs-low", "inputs-low"}},
        {Guess::WordWrite, "word-write", {"standard", "short"}},
        {Guess::OutputLag, "output-lag", {"0", "20", "40", "200"}},
        {Guess::DeafAfterReply, "deaf-after-reply", {"0", "3", "20", "80"}}};
    return table;
}

const GuessSpec &specOf(Guess guess)
{
    return *std::ranges::find(allGuesses(), guess, &GuessSpec::guess);
}

std::optional<bool> Assumptions::says(Guess guess, const char *wanted) const
{
    return contains(guess) ? std::optional(is(guess, wanted)) : std::nullopt;
}

Result<> Assumptions::set(const QString &name, const QString &text)
{
    const auto spec = std::ranges::find(allGuesses(), name.trimmed().toLower(), &GuessSpec::name);
    if (spec == allGuesses().end()) {
        QStringList names;
        std::ranges::transform(allGuesses(), std::back_inserter(names), &GuessSpec::name);
        return fail(
            Cause::BadInput,
            QObject::tr("\"%1\" is not an assumption. The assumptions are %2.").arg(name, names.join(", ")));
    }
    const QString plain = text.trimmed().toLower();
    if (!spec->values.contains(plain))
        return fail(Cause::BadInput, QObject::tr("\"%1\" is not a value for %2. Allowed: %3.")
                                         .arg(text, spec->name, spec->values.join(", ")));
    insert(spec->guess, plain);
    return {};
}

QStringList Assumptions::texts() const
{
    QStringList all;
    for (auto each = begin(); each != end(); ++each)
        all << Assumption{each.key(), each.value()}.text();
    return all;
}

QStringList assumptionSourceKeys()
{
    return {"default", "detected", "set"};
}

} // namespace dam
