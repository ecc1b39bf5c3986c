#include "ui/panels/watchdog/watchdog_cards.h"

#include "core/families/watchdog.h"
#include "ui/controls/field.h"
#include "ui/controls/lamp.h"
#include "ui/controls/point_widgets.h"
#include "ui/controls/switch.h"
#include "ui/controls/write_lock.h"
#include "ui/state/workspace_model.h"
#include "ui/widgets/question.h"
#include "ui/widgets/refresh.h"

namespace dam::ui {
namespace {

constexpr int tripGraceMs = 2000;

Points relaysOf(const Module *module)
{
    return module->model()->relays ? module->model()->relays->channels : Points();
}

QString stopFeedingText(const Module *module)
{
    return QObject::tr(
               "Without this program's feeding, the watchdog trips within %1 ms unless a PLC feeds it. %2")
        .arg(module->values().number("watchdog.timeout_ms").value_or(0), 0, 'f', 0)
        .arg(tripConsequence(module->values(), module->config().naming()));
}

QList<Value> relayAndSafeStates(const Module *module)
{
    QList<Value> states;
    for (const PointSpec *relay : relaysOf(module))
        states << module->values()[*relay].value << module->values()[relay->name + ".safe"].value;
    return states;
}

Switch *feedSwitch(Module *module)
{
    auto *feed = new Switch;
    feed->setObjectName("feed");
    feed->setAccessibleName(QObject::tr("Feed the watchdog from this computer"));
    setTip(feed,
           QObject::tr("Writes a feed at a third of the timeout, also after writes are locked again. This "
                       "hides a PLC that has stopped.\n%1")
               .arg(pointTip(module->point("watchdog.feed"))));
    QObject::connect(feed, &Switch::clicked, feed, [feed, module] {
        if (!module->status().feeding)
            return module->setFeeding(true);
        const QString stop = QObject::tr("Stop feeding");
        askIfAny(feed, stop,
                 module->values().isOn("watchdog.enabled") ? QStringList{stopFeedingText(module)}
                                                           : QStringList(),
                 {stop, [module] { module->setFeeding(false); }});
    });
    const auto refresh = [feed, module] {
        // Our feeding can be stopped at any time.
        setLooksLocked(feed, module->workspace().isLocked() && !module->status().feeding);
        feed->setLook({module->status().feeding, false, module->isLive()});
        feed->setEnabled(module->isLive() || module->status().feeding);
    };
    QObject::connect(&module->workspace(), &WorkspaceModel::lockChanged, feed, refresh);
    bindRefresh(module, feed, refresh);
    return feed;
}

} // namespace

Card *watchdogLiveCard(Module *module)
{
    auto *test = new WatchdogTest(module);
    QPushButton *start = button(QObject::tr("Test…"), [test] { test->start(); });
    start->setObjectName("watchdog-test");
    showWriteLock(start, module->workspace());
    bindRefresh(module, start, [start, module] {
        const Snapshot &state = module->values();
        const QString obstacle = !state.isOn("watchdog.enabled")
                                     ? QObject::tr("Enable the watchdog under Settings first.")
                                 : state.isOn("watchdog.tripped") ? QObject::tr("Clear the trip first.")
                                                                  : QString();
        start->setEnabled(module->isLive() && obstacle.isEmpty());
        setTip(start, obstacle.isEmpty()
                          ? QObject::tr("Stops feeding, and shows the trip and the safe states.")
                          : obstacle);
    });
    const auto lamp = [&](const QString &name, const QString &caption, Tone tone) {
        return new Lamp(module, module->point(name), caption, tone);
    };
    QHBoxLayout *feeding = row({lamp("watchdog.enabled", QObject::tr("Enabled"), Tone::Good),
                                readout(module, module->point("watchdog.timeout_ms")), Stretch(),
                                new Label(QObject::tr("Feed from here")), feedSwitch(module), start});
    QHBoxLayout *flags =
        row({Stretch(), lamp("watchdog.tripped", QObject::tr("Tripped"), Tone::Bad),
             commandButton(module, module->point("watchdog.clear"), QObject::tr("Clear…")), Stretch(),
             lamp("watchdog.rebooted", QObject::tr("Rebooted"), Tone::Warning),
             commandButton(module, module->point("watchdog.ack_reboot"), QObject::tr("Acknowledge"))});
    feeding->insertSpacing(2, 24);
    flags->insertSpacing(3, 24);
    flags->insertSpacing(0, 24);
    QVBoxLayout *body = column({test});
    if (const QString pollsFeed = pollsFeedWarning(*module->model()); !pollsFeed.isEmpty())
        body->addWidget((new Label(pollsFeed, Tone::Warning))->wrapping());
    return new Card(QObject::tr("Watchdog"), body, {stackable(row({feeding, flags}))});
}

Card *watchdogSettingsCard(Draft *draft)
{
    Module *module = draft->module();
    QGridLayout *grid = fieldGrid();
    addFieldRow(grid, draft, QObject::tr("Timeout"), {&module->point("watchdog.timeout_ms")});
    addFieldRow(grid, draft, QObject::tr("Enabled"), {&module->point("watchdog.enabled")});
    const QString pollsFeed = pollsFeedWarning(*module->model());
    Label *consequence = (new Label({}, Tone::Muted))->inLines(2);
    consequence->setAlignment(Qt::AlignTop);
    bindRefresh(draft, consequence, [consequence, draft, pollsFeed] {
        consequence->setText(
            (tripConsequence(draft->merged(), draft->module()->config().naming()) + ' ' + pollsFeed)
                .trimmed());
    });
    return new Card(QObject::tr("Watchdog"), column({grid, consequence}));
}

WatchdogTest::WatchdogTest(Module *module) : Banner(Closable), m_module(module)
{
    setObjectName("watchdog-result");
    connect(module, &Module::polled, this, &WatchdogTest::look);
}

void WatchdogTest::start()
{
    if (!m_module->mayWrite())
        return;
    const auto stopFeeding = [this] {
        m_module->setFeeding(false);
        m_sawTrip = false;
        m_unfed.start();
        say(Tone::Accent, tr("Not feeding. Waiting for the trip…"));
    };
    ask(this, tr("Test the watchdog"), stopFeedingText(m_module), {{tr("Let it trip"), stopFeeding}});
}

void WatchdogTest::look()
{
    if (m_unfed.isValid() && m_module->status().state == State::Offline) {
        m_unfed.invalidate();
        showResult(Tone::Warning, tr("The watchdog test has no result: the module stopped answering."));
    }
    if (!m_unfed.isValid() || !m_module->isLive())
        return;
    const Snapshot &state = m_module->values();
    if (m_module->status().feeding && m_unfed.hasExpired(tripGraceMs)) {
        m_unfed.invalidate();
        clear();
    } else if (state.isOn("watchdog.tripped")) {
        // The poll that sees the trip may have read the relays just before it, so the next one tells.
        if (std::exchange(m_sawTrip, true))
            reportTrip();
    } else if (m_unfed.hasExpired(qint64(state.number("watchdog.timeout_ms").value_or(0)) + tripGraceMs)) {
        m_unfed.invalidate();
        showResult(Tone::Warning,
                   tr("The watchdog did not trip. A PLC may be feeding it, or this module takes any request "
                      "for a feed. This program is not feeding it now."),
                   m_module, [this] { return !m_module->status().feeding && !m_module->isTripped(); });
    }
}

void WatchdogTest::reportTrip()
{
    const Snapshot &state = m_module->values();
    QStringList states;
    bool allSafe = true;
    for (const PointSpec *relay : relaysOf(m_module)) {
        const bool safe =
            state[*relay].hasValue() && state[*relay].value == state[relay->name + ".safe"].value;
        states << QString("%1 %2 %3")
                      .arg(m_module->config().title(*relay), m_module->shown(*relay).text, safe ? "✓" : "✗");
        allSafe &= safe;
    }
    const QString relays = states.isEmpty() ? QString()
                           : allSafe
                               ? tr("The relays are in their safe states: %1.").arg(states.join(", "))
                               : tr("Not all relays are in their safe states: %1.").arg(states.join(", "));
    m_unfed.invalidate();
    const QString finding = (tr("The watchdog tripped.") + ' ' + relays).trimmed();
    // The result is withdrawn once a relay moves, so Events keeps it.
    m_module->record(Event::now(Event::Kind::Notice, tr("Watchdog test: %1").arg(finding)));
    showResult(allSafe ? Tone::Good : Tone::Bad, finding + ' ' + tr("To go on, feed it and clear the trip."),
               m_module, [this, seen = relayAndSafeStates(m_module)] {
                   return m_module->isTripped() && relayAndSafeStates(m_module) == seen;
               });
}

} // namespace dam::ui
