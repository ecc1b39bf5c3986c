#include "ui/shell/status_text.h"

#include "core/model/point_text.h"

namespace dam::ui {

StatusLook statusLook(const Module &module)
{
    const auto look = [&](const QString &text, Tone tone, const char *shape, const QString &detail = {}) {
        return StatusLook{text, tone, icon(shape, tone),
                          module.status().error ? module.status().error->message : detail};
    };
    switch (module.status().state) {
    case State::Connecting:
        if (module.config().disconnected)
            return look(QObject::tr("disconnected"), Tone::Muted, "offline");
        if (!module.config().missingModel.isEmpty())
            return look(QObject::tr("model missing"), Tone::Bad, "warning");
        return look(module.isSuspended() ? QObject::tr("not polled") : QObject::tr("connecting"), Tone::Muted,
                    "waiting");
    case State::Online:
        if (module.isTripped())
            return look(QObject::tr("watchdog tripped"), Tone::Bad, "warning");
        if (module.hasCounterAlarm())
            return look(QObject::tr("counter alarm"), Tone::Bad, "warning");
        if (module.hasRaisedAlarm())
            return look(QObject::tr("alarm", "a module's state"), Tone::Bad, "warning");
        if (module.hasLostSettings())
            return look(QObject::tr("settings lost"), Tone::Warning, "warning");
        if (!module.config().prepared.isEmpty())
            return look(QObject::tr("settings to apply"), Tone::Warning, "warning");
        if (const Points unstored = module.status().unstored(); !unstored.empty())
            return look(
                QObject::tr("not stored"), Tone::Warning, "warning",
                QObject::tr("Not saved: these settings are lost at power-off. %1").arg(pointList(unstored)));
        return look(QObject::tr("online"), Tone::Good, "online");
    case State::Stale:
        return look(QObject::tr("not answering"), Tone::Warning, "waiting");
    case State::Offline:
        break;
    }
    if (module.isAwaited() && !module.config().prepared.isEmpty())
        return look(QObject::tr("offline, prepared"), Tone::Bad, "offline");
    return look(QObject::tr("offline"), Tone::Bad, "offline");
}

QString modelText(const Module &module)
{
    if (!module.model())
        return module.config().missingModel.isEmpty() ? QObject::tr("model not known yet")
                                                      : module.config().missingModel;
    const std::optional<Identity> &identity = module.status().identity;
    if (module.isSimulated())
        return QObject::tr("%1, simulated").arg(module.model()->name);
    return identity && !identity->confirmed ? QObject::tr("%1, inferred").arg(module.model()->name)
                                            : module.model()->name;
}

} // namespace dam::ui
