#include "core/families/guesses.h"

#include "core/base/wording.h"

#include <QObject>

namespace dam {
namespace {

bool anyRange(const ModelSpec &model, const std::function<bool(const Choice &)> &test)
{
    // A setting removes the alternatives from a reading.
    const std::optional<Analog> &analog = model.base->analog;
    return analog && !analog->ranges.empty() && std::ranges::any_of(analog->ranges.front()->choices, test);
}

} // namespace

bool appliesTo(Guess guess, const ModelSpec &model)
{
    switch (guess) {
    case Guess::RawScale:
        return !model.temperatures().empty();
    case Guess::Pt100Top:
        return anyRange(model, [](const Choice &range) { return !range.otherName.isEmpty(); });
    case Guess::RangeCodes:
        return anyRange(model, [](const Choice &range) { return range.otherCode.has_value(); });
    case Guess::OtherRanges:
        return model.analog && model.analog->rangeCopies;
    case Guess::FloatOrder:
    case Guess::Unprotect:
        return model.factors.has_value();
    case Guess::Frequency:
        return !model.withRole(Role::GateTime).empty();
    case Guess::AlarmOutputs:
        return model.counters && model.counters->hasAlarms;
    case Guess::CounterReset:
        return !model.match("counter*.preset").empty();
    case Guess::WatchdogUnit:
    case Guess::WatchdogFeed:
    case Guess::WatchdogReset:
        return model.watchdog.has_value();
    case Guess::WatchdogTrip:
        return model.watchdog && model.relays;
    case Guess::VersionAt:
    case Guess::RecordNumbers:
    case Guess::ByteOrder:
    case Guess::NetworkLayout:
        return model.eeprom.has_value();
    case Guess::Halves:
    case Guess::WordWrite:
    case Guess::OutputLag:
    case Guess::DeafAfterReply:
        break;
    }
    return model.station.has_value();
}

QList<Guess> guessesAbout(const ModelSpec &model)
{
    QList<Guess> guesses;
    for (const GuessSpec &spec : allGuesses()) {
        if (appliesTo(spec.guess, model))
            guesses << spec.guess;
    }
    return guesses;
}

GuessText textOf(Guess guess)
{
    const auto upTo = [](int ms) { return QObject::tr("Up to %1 ms").arg(ms); };
    switch (guess) {
    case Guess::RawScale:
        return {QObject::tr("Temperature scale"),
                {QObject::tr("0 to 65535 across the range"), QObject::tr("Signed, ±32767"),
                 QObject::tr("Tenths of a degree"), QObject::tr("Hundredths of a degree")},
                QObject::tr("Temperature readings are far from the true values.")};
    case Guess::Pt100Top:
        return {QObject::tr("Widest Pt100 range"),
                {QObject::tr("Ends at 600 °C"), QObject::tr("Ends at 850 °C")},
                QObject::tr("In that range, room temperature reads as about -30 °C or 90 °C.")};
    case Guess::RangeCodes:
        return {QObject::tr("Range codes"),
                {QObject::tr("Hexadecimal"), QObject::tr("Decimal")},
                QObject::tr("The range is unknown, and there are no temperatures.")};
    case Guess::OtherRanges:
        return {QObject::tr("The other channels' ranges"),
                {QObject::tr("Follow the first"), QObject::tr("Must be written too")},
                QObject::tr("After a change of range, only the first channel is right.")};
    case Guess::FloatOrder:
        return {QObject::tr("Calibration factors"),
                {QObject::tr("Low word first"), QObject::tr("High word first")},
                QObject::tr("The slope is far from 1.")};
    case Guess::Unprotect:
        return {QObject::tr("Write protection"),
                {QObject::tr("Removed by 0"), QObject::tr("Removed by 1")},
                QObject::tr("The calibration factors cannot be stored.")};
    case Guess::Frequency:
        return {QObject::tr("Frequency"),
                {QObject::tr("In hertz"), QObject::tr("In pulses per gate time")},
                QObject::tr("At the 0.1 s gate time the reading is wrong by a factor of ten.")};
    case Guess::AlarmOutputs:
        return {QObject::tr("Outputs during an alarm"),
                {QObject::tr("Locked"), QObject::tr("Can be switched")},
                QObject::tr("An output without an alarm cannot be switched.")};
    case Guess::CounterReset:
        return {QObject::tr("Counter reset"),
                {QObject::tr("Loads the preset"), QObject::tr("Loads 0")},
                QObject::tr("The preset has no effect.")};
    case Guess::WatchdogUnit:
        return {QObject::tr("Watchdog timeout"),
                {QObject::tr("In milliseconds"), QObject::tr("In seconds")},
                QObject::tr("The trip comes 1000 times too late, or too soon.")};
    case Guess::WatchdogFeed:
        return {QObject::tr("Watchdog feed"),
                {QObject::tr("Only a feed counts"), QObject::tr("Any request counts")},
                QObject::tr("It never trips while this program is connected.")};
    case Guess::WatchdogTrip:
        return {QObject::tr("Relays on a trip"),
                {QObject::tr("Take their safe state"), QObject::tr("Stay as they are")},
                QObject::tr("The relays do not switch as this program predicts.")};
    case Guess::WatchdogReset:
        return {QObject::tr("Clearing a trip"),
                {QObject::tr("Only clears it"), QObject::tr("Restarts the module")},
                QObject::tr("The module reboots, and loses settings.")};
    case Guess::VersionAt:
        return {QObject::tr("Version string"),
                {QObject::tr("At byte 0x20"), QObject::tr("At byte 0")},
                QObject::tr("The module has no name or MAC.")};
    case Guess::RecordNumbers:
        return {QObject::tr("EEPROM records"),
                {QObject::tr("Count bytes"), QObject::tr("Count words")},
                QObject::tr("EEPROM cannot be read or written.")};
    case Guess::ByteOrder:
        return {QObject::tr("EEPROM byte order"),
                {QObject::tr("High byte first"), QObject::tr("Low byte first")},
                QObject::tr("EEPROM cannot be written.")};
    case Guess::NetworkLayout:
        return {QObject::tr("Network settings"),
                {QObject::tr("IP, gateway, mask"), QObject::tr("IP, mask, gateway")},
                QObject::tr("The address cannot be changed.")};
    case Guess::Halves:
        return {QObject::tr("M0 to M7"),
                {QObject::tr("Are the outputs"), QObject::tr("Are the inputs")},
                QObject::tr("Inputs show as outputs, and outputs do not switch.")};
    case Guess::WordWrite:
        return {QObject::tr("Word write (WW)"),
                {QObject::tr("The standard's frame"), QObject::tr("The manual's shorter frame")},
                QObject::tr("With word writes on, the wrong outputs switch, or none.")};
    case Guess::OutputLag:
        return {QObject::tr("Delay until an output reads back"),
                {QObject::tr("None"), upTo(20), upTo(40), upTo(200)},
                QObject::tr("An output switches, but the write is reported as a mismatch.")};
    case Guess::DeafAfterReply:
        break;
    }
    return {QObject::tr("Dead time after a reply"),
            {QObject::tr("None"), upTo(3), upTo(20), upTo(80)},
            QObject::tr("Every second request gets no answer.")};
}

QString assumptionCalled(const Assumption &assumption)
{
    return wording() == Wording::Window ? '"' + assumptionLabel(assumption) + '"' : assumption.text();
}

QString assumptionLabel(const Assumption &assumption)
{
    const GuessText text = textOf(assumption.guess);
    return QObject::tr("%1: %2").arg(text.title, text.valueLabel(assumption.guess, assumption.value));
}

} // namespace dam
