#include "core/families/watchdog.h"

#include "core/families/tables.h"

#include <QObject>

namespace dam {
namespace {

// Bit 1 is the module's to set, and bit 2 acts each time that it is written as 1.
constexpr quint16 tripAndReset = 0x0006;

std::optional<Objection> reviewWatchdogEnable(const Snapshot &state, const PointSpec &, const Value &value)
{
    if (value == Value(true) && state.number("watchdog.timeout_ms") == 0.0)
        return Objection{true, QObject::tr("The watchdog's timeout is 0, so it would trip at once. Set "
                                           "watchdog.timeout_ms first.")};
    return std::nullopt;
}

std::optional<Objection> reviewWatchdogClear(const Snapshot &, const PointSpec &, const Value &)
{
    return Objection{false,
                     QObject::tr("The manual calls this bit only \"reset\". We guess that it clears the "
                                 "trip, but it may restart the module.")};
}

} // namespace

bool hasWatchdog(const ModelSpec &model)
{
    return model.find("watchdog.enabled") != nullptr;
}

QString tripConsequence(const Snapshot &state, const Naming &naming)
{
    const Points relays = state.model()->match("relay*");
    if (relays.empty())
        return QObject::tr("A trip sets the watchdog's flag; the manual does not say what else it does.");
    QStringList moves;
    for (const PointSpec *relay : relays) {
        const QString name = naming ? naming(*relay) : relay->name;
        const Sample &safe = state[relay->name + ".safe"];
        if (!safe.hasValue() || !state[*relay].hasValue())
            moves << QObject::tr("%1 may move").arg(name);
        else if (safe.value != state[*relay].value || state.isOn(relay->name + ".pulse"))
            moves
                << (safe.value == Value(true) ? QObject::tr("%1 closes") : QObject::tr("%1 opens")).arg(name);
    }
    if (moves.isEmpty())
        return QObject::tr("On a trip no relay moves: all are in their safe state now.");
    return QObject::tr("On a trip %1.").arg(moves.join(", "));
}

QStringList trippedWatchdogWarning(const Snapshot &state, const Assignments &assignments,
                                   const Naming &naming)
{
    const ModelSpec &model = *state.model();
    if (!hasWatchdog(model) || !state.isOn("watchdog.tripped"))
        return {};
    QStringList names;
    for (const auto &[point, value] : assignments) {
        if (point->name == "watchdog.clear")
            break;
        // An output with no safe state of its own, such as a pulse train, is safe while it is off.
        const PointSpec *safe = model.find(point->name + ".safe");
        if (point->kind == Kind::Out && point->encoding == Encoding::Bool &&
            value != (safe ? state[*safe].value : Value(false)))
            names << (naming ? naming(*point) : point->name);
    }
    if (names.isEmpty())
        return {};
    return {QObject::tr("The watchdog has tripped, so the outputs should be in their safe states. This takes "
                        "%1 out of the safe state, and the watchdog does not act again until the trip is "
                        "cleared.")
                .arg(names.join(", "))};
}

QStringList unfedWatchdogWarning(Snapshot state, const Assignments &assignments, const Naming &naming)
{
    bool enables = false;
    for (const Assignment &assignment : assignments) {
        state.assume(assignment);
        if (assignment.point->name == "watchdog.enabled")
            enables = assignment.value == Value(true);
    }
    if (!enables)
        return {};
    return {
        QObject::tr("This program is not feeding the watchdog. Unless a PLC does, it trips after %1 ms. %2")
            .arg(state.number("watchdog.timeout_ms").value_or(0))
            .arg(tripConsequence(state, naming))};
}

void addWatchdog(ModelSpec &model)
{
    model.blocks.push_back(modbus(40513, 40515));
    model.add(
        {.name = "watchdog.enabled",
         .label = QObject::tr("Watchdog enabled"),
         .kind = Kind::Setting,
         .at = modbus(40513),
         .mask = 0x0001,
         .writtenAsZero = tripAndReset,
         .isEnable = true,
         .dependsOn = {"watchdog.timeout_ms", "relay*", "relay*.safe", "relay*.pulse"},
         .review = reviewWatchdogEnable,
         .help = QObject::tr("The module trips unless it is fed within the timeout."),
         .guess = QObject::tr("Only a feed restarts the timer, and a trip puts the relays in their safe "
                              "state.")});
    model.add({.name = "watchdog.tripped",
               .label = QObject::tr("Watchdog tripped"),
               .at = modbus(40513),
               .mask = 0x0002,
               .help = QObject::tr("The timeout passed without a feed.")});
    model.add({.name = "watchdog.rebooted",
               .label = QObject::tr("Module rebooted"),
               .at = modbus(40513),
               .mask = 0x8000,
               .help = QObject::tr("Set at power-on, until it is acknowledged.")});
    model.add({.name = "watchdog.timeout_ms",
               .label = QObject::tr("Watchdog timeout"),
               .kind = Kind::Setting,
               .at = modbus(40514),
               .encoding = Encoding::UInt16,
               .unit = "ms",
               .min = 1,
               .max = 65535,
               .help = QObject::tr("The longest time allowed between two feeds.")});
    model.add({.name = "watchdog.feed",
               .label = QObject::tr("Feed watchdog"),
               .kind = Kind::Command,
               .at = modbus(40515),
               .commandWord = 0x55AA,
               .help = QObject::tr("Restarts the watchdog's timer once.")});
    model.add({.name = "watchdog.clear",
               .label = QObject::tr("Clear watchdog trip"),
               .kind = Kind::Command,
               .at = modbus(40513),
               .mask = 0x0004,
               .writtenAsZero = tripAndReset,
               .review = reviewWatchdogClear,
               .help = QObject::tr("Clears a trip."),
               .guess = QObject::tr("Bit 2 clears the trip; it may restart the module instead.")});
    model.add({.name = "watchdog.ack_reboot",
               .label = QObject::tr("Acknowledge reboot"),
               .kind = Kind::Command,
               .at = modbus(40513),
               .mask = 0x8000,
               .writtenAsZero = tripAndReset,
               .commandWord = 0,
               .help = QObject::tr("Clears the reboot flag, so that the next reboot shows."),
               .guess = QObject::tr("Writing bit 15 as 0 clears it.")});
}

} // namespace dam
