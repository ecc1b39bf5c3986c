#include "core/families/counter_parts.h"
#include "core/families/counter_rules.h"
#include "core/families/families.h"

#include <QObject>

namespace dam {
namespace {

constexpr int mostCounters = 16;

std::optional<Objection> reviewThresholdAndUnit(const Snapshot &state, const PointSpec &point,
                                                const Value &value)
{
    const std::optional<Objection> crossed = counter::reviewThreshold(state, point, value);
    if (crossed || state.number(point.name).value_or(0) <= point.max)
        return crossed;
    return Objection{false, QObject::tr("%1 holds %2, which is above 5 V in steps of 0.1 V. This module may "
                                        "use another unit, and the new value may give another voltage.")
                                .arg(point.called())
                                .arg(state[point].word)};
}

void addCounterValues(const JsonPlace &place, counter::Parts &parts)
{
    const bool hasMode = place["mode"].exists();
    const bool isGuess = hasMode && !parts.builder().model().assumed.contains(Guess::Frequency);
    parts.addForEach(
        place["value"],
        {{.name = "counter#.value",
          .label = QObject::tr("Counter #"),
          .role = Role::Counter,
          .encoding = Encoding::CountOrFrequency,
          .max = 0xFFFFFFFF,
          .scale = hasMode ? "counter#.mode" : "",
          .help = hasMode ? QObject::tr("Counts, or Hz in frequency mode.") : QObject::tr("Pulses counted."),
          .guess = isGuess ? QObject::tr("A frequency reads in Hz at either gate time.") : QString()}});
    if (parts.has(place["overflow"]))
        parts.addForEach(place["overflow"], {{.name = "counter#.overflow",
                                              .label = QObject::tr("Counter # overflow"),
                                              .role = Role::Overflow,
                                              .mask = 1,
                                              .ignoredBecause = counter::onlyWhenCounting,
                                              .help = QObject::tr("The count passed its maximum.")}});
}

void addCounterModes(const JsonPlace &place, counter::Parts &parts)
{
    if (parts.has(place["mode"]))
        parts.addForEach(
            place["mode"],
            {{.name = "counter#.mode",
              .label = QObject::tr("Counter # mode"),
              .kind = Kind::Setting,
              .role = Role::CounterMode,
              .encoding = Encoding::Choice,
              .mask = 1,
              .choices = {{"count", 0, QObject::tr("Count")}, {"frequency", 1, QObject::tr("Frequency")}},
              .help = QObject::tr("Counts pulses, or measures 1 Hz to 100 kHz.")},
             {.name = "counter#.gate_time",
              .label = QObject::tr("Counter # gate time"),
              .kind = Kind::Setting,
              .role = Role::GateTime,
              .encoding = Encoding::Choice,
              .mask = 2,
              .choices = {{"0.1s", 0, QObject::tr("0.1 s")}, {"1s", 1, QObject::tr("1 s")}},
              .ignoredBecause = counter::onlyForFrequency,
              .help = QObject::tr("The longer time resolves 1 Hz; the shorter time responds faster.")}});
    if (parts.has(place["input"]))
        parts.addForEach(
            place["input"],
            {{.name = "counter#.input",
              .label = QObject::tr("Counter # input"),
              .kind = Kind::Setting,
              .encoding = Encoding::Choice,
              .mask = 1,
              .choices = {{"non_isolated", 0, QObject::tr("Non-isolated")},
                          {"isolated", 1, QObject::tr("Isolated")}},
              .help = QObject::tr("Which terminals carry the signal: IN and GND, or IN+ and IN-.")}});
    if (!parts.has(place["enabled"]))
        return;
    std::vector<PointSpec> enables{
        {.name = "counter#.count_enabled",
         .label = QObject::tr("Counter # counting"),
         .kind = Kind::Setting,
         .mask = 1,
         .isEnable = true,
         .dependsOn = {"counter#.mode", "counter#.input", "counter#.filter_*", "counter#.gate",
                       "counter#.max", "counter#.preset", "threshold.*", "alarm.mode", "alarm.limit*"},
         .ignoredBecause = counter::onlyWhenCounting,
         .help = QObject::tr("Starts and stops the count.")}};
    if (place["mode"].exists())
        enables.push_back(
            {.name = "counter#.frequency_enabled",
             .label = QObject::tr("Counter # measuring"),
             .kind = Kind::Setting,
             .role = Role::FrequencyEnabled,
             .mask = 2,
             .isEnable = true,
             .dependsOn = {"counter#.mode", "counter#.input", "counter#.gate_time", "threshold.*"},
             .ignoredBecause = counter::onlyForFrequency,
             .help = QObject::tr("Starts and stops the frequency measurement.")});
    parts.addForEach(place["enabled"], enables);
}

void addCounterFilter(const JsonPlace &place, counter::Parts &parts)
{
    place.allowOnly({"enabled", "high", "low"});
    parts.addForEach(place["enabled"], {{.name = "counter#.filter_enabled",
                                         .label = QObject::tr("Counter # filter"),
                                         .kind = Kind::Setting,
                                         .mask = 1,
                                         .isEnable = true,
                                         .dependsOn = {"counter#.filter_*_us"},
                                         .ignoredBecause = counter::onlyWhenCounting,
                                         .help = QObject::tr("Ignores contact bounce and noise.")}});
    const auto addWidth = [&](const char *key, const QString &name, const QString &label) {
        parts.addForEach(place[key],
                         {{.name = name,
                           .label = label,
                           .kind = Kind::Setting,
                           .encoding = Encoding::UInt16,
                           .unit = "µs",
                           .min = 2,
                           .max = 65535,
                           .ignoredBecause = counter::onlyWithFilter,
                           .help = QObject::tr("Pulses shorter than this are not counted."),
                           .guess = QObject::tr("The manual's \"2~65ms\" means 2 µs to 65 ms.")}});
    };
    addWidth("high", "counter#.filter_high_us", QObject::tr("Counter # min. high time"));
    addWidth("low", "counter#.filter_low_us", QObject::tr("Counter # min. low time"));
}

void addCounting(const JsonPlace &place, counter::Parts &parts)
{
    if (parts.has(place["gate"]))
        parts.addForEach(place["gate"],
                         {{.name = "counter#.gate",
                           .label = QObject::tr("Counter # gate"),
                           .kind = Kind::Setting,
                           .encoding = Encoding::Choice,
                           .mask = 3,
                           .choices = {{"low", 0, QObject::tr("Count while low")},
                                       {"high", 1, QObject::tr("Count while high")},
                                       {"ignored", 2, QObject::tr("Ignored"), 2}},
                           .ignoredBecause = counter::onlyWhenCounting,
                           .help = QObject::tr("The level of the GATE terminal that lets pulses count."),
                           .guess = QObject::tr("This register controls the GATE terminal.")}});
    const auto addCount = [&](const char *key, Role role, const QString &name, const QString &label,
                              const QString &help) {
        if (parts.has(place[key]))
            parts.addForEach(place[key], {{.name = name,
                                           .label = label,
                                           .kind = Kind::Setting,
                                           .role = role,
                                           .encoding = Encoding::UInt32,
                                           .max = 0xFFFFFFFF,
                                           .ignoredBecause = counter::onlyWhenCounting,
                                           .countOf = counter::ownCount,
                                           .help = help}});
    };
    const Assumptions &assumed = parts.builder().model().assumed;
    const bool loadsZero = assumed.is(Guess::CounterReset, "zero");
    addCount("max", Role::CounterTop, "counter#.max", QObject::tr("Counter # maximum"),
             QObject::tr("Passing this count sets the overflow."));
    addCount("preset", Role::CounterPreset, "counter#.preset", QObject::tr("Counter # preset"),
             loadsZero ? QObject::tr("On this module a reset loads 0, not the preset.")
                       : QObject::tr("The count after a reset."));
    if (parts.has(place["reset"]))
        parts.addForEach(place["reset"],
                         {{.name = "counter#.reset",
                           .label = QObject::tr("Reset counter #"),
                           .kind = Kind::Command,
                           .dependsOn = {"counter#.value"},
                           .help = loadsZero ? QObject::tr("Starts the count again at 0.")
                                             : QObject::tr("Starts the count again."),
                           .guess = assumed.contains(Guess::CounterReset)
                                        ? QString()
                                        : QObject::tr("A reset loads the preset and clears the overflow.")}});
    if (place["alarms"].exists())
        parts.addForEach(place["alarms"]["enabled"],
                         {{.name = "counter#.alarm_enabled",
                           .label = QObject::tr("Counter # alarm"),
                           .kind = Kind::Setting,
                           .mask = 1,
                           .isEnable = true,
                           .dependsOn = {"alarm.mode", "alarm.limit#"},
                           .ignoredBecause = counter::onlyPerCounter,
                           .help = QObject::tr("The counter drives its own output at its limit."),
                           .resetTo = false}});
    if (parts.has(place["reset_all"]))
        parts.addOne(place["reset_all"],
                     {.name = "counters.reset",
                      .label = parts.channels().count == 2 ? QObject::tr("Reset both counters")
                                                           : QObject::tr("Reset all counters"),
                      .kind = Kind::Command,
                      .dependsOn = {"counter*.value"},
                      .help = QObject::tr("Starts the counts again at the same instant.")});
}

void addThresholds(const JsonPlace &place, counter::Parts &parts)
{
    place.allowOnly({"low", "high"});
    const auto add = [&](const char *key, const QString &name, const QString &label, double factory) {
        parts.addOne(
            place[key],
            {.name = name,
             .label = label,
             .kind = Kind::Setting,
             .encoding = Encoding::Tenths,
             .unit = "V",
             .max = 5,
             .decimals = 1,
             .dependsOn = {"threshold.*"},
             .review = reviewThresholdAndUnit,
             .ignoredBecause = counter::onlyNonIsolated,
             .help = QObject::tr("For both non-isolated inputs. The factory defaults are 0.8 V and 2.4 V."),
             .resetTo = factory});
    };
    add("low", "threshold.low", QObject::tr("Low threshold"), 0.8);
    add("high", "threshold.high", QObject::tr("High threshold"), 2.4);
}

} // namespace

void readCounters(const JsonPlace &place, ModelBuilder &builder)
{
    place.allowOnly({"count", "first", "value", "overflow", "mode", "input", "enabled", "filter", "gate",
                     "max", "preset", "reset", "reset_all", "thresholds", "alarms", "outputs", "display"});
    const Channels channels = readChannels(place, 0, mostCounters);
    for (const char *key : {"alarms", "display"}) {
        if (place[key].exists() && (channels.first != 0 || channels.count != 2))
            place[key].reject(QObject::tr("It needs exactly the counters 0 and 1."));
    }
    if (place["alarms"].exists() && !(place["outputs"].exists() && place["enabled"].exists()))
        place["alarms"].reject(QObject::tr("It needs the counters' \"outputs\" and \"enabled\"."));

    counter::Parts parts(builder, channels);
    addCounterValues(place, parts);
    Counters counters{builder.model().withRole(Role::Counter)};
    addCounterModes(place, parts);
    if (parts.has(place["filter"]))
        addCounterFilter(place["filter"], parts);
    addCounting(place, parts);
    if (parts.has(place["thresholds"]))
        addThresholds(place["thresholds"], parts);
    counters.hasAlarms = parts.has(place["alarms"]);
    if (counters.hasAlarms)
        counter::addAlarms(place["alarms"], parts);
    if (parts.has(place["outputs"]))
        counters.outputs = counter::addOutputs(place["outputs"], parts);
    if (parts.has(place["display"]))
        counter::addDisplay(place["display"], parts);
    counters.isComplete = parts.isComplete();

    builder.model().counters = counters;
    builder.mark(counters.values);
    if (place["mode"].exists())
        builder.summarise(channels.count, QObject::tr("1 counter or frequency input"),
                          QObject::tr("%1 counter or frequency inputs"));
    else
        builder.summarise(channels.count, QObject::tr("1 counter"), QObject::tr("%1 counters"));
    if (!counters.outputs.empty())
        builder.summarise(channels.count, QObject::tr("1 output"), QObject::tr("%1 outputs"));
}

} // namespace dam
