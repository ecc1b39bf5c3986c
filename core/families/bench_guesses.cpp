#include "core/families/bench_guesses.h"

#include "core/families/guesses.h"

#include <QObject>

namespace dam {

std::vector<BenchGuess> benchGuessesAbout(const ModelSpec &model)
{
    std::vector<BenchGuess> all;
    // The text is the point's own where none is given.
    const auto about = [&](const char *key, const char *pattern, const QString &text = {}) {
        const QRegularExpression matcher = pointPattern(pattern);
        const Points points =
            model.base->select([&](const PointSpec &point) { return matcher.match(point.name).hasMatch(); });
        if (!points.empty())
            all.push_back({key, text.isEmpty() ? points.front()->guess : text});
    };
    const auto setting = [&](const char *key, Guess guess, const QString &text) {
        if (appliesTo(guess, model))
            all.push_back({key, text, guess});
    };
    about("count-clear", "di*.clear_count");
    about("latch-clear", "di*.clear_latch");
    setting("watchdog-unit", Guess::WatchdogUnit, QObject::tr("The watchdog's timeout counts milliseconds."));
    setting("watchdog-feed", Guess::WatchdogFeed, QObject::tr("Only a feed restarts the watchdog's timer."));
    if (appliesTo(Guess::WatchdogTrip, model))
        setting("watchdog-trip", Guess::WatchdogTrip,
                QObject::tr("A trip puts the relays in their safe state."));
    else
        about("watchdog-trip", "watchdog.enabled",
              QObject::tr("Without a feed, the watchdog trips and sets its flag."));
    setting("watchdog-clear", Guess::WatchdogReset,
            QObject::tr("Bit 2 clears the trip; it may restart the module instead."));
    about("reboot-ack", "watchdog.ack_reboot", QObject::tr("Writing bit 15 as 0 acknowledges a reboot."));
    setting("rtd-scale", Guess::RawScale, QObject::tr("Raw values 0 to 65535 map linearly to the span."));
    setting("pt100-top", Guess::Pt100Top, QObject::tr("The widest Pt100 range ends at 600 °C, not 850 °C."));
    setting("factor-write", Guess::Unprotect,
            QObject::tr("Function 16 writes the factors, and a 0 removes file 0's protection."));
    about("alarm-limits", "alarm.mode");
    setting("alarm-outputs", Guess::AlarmOutputs,
            QObject::tr("While an alarm drives one output, neither can be written."));
    setting("counter-reset", Guess::CounterReset,
            QObject::tr("A reset loads the preset and clears the overflow."));
    about("filter-unit", "counter*.filter_high_us");
    about("gate-pin", "counter*.gate", QObject::tr("The gate setting controls the GATE terminal."));
    setting("frequency-unit", Guess::Frequency, QObject::tr("A frequency reads in Hz at either gate time."));
    about("display-source", "display.source", QObject::tr("Display sources 0 and 1 are the counters."));
    setting("halves", Guess::Halves,
            QObject::tr("M0-M7 are the outputs and M8-M15 the inputs; one section of the manual "
                        "says the reverse."));
    setting("word-write", Guess::WordWrite, QObject::tr("The standard's WW frame sets all eight outputs."));
    if (model.eeprom) {
        all.push_back(
            {"network-change", QObject::tr("New network settings take effect at the next power cycle.")});
        all.push_back(
            {"power-cycle", QObject::tr("A power cycle loads the stored settings, and loses the others.")});
    }
    return all;
}

} // namespace dam
