#include "core/families/families.h"
#include "core/model/snapshot.h"

#include <QObject>

namespace dam {
namespace {

// Bit 1 is the module's to set, and bit 2 acts each time that it is written as 1.
constexpr quint16 tripAndReset = 0x0006;

std::optional<Objection> reviewWatchdogEnable(const Snapshot &state, const PointSpec &, const Value &value)
{
    if (value != Value(true))
        return std::nullopt;
    const std::optional<double> timeout = state.number(state.model()->watchdog->timeout);
    if (!timeout)
        return Objection{true, QObject::tr("The watchdog's timeout cannot be read, so it is not enabled.")};
    if (timeout == 0.0)
        return Objection{true,
                         QObject::tr("The watchdog's timeout is 0, so it would trip at once. Set %1 first.")
                             .arg(state.model()->watchdog->timeout->called())};
    return std::nullopt;
}

std::optional<Objection> reviewWatchdogClear(const Snapshot &state, const PointSpec &, const Value &)
{
    const std::optional<bool> restarts = state.model()->assumed.says(Guess::WatchdogReset, "restarts");
    if (!restarts)
        return Objection{false, QObject::tr("The manual calls this bit only \"reset\". The guess is that it "
                                            "clears the trip, but it may restart the module.")};
    if (*restarts)
        return Objection{false,
                         QObject::tr("This restarts the module: its outputs take their power-on states, and "
                                     "settings that are not stored are lost.")};
    return std::nullopt;
}

} // namespace

void readWatchdog(const JsonPlace &place, ModelBuilder &builder)
{
    place.allowOnly({"at"});
    const Address control = builder.claim(place["at"], ModelBuilder::WordOut, 3);
    const Assumptions &assumed = builder.model().assumed;
    const int perCount = assumed.is(Guess::WatchdogUnit, "s") ? 1000 : 1;
    Watchdog watchdog;
    watchdog.enabled = builder.add(
        {.name = "watchdog.enabled",
         .label = QObject::tr("Watchdog enabled"),
         .kind = Kind::Setting,
         .role = Role::WatchdogEnabled,
         .at = control,
         .mask = 0x0001,
         .writtenAsZero = tripAndReset,
         .isEnable = true,
         .dependsOn = {"watchdog.timeout_ms", "relay*", "relay*.safe", "relay*.pulse"},
         .review = reviewWatchdogEnable,
         .help = QObject::tr("The module trips unless it is fed within the timeout."),
         .guess = QObject::tr("Only a feed restarts the timer, and a trip puts the relays in their safe "
                              "state."),
         .resetTo = false});
    watchdog.tripped = builder.add({.name = "watchdog.tripped",
                                    .label = QObject::tr("Watchdog tripped"),
                                    .at = control,
                                    .mask = 0x0002,
                                    .help = QObject::tr("The timeout passed without a feed.")});
    watchdog.rebooted = builder.add({.name = "watchdog.rebooted",
                                     .label = QObject::tr("Module rebooted"),
                                     .at = control,
                                     .mask = 0x8000,
                                     .help = QObject::tr("Set at power-on, until it is acknowledged.")});
    watchdog.timeout = builder.add({.name = "watchdog.timeout_ms",
                                    .label = QObject::tr("Watchdog timeout"),
                                    .kind = Kind::Setting,
                                    .role = Role::WatchdogTimeout,
                                    .at = control + 1,
                                    .encoding = Encoding::UInt16,
                                    .unit = "ms",
                                    .min = double(perCount),
                                    .max = 65535.0 * perCount,
                                    .perCount = perCount,
                                    .help = QObject::tr("The longest time allowed between two feeds.")});
    watchdog.feed = builder.add({.name = "watchdog.feed",
                                 .label = QObject::tr("Feed watchdog"),
                                 .kind = Kind::Command,
                                 .at = control + 2,
                                 .commandWord = 0x55AA,
                                 .help = QObject::tr("Restarts the watchdog's timer once.")});
    watchdog.clear = builder.add(
        {.name = "watchdog.clear",
         .label = QObject::tr("Clear watchdog trip"),
         .kind = Kind::Command,
         .at = control,
         .mask = 0x0004,
         .writtenAsZero = tripAndReset,
         .review = reviewWatchdogClear,
         .help = QObject::tr("Clears a trip."),
         .guess = assumed.contains(Guess::WatchdogReset)
                      ? QString()
                      : QObject::tr("Bit 2 clears the trip; it may restart the module instead.")});
    watchdog.acknowledgeReboot =
        builder.add({.name = "watchdog.ack_reboot",
                     .label = QObject::tr("Acknowledge reboot"),
                     .kind = Kind::Command,
                     .role = Role::AcknowledgeReboot,
                     .at = control,
                     .mask = 0x8000,
                     .writtenAsZero = tripAndReset,
                     .commandWord = 0,
                     .help = QObject::tr("Clears the reboot flag, so that the next reboot can be detected."),
                     .guess = QObject::tr("Writing bit 15 as 0 clears it.")});
    builder.model().watchdog = watchdog;
}

} // namespace dam
