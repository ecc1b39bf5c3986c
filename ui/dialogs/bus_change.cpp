#include "ui/dialogs/bus_change.h"

#include "ui/widgets/question.h"

namespace dam::ui {

QStringList busChangeWarnings(const Module &module, const Connection &wanted)
{
    QStringList names;
    SerialSettings present;
    for (const Module *other : module.workspace().modules()) {
        const Connection &connection = other->config().connection;
        if (other != &module && wanted.target.isSerial() && connection.target.sharesLinkWith(wanted.target) &&
            connection.serial != wanted.serial) {
            names << other->name();
            present = connection.serial;
        }
    }
    if (names.isEmpty())
        return {};
    QStringList warnings{
        QObject::tr("All stations on %1 share the serial settings. This change also applies to: %2.")
            .arg(wanted.target.serialPort, names.join(", "))};
    if (present.withLineOf(wanted.serial) != present)
        warnings << QObject::tr("The bus changes from %1 to %2. Any of those stations that is not set the "
                                "same way will be offline. Their outputs stay as they are.")
                        .arg(present.toString(), wanted.serial.toString());
    return warnings;
}

Reconnection::Reconnection(Module *module) : Banner(Closable), m_module(module)
{
    setObjectName("reconnection");
    connect(module, &Module::statusChanged, this, [this] { report(); });
}

void Reconnection::connectWith(int station, const SerialSettings &serial)
{
    if (!m_module)
        return;
    Connection connection = m_module->config().connection;
    connection.target.station = station;
    connection.serial = serial;
    askIfAny(this, QObject::tr("Change the whole bus"), busChangeWarnings(*m_module, connection),
             {QObject::tr("Change the bus"), [this, connection] { apply(connection); }});
}

void Reconnection::apply(const Connection &connection)
{
    if (!m_module)
        return;
    ModuleConfig config = m_module->config();
    config.connection = connection;
    m_verifying = false;
    const bool same = config.connectsLike(m_module->config());
    if (const Result<> updated = m_module->workspace().update(m_module, config); !updated)
        return showResult(Tone::Bad, updated.error().message);
    m_verifying = true;
    same ? m_module->restart() : report();
}

void Reconnection::report()
{
    const State state = m_module->status().state;
    if (!m_verifying)
        return;
    const Connection &connection = m_module->config().connection;
    const QString how =
        QObject::tr("station %1, %2").arg(connection.target.station).arg(connection.serial.toString());
    if (state == State::Connecting) {
        say(Tone::Accent, QObject::tr("Trying %1…").arg(how));
    } else if (state == State::Online) {
        showResult(Tone::Good, QObject::tr("Verified: the module answers as %1.").arg(how), m_module);
        m_verifying = false;
    } else {
        say(Tone::Warning, QObject::tr("No answer yet as %1. The module reads the switches only at power-on, "
                                       "so power-cycle it. Still trying.")
                               .arg(how));
    }
}

} // namespace dam::ui
