// The DAM-E3025, and the DAM-E3013, which is its input half with more channels.
#include "core/families/present_value.h"
#include "core/families/tables.h"

#include <QObject>

namespace dam {
namespace {

constexpr int shortestPulseMs = 100;

Objection contactWear(const QString &width)
{
    return {true, QObject::tr("%1 must be at least %2 ms while the pulse train runs: faster pulses wear the "
                              "contacts out.")
                      .arg(width)
                      .arg(shortestPulseMs)};
}

std::optional<Objection> reviewRelay(const Snapshot &state, const PointSpec &point, const Value &)
{
    if (state.isOn(point.name + ".pulse"))
        return Objection{
            true, QObject::tr("%1 is running a pulse train. Stop it first (%1.pulse=off).").arg(point.name)};
    return std::nullopt;
}

std::optional<Objection> reviewPulse(const Snapshot &state, const PointSpec &point, const Value &value)
{
    for (const QString &width : point.dependsOn) {
        if (value == Value(true) && state.number(width).value_or(0) < shortestPulseMs)
            return contactWear(width);
    }
    return std::nullopt;
}

std::optional<Objection> reviewPulseWidth(const Snapshot &state, const PointSpec &point, const Value &value)
{
    if (state.isOn(point.stem() + ".pulse") && toNumber(value) < shortestPulseMs)
        return contactWear(point.name);
    return std::nullopt;
}

std::optional<Objection> reviewLatchClear(const Snapshot &state, const PointSpec &point, const Value &value)
{
    return reviewPresentValue(state, state.model()->point(point.stem() + ".latch_enabled"), value);
}

QString countingIsOff(const Snapshot &state, const PointSpec &point)
{
    return state[point.stem() + ".count_enabled"].value == Value(false)
               ? QObject::tr("Counting is off for this input.")
               : QString();
}

QString latchingIsOff(const Snapshot &state, const PointSpec &point)
{
    return state[point.stem() + ".latch_enabled"].value == Value(false)
               ? QObject::tr("Latching is off for this input.")
               : QString();
}

QString bitPerChannel()
{
    return QObject::tr("The register holds one bit for each channel, lowest first.");
}

void addRelays(ModelSpec &model)
{
    const auto width = [](const QString &name, const QString &label, int address) {
        return PointSpec{.name = name,
                         .label = label,
                         .kind = Kind::Setting,
                         .at = modbus(address),
                         .step = 2,
                         .encoding = Encoding::UInt16,
                         .unit = "ms",
                         .max = 65535,
                         .dependsOn = {"relay#.pulse"},
                         .review = reviewPulseWidth,
                         .help = QObject::tr("A pulse train needs at least 100 ms in each half.")};
    };
    model.addChannels(1, 5,
                      {{.name = "relay#",
                        .label = QObject::tr("Relay #"),
                        .kind = Kind::Out,
                        .at = modbus(1),
                        .dependsOn = {"relay#.pulse"},
                        .review = reviewRelay,
                        .help = QObject::tr("On closes the contact.")},
                       {.name = "relay#.power_on",
                        .label = QObject::tr("Relay # at power-on"),
                        .kind = Kind::Setting,
                        .at = modbus(33),
                        .help = QObject::tr("The relay's state when the module starts.")},
                       {.name = "relay#.safe",
                        .label = QObject::tr("Relay # safe state"),
                        .kind = Kind::Setting,
                        .at = modbus(65),
                        .help = QObject::tr("The relay's state when the watchdog trips.")},
                       width("relay#.pulse_low_ms", QObject::tr("Relay # pulse off time"), 40001),
                       width("relay#.pulse_high_ms", QObject::tr("Relay # pulse on time"), 40002),
                       {.name = "relay#.pulse",
                        .label = QObject::tr("Relay # pulse train"),
                        .kind = Kind::Out,
                        .at = modbus(40129),
                        .step = 0,
                        .mask = 1,
                        .isEnable = true,
                        .dependsOn = {"relay#.pulse_low_ms", "relay#.pulse_high_ms"},
                        .review = reviewPulse,
                        .help = QObject::tr("While on, the module opens and closes the relay by itself."),
                        .guess = bitPerChannel()}});
}

void addInputs(ModelSpec &model, int count)
{
    for (const int first : {10001, 10033, 10065})
        model.blocks.push_back({modbus(first), count});
    model.blocks.push_back({modbus(40065), 2 * count});
    model.addChannels(
        1, count,
        {{.name = "di#",
          .label = QObject::tr("Input #"),
          .at = modbus(10001),
          .help = QObject::tr("On while the input is energised.")},
         {.name = "di#.rose",
          .label = QObject::tr("Input # rose"),
          .at = modbus(10033),
          .ignoredBecause = latchingIsOff,
          .help = QObject::tr("Latched by a rising edge, until it is cleared.")},
         {.name = "di#.fell",
          .label = QObject::tr("Input # fell"),
          .at = modbus(10065),
          .ignoredBecause = latchingIsOff,
          .help = QObject::tr("Latched by a falling edge, until it is cleared.")},
         {.name = "di#.count",
          .label = QObject::tr("Input # count"),
          .at = modbus(40065),
          .step = 2,
          .encoding = Encoding::UInt32,
          .max = 0xFFFFFFFF,
          .ignoredBecause = countingIsOff,
          .help = QObject::tr("Edges counted, at up to 500 Hz.")},
         {.name = "di#.latch_enabled",
          .label = QObject::tr("Input # latching"),
          .kind = Kind::Setting,
          .at = modbus(40130),
          .step = 0,
          .mask = 1,
          .review = reviewPresentValue,
          .help = QObject::tr("Remembers edges that are too short for a poll to see."),
          .guess = bitPerChannel()},
         {.name = "di#.count_enabled",
          .label = QObject::tr("Input # counting"),
          .kind = Kind::Setting,
          .at = modbus(40131),
          .step = 0,
          .mask = 1,
          .isEnable = true,
          .dependsOn = {"di#.count_edge"},
          .review = reviewPresentValue,
          .help = QObject::tr("Counts the chosen edge."),
          .guess = bitPerChannel()},
         {.name = "di#.count_edge",
          .label = QObject::tr("Input # counted edge"),
          .kind = Kind::Setting,
          .at = modbus(40132),
          .step = 0,
          .encoding = Encoding::Choice,
          .mask = 1,
          .choices = {{"falling", 0, QObject::tr("Falling")}, {"rising", 1, QObject::tr("Rising")}},
          .review = reviewPresentValue,
          .ignoredBecause = countingIsOff,
          .help = QObject::tr("The edge that adds one to the count."),
          .guess = bitPerChannel()},
         {.name = "di#.clear_count",
          .label = QObject::tr("Clear count of input #"),
          .kind = Kind::Command,
          .at = modbus(40065),
          .step = 2,
          .encoding = Encoding::UInt32,
          .action = Action::ClearCount,
          .commandWord = 0,
          .help = QObject::tr("Sets the count to zero."),
          .guess = QObject::tr("Writing zero to the count's two registers clears it.")},
         {.name = "di#.clear_latch",
          .label = QObject::tr("Clear latches of input #"),
          .kind = Kind::Command,
          .at = modbus(40130),
          .step = 0,
          .mask = 1,
          .action = Action::ClearLatch,
          .dependsOn = {"di#.latch_enabled"},
          .review = reviewLatchClear,
          .help = QObject::tr("Clears both latches."),
          .guess = QObject::tr("Turning the latch's enable bit off and back clears it.")}});
}

} // namespace

ModelSpec e3025Table()
{
    ModelSpec model{
        .name = "DAM-E3025",
        .summary = QObject::tr("5 relays, 6 digital inputs"),
        .blocks = {modbus(1, 5), modbus(33, 37), modbus(65, 69), modbus(40001, 40010), modbus(40129, 40132)},
        .landmarks = {modbus(1), modbus(40001)},
        .stored = {{eeprom(2, 0x00), {modbus(33, 37)}}, {eeprom(2, 0x04), {modbus(65, 69)}}},
        .keyPoints = "relay*"};
    addRelays(model);
    addInputs(model, 6);
    addWatchdog(model);
    return model;
}

ModelSpec e3013Table()
{
    ModelSpec model{.name = "DAM-E3013",
                    .summary = QObject::tr("16 digital inputs"),
                    .blocks = {modbus(40130, 40132)},
                    .landmarks = {modbus(10016), modbus(40096)},
                    .keyPoints = "di*"};
    addInputs(model, 16);
    addWatchdog(model);
    return model;
}

} // namespace dam
