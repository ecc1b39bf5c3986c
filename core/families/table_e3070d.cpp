#include "core/families/counter_rules.h"
#include "core/families/present_value.h"
#include "core/families/tables.h"

#include <QObject>

namespace dam {
namespace {

std::optional<Objection> reviewThresholdAndUnit(const Snapshot &state, const PointSpec &point,
                                                const Value &value)
{
    const std::optional<Objection> crossed = counter::reviewThreshold(state, point, value);
    if (crossed || state.number(point.name).value_or(0) <= point.max)
        return crossed;
    return Objection{false, QObject::tr("%1 holds %2, which is above 5 V in steps of 0.1 V. This module may "
                                        "use another unit, and the new value may give another voltage.")
                                .arg(point.name)
                                .arg(state[point].word)};
}

std::optional<Objection> reviewCounterOutput(const Snapshot &state, const PointSpec &point,
                                             const Value &value)
{
    const std::optional<Objection> driven = counter::reviewOutput(state, point, value);
    return driven ? driven : reviewPresentValue(state, point, value);
}

void addCounters(ModelSpec &model)
{
    const auto filterWidth = [](const QString &name, const QString &label, int address) {
        return PointSpec{.name = name,
                         .label = label,
                         .kind = Kind::Setting,
                         .at = modbus(address),
                         .encoding = Encoding::UInt16,
                         .unit = "µs",
                         .min = 2,
                         .max = 65535,
                         .ignoredBecause = counter::onlyWithFilter,
                         .help = QObject::tr("A level that is held for less time is not counted."),
                         .guess = QObject::tr("The manual's \"2~65ms\" means 2 µs to 65 ms.")};
    };
    const auto count = [](const QString &name, const QString &label, int address, const QString &help) {
        return PointSpec{.name = name,
                         .label = label,
                         .kind = Kind::Setting,
                         .at = modbus(address),
                         .step = 2,
                         .encoding = Encoding::UInt32,
                         .max = 0xFFFFFFFF,
                         .ignoredBecause = counter::onlyWhenCounting,
                         .help = help};
    };
    model.addChannels(
        0, 1,
        {{.name = "counter#.value",
          .label = QObject::tr("Counter #"),
          .at = modbus(40793),
          .step = 2,
          .encoding = Encoding::CountOrFrequency,
          .max = 0xFFFFFFFF,
          .scale = "counter#.mode",
          .help = QObject::tr("Counts, or Hz in frequency mode."),
          .guess = QObject::tr("A frequency reads in Hz at either gate time.")},
         {.name = "counter#.overflow",
          .label = QObject::tr("Counter # overflow"),
          .at = modbus(40799),
          .mask = 1,
          .ignoredBecause = counter::onlyWhenCounting,
          .help = QObject::tr("The count passed its maximum.")},
         {.name = "counter#.mode",
          .label = QObject::tr("Counter # mode"),
          .kind = Kind::Setting,
          .at = modbus(40769),
          .encoding = Encoding::Choice,
          .mask = 1,
          .choices = {{"count", 0, QObject::tr("Count")}, {"frequency", 1, QObject::tr("Frequency")}},
          .help = QObject::tr("Counts pulses, or measures 1 Hz to 100 kHz.")},
         {.name = "counter#.gate_time",
          .label = QObject::tr("Counter # gate time"),
          .kind = Kind::Setting,
          .at = modbus(40769),
          .encoding = Encoding::Choice,
          .mask = 2,
          .choices = {{"0.1s", 0, QObject::tr("0.1 s")}, {"1s", 1, QObject::tr("1 s")}},
          .ignoredBecause = counter::onlyForFrequency,
          .help = QObject::tr("The longer time resolves 1 Hz; the shorter follows changes sooner.")},
         {.name = "counter#.input",
          .label = QObject::tr("Counter # input"),
          .kind = Kind::Setting,
          .at = modbus(40771),
          .encoding = Encoding::Choice,
          .mask = 1,
          .choices = {{"non_isolated", 0, QObject::tr("Non-isolated")},
                      {"isolated", 1, QObject::tr("Isolated")}},
          .help = QObject::tr("Which terminals carry the signal: IN and GND, or IN+ and IN-.")},
         {.name = "counter#.count_enabled",
          .label = QObject::tr("Counter # counting"),
          .kind = Kind::Setting,
          .at = modbus(40773),
          .mask = 1,
          .isEnable = true,
          .dependsOn = {"counter#.mode", "counter#.input", "counter#.filter_*", "counter#.gate",
                        "counter#.max", "counter#.preset", "threshold.*", "alarm.mode", "alarm.limit*"},
          .ignoredBecause = counter::onlyWhenCounting,
          .help = QObject::tr("Starts and stops the count.")},
         {.name = "counter#.frequency_enabled",
          .label = QObject::tr("Counter # measuring"),
          .kind = Kind::Setting,
          .at = modbus(40773),
          .mask = 2,
          .isEnable = true,
          .dependsOn = {"counter#.mode", "counter#.input", "counter#.gate_time", "threshold.*"},
          .ignoredBecause = counter::onlyForFrequency,
          .help = QObject::tr("Starts and stops the frequency measurement.")},
         {.name = "counter#.filter_enabled",
          .label = QObject::tr("Counter # filter"),
          .kind = Kind::Setting,
          .at = modbus(40775),
          .mask = 1,
          .isEnable = true,
          .dependsOn = {"counter#.filter_*_us"},
          .ignoredBecause = counter::onlyWhenCounting,
          .help = QObject::tr("Ignores contact bounce and noise.")},
         filterWidth("counter#.filter_high_us", QObject::tr("Counter # shortest high"), 40777),
         filterWidth("counter#.filter_low_us", QObject::tr("Counter # shortest low"), 40779),
         {.name = "counter#.gate",
          .label = QObject::tr("Counter # gate"),
          .kind = Kind::Setting,
          .at = modbus(40783),
          .encoding = Encoding::Choice,
          .mask = 3,
          .choices = {{"low", 0, QObject::tr("Count while low")},
                      {"high", 1, QObject::tr("Count while high")},
                      {"ignored", 2, QObject::tr("Ignored"), 2}},
          .ignoredBecause = counter::onlyWhenCounting,
          .help = QObject::tr("The level of the GATE terminal that lets pulses count."),
          .guess = QObject::tr("This register is about the GATE terminal.")},
         count("counter#.max", QObject::tr("Counter # maximum"), 40785,
               QObject::tr("Passing this count sets the overflow.")),
         count("counter#.preset", QObject::tr("Counter # preset"), 40789,
               QObject::tr("The count after a reset.")),
         {.name = "counter#.reset",
          .label = QObject::tr("Reset counter #"),
          .kind = Kind::Command,
          .at = modbus(40797),
          .help = QObject::tr("Starts the count again."),
          .guess = QObject::tr("A reset loads the preset and clears the overflow.")},
         {.name = "counter#.alarm_enabled",
          .label = QObject::tr("Counter # alarm"),
          .kind = Kind::Setting,
          .at = modbus(40802),
          .mask = 1,
          .isEnable = true,
          .dependsOn = {"alarm.mode", "alarm.limit#"},
          .ignoredBecause = counter::onlyPerCounter,
          .help = QObject::tr("The counter drives its own output at its limit.")}});
    model.add({.name = "counters.reset",
               .label = QObject::tr("Reset both counters"),
               .kind = Kind::Command,
               .at = modbus(40812),
               .help = QObject::tr("Starts both counts again at the same instant.")});

    const auto threshold = [](const QString &name, const QString &label, int address) {
        return PointSpec{.name = name,
                         .label = label,
                         .kind = Kind::Setting,
                         .at = modbus(address),
                         .encoding = Encoding::Tenths,
                         .unit = "V",
                         .max = 5,
                         .dependsOn = {"threshold.*"},
                         .review = reviewThresholdAndUnit,
                         .ignoredBecause = counter::onlyNonIsolated,
                         .help =
                             QObject::tr("For both non-isolated inputs. The factory's are 0.8 V and 2.4 V.")};
    };
    model.add(threshold("threshold.low", QObject::tr("Low threshold"), 40781));
    model.add(threshold("threshold.high", QObject::tr("High threshold"), 40782));
}

void addAlarms(ModelSpec &model)
{
    model.add({.name = "alarm.mode",
               .label = QObject::tr("Alarm mode"),
               .kind = Kind::Setting,
               .at = modbus(40801),
               .encoding = Encoding::Choice,
               .mask = 1,
               .choices = {{"per_counter", 0, QObject::tr("A limit for each counter")},
                           {"high_highhigh", 1, QObject::tr("High and high-high on counter 0")}},
               .help = QObject::tr("Which counter drives which output."),
               .guess = QObject::tr("Limit 0 drives DO0 and limit 1 drives DO1, in either mode.")});
    model.add({.name = "alarm.action",
               .label = QObject::tr("Alarm action"),
               .kind = Kind::Setting,
               .at = modbus(40804),
               .encoding = Encoding::Choice,
               .mask = 3,
               .choices = {{"off", 0, QObject::tr("Off")},
                           {"momentary", 1, QObject::tr("Momentary")},
                           {"latched", 2, QObject::tr("Latched")}},
               .isEnable = true,
               .dependsOn = {"alarm.mode", "alarm.limit*"},
               .ignoredBecause = counter::onlyHighHighHigh,
               .help = QObject::tr("A latched alarm stays on until it is cleared.")});
    model.addChannels(0, 1,
                      {{.name = "alarm.limit#",
                        .label = QObject::tr("Alarm limit #"),
                        .kind = Kind::Setting,
                        .at = modbus(40806),
                        .step = 2,
                        .encoding = Encoding::UInt32,
                        .max = 0xFFFFFFFF,
                        .help = QObject::tr("The count that turns the output on.")}});
    model.add({.name = "alarm.clear",
               .label = QObject::tr("Clear latched alarm"),
               .kind = Kind::Command,
               .at = modbus(40805),
               .ignoredBecause = counter::onlyHighHighHigh,
               .help = QObject::tr("Releases the outputs of a latched alarm.")});
    model.add(
        {.name = "alarm.armed",
         .label = QObject::tr("Alarms armed"),
         .at = modbus(40811),
         .encoding = Encoding::UInt16,
         .mask = 3,
         .max = 3,
         .help = QObject::tr("Echoes the enables or the action. A ringing alarm shows in the outputs.")});
    model.addChannels(
        0, 1,
        {{.name = "do#",
          .label = QObject::tr("Output DO#"),
          .kind = Kind::Out,
          .at = modbus(40810),
          .step = 0,
          .mask = 1,
          .dependsOn = {"alarm.mode", "alarm.action", "counter*.alarm_enabled", "counter*.count_enabled"},
          .review = reviewCounterOutput,
          .help = QObject::tr("An open collector for up to 30 V and 30 mA."),
          .guess = QObject::tr("While an alarm drives one output, neither can be written.")},
         {.name = "do#.power_on",
          .label = QObject::tr("Output DO# at power-on"),
          .kind = Kind::Setting,
          .at = eeprom(2, 0xBC),
          .step = 0,
          .mask = 1,
          .help = QObject::tr("Kept in EEPROM only."),
          .guess = QObject::tr("The stored word equals register 40810; a blank one means off.")}});
}

void addDisplay(ModelSpec &model)
{
    model.add({.name = "display.source",
               .label = QObject::tr("Display source"),
               .kind = Kind::Setting,
               .at = modbus(40530),
               .encoding = Encoding::Choice,
               .choices = {{"counter0", 0, QObject::tr("Counter 0")},
                           {"counter1", 1, QObject::tr("Counter 1")},
                           {"host", 0x8000, QObject::tr("Text from the host"), 0x8000}},
               .help = QObject::tr("What the five digits show."),
               .guess = QObject::tr("0 and 1 are the counters.")});
    model.add({.name = "display.text",
               .label = QObject::tr("Display text"),
               .kind = Kind::Out,
               .at = modbus(40531),
               .encoding = Encoding::DisplayText,
               .ignoredBecause = counter::onlyFromHost,
               .help = QObject::tr("Short text stands behind zeros, as the display has no blank."),
               .guess = QObject::tr("The dot is 0x80, as in the manual's table of codes.")});
    model.add({.name = "display.format",
               .label = QObject::tr("Display format"),
               .kind = Kind::Setting,
               .at = modbus(40529),
               .encoding = Encoding::Choice,
               .choices = {{"binary", 0, QObject::tr("Binary")},
                           {"engineering_units", 1, QObject::tr("Engineering units")},
                           {"ohms", 2, QObject::tr("Ohms")},
                           {"percent", 3, QObject::tr("Percent")}},
               .reserved = true,
               .help = QObject::tr("The manual marks it reserved, so it is never written.")});
}

} // namespace

ModelSpec e3070dTable()
{
    ModelSpec model{
        .name = "DAM-E3070D",
        .summary = QObject::tr("2 counter or frequency inputs, 2 outputs"),
        // The reserved 40529 is a block of its own, so that a refusal costs no other point.
        .blocks = {modbus(40529, 40529), modbus(40530, 40535), modbus(40769, 40812), {eeprom(2, 0x80), 31}},
        .landmarks = {modbus(40769), modbus(40530)},
        .stored = {{eeprom(2, 0x80),
                    {modbus(40769, 40772), modbus(40775, 40792), modbus(40801, 40804),
                     modbus(40806, 40809)}}},
        .keyPoints = "counter*.value"};
    addCounters(model);
    addAlarms(model);
    addDisplay(model);
    // A stored word has stricter rules of its own, and may be blank.
    for (PointSpec &point : model.points) {
        if (!point.review && point.isWritable() && point.isReadable() && point.at.area != Area::Eeprom)
            point.review = reviewPresentValue;
    }
    addWatchdog(model);
    return model;
}

} // namespace dam
