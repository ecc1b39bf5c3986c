#pragma once

#include "core/device/write.h"

namespace dam {

// Something that happened to a module, and that its user may want to look up later.
struct Event {
    enum class Kind { Write, Outage, Return, Reboot, Trip, Notice, Warning, Alarm };

    // What a warning is about, if that can pass. It is not stored.
    enum class Condition {
        None,
        RelayClosed,
        CorrectionOutdated,
        SettingsLost,
        LeftUnfinished,
        NotForwarded
    };

    // Of an alarm. Only a recording keeps it.
    enum class Step { Raised, Cleared, Acknowledged };

    qint64 time = 0; // ms since the epoch
    Kind kind = Kind::Notice;
    QString text;
    // For a write:
    QString point;
    QString label; // of the point's channel
    QString before;
    QString wanted;
    std::optional<Outcome> outcome;
    Condition condition = Condition::None; // an output is named by `point`
    Step step = Step::Raised;

    static Event now(Kind kind, const QString &text);
    static Event warning(const QString &text, Condition condition = Condition::None,
                         const QString &point = {});
    static Event of(const WriteResult &result);
};

} // namespace dam
