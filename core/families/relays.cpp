#include "core/base/wording.h"
#include "core/families/families.h"
#include "core/families/present_value.h"

#include <QObject>

namespace dam {
namespace {

constexpr int shortestPulseMs = 100;
constexpr int mostRelays = 32;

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
        return Objection{true, QObject::tr("%1 is running a pulse train. Stop it first%2.")
                                   .arg(point.called(), commandLineHint(point.name + ".pulse=off"))};
    return std::nullopt;
}

std::optional<Objection> reviewPulse(const Snapshot &state, const PointSpec &point, const Value &value)
{
    for (const QString &width : point.dependsOn) {
        if (value == Value(true) && state.number(width).value_or(0) < shortestPulseMs)
            return contactWear(state.model()->point(width).called());
    }
    return std::nullopt;
}

std::optional<Objection> reviewPulseWidth(const Snapshot &state, const PointSpec &point, const Value &value)
{
    if (state.isOn(point.stem() + ".pulse") && toNumber(value) < shortestPulseMs)
        return contactWear(point.called());
    return std::nullopt;
}

void readPulses(const JsonPlace &place, Channels channels, ModelBuilder &builder)
{
    place.allowOnly({"widths", "running"});
    requireOneRegister(place, channels);
    const Address widths = builder.claim(place["widths"], ModelBuilder::WordOut, 2 * channels.count);
    const auto addWidth = [&](const QString &name, const QString &label, Role role, Address at) {
        builder.add(channels,
                    {.name = name,
                     .label = label,
                     .kind = Kind::Setting,
                     .role = role,
                     .at = at,
                     .step = 2,
                     .encoding = Encoding::UInt16,
                     .unit = "ms",
                     .max = 65535,
                     .dependsOn = {"relay#.pulse"},
                     .review = reviewPulseWidth,
                     .help = QObject::tr("A pulse train needs on and off times of at least 100 ms each.")});
    };
    addWidth("relay#.pulse_low_ms", QObject::tr("Relay # pulse off time"), Role::PulseLow, widths);
    addWidth("relay#.pulse_high_ms", QObject::tr("Relay # pulse on time"), Role::PulseHigh, widths + 1);
    builder.add(channels, {.name = "relay#.pulse",
                           .label = QObject::tr("Relay # pulse train"),
                           .kind = Kind::Out,
                           .role = Role::Pulse,
                           .at = builder.claim(place["running"], ModelBuilder::WordOut),
                           .step = 0,
                           .mask = 1,
                           .isEnable = true,
                           .dependsOn = {"relay#.pulse_low_ms", "relay#.pulse_high_ms"},
                           .review = reviewPulse,
                           .help = QObject::tr("While on, the module opens and closes the relay by itself."),
                           .guess = bitPerChannelGuess()});
}

} // namespace

void readRelays(const JsonPlace &place, ModelBuilder &builder)
{
    place.allowOnly({"count", "first", "state", "power_on", "safe", "pulse"});
    const Channels channels = readChannels(place, 1, mostRelays);
    const auto coils = [&](const char *key) {
        return builder.claim(place[key], ModelBuilder::BitOut, channels.count);
    };
    const Points relays = builder.add(channels, {.name = "relay#",
                                                 .label = QObject::tr("Relay #"),
                                                 .kind = Kind::Out,
                                                 .role = Role::Output,
                                                 .at = coils("state"),
                                                 .dependsOn = {"relay#.pulse"},
                                                 .review = reviewRelay,
                                                 .help = QObject::tr("On closes the contact.")});
    if (place["power_on"].exists())
        builder.add(channels, {.name = "relay#.power_on",
                               .label = QObject::tr("Relay # at power-on"),
                               .kind = Kind::Setting,
                               .role = Role::PowerOn,
                               .at = coils("power_on"),
                               .help = QObject::tr("The relay's state when the module starts."),
                               .resetTo = false});
    if (place["safe"].exists())
        builder.add(channels, {.name = "relay#.safe",
                               .label = QObject::tr("Relay # safe state"),
                               .kind = Kind::Setting,
                               .role = Role::Safe,
                               .at = coils("safe"),
                               .help = QObject::tr("The relay's state when the watchdog trips."),
                               .resetTo = false});
    if (place["pulse"].exists())
        readPulses(place["pulse"], channels, builder);
    builder.model().relays = {relays};
    builder.mark(relays);
    builder.summarise(channels.count, QObject::tr("1 relay"), QObject::tr("%1 relays"));
}

} // namespace dam
