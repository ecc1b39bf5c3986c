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

QString stopFeedingText(const Module *module)
{
    return QObject::tr(
               "If this program stops feeding, the watchdog trips within %1 ms unless a PLC feeds it. %2")
        .arg(module->values().number("watchdog.timeout_ms").value_or(0), 0, 'f', 0)
        .arg(tripConsequence(module->values(), module->config().naming()));
}

QList<Value> relayAndSafeStates(const Snapshot &state)
{
    QList<Value> states;
    for (const PointSpec *relay : state.model()->relays ? state.model()->relays->channels : Points())
        states << state[*relay].value << state.part(*relay, Role::Safe).value;
    return states;
}

Switch *feedSwitch(Module *module)
{
    auto *feed = new Switch;
    feed->setObjectName("feed");
    feed->setAccessibleName(QObject::tr("Feed the watchdog from this computer"));
    setTip(feed, QObject::tr("Feeds at one third of the timeout, even after writes are locked again. The "
                             "watchdog then cannot detect a stopped PLC.\n%1")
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
        setLooksLocked(feed, module->isLocked() && !module->status().feeding);
        feed->setLook({module->status().feeding, false, module->isLive()});
        feed->setEnabled(module->isLive() || module->status().feeding);
    };
    QObject::connect(&module->workspace(), &WorkspaceModel::lockChanged, feed, refresh);
    bindRefresh(module, feed, refresh);
    return feed;
}

// The test ends with the button.
QPushButton *testButton(Module *module, Banner *progress,
                        const std::function<void(const WatchdogTrip &)> &tested)
{
    auto *start = new QPushButton(QObject::tr("Test…"));
    const std::stop_source stop;
    QObject::connect(start, &QObject::destroyed, [stop] { stop.request_stop(); });
    const auto run = [=] {
        start->setProperty("running", true);
        progress->say(Tone::Accent, QObject::tr("Not feeding. Waiting for the trip…"));
        module->testWatchdog(
            start,
            [=](const Result<WatchdogTrip> &trip) {
                start->setProperty("running", false);
                progress->showResult(
                    Tone::Warning,
                    trip ? QString()
                         : QObject::tr("The watchdog test has no result. %1").arg(trip.error().message));
                if (trip)
                    tested(*trip);
            },
            stop.get_token());
    };
    QObject::connect(start, &QPushButton::clicked, start, [=] {
        if (!start->property("running").toBool() && module->mayWrite())
            ask(start, QObject::tr("Test the watchdog"), stopFeedingText(module),
                {{QObject::tr("Let it trip"), run}});
    });
    start->setObjectName("watchdog-test");
    showWriteLock(start, module);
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
    return start;
}

// It is withdrawn once a relay moves. Events keeps it.
void showTrip(Banner *banner, Module *module, const WatchdogTrip &trip)
{
    const QString text = trip.text(module->config().naming());
    if (!trip.ms)
        return banner->showResult(Tone::Warning,
                                  text + ' ' + QObject::tr("This program is not feeding it now."), module,
                                  [module] { return !module->status().feeding && !module->isTripped(); });
    // The window hears of the trip with the next poll.
    banner->showResult(
        trip.passes() ? Tone::Good : Tone::Bad,
        text + ' ' + QObject::tr("To continue, feed it and clear the trip."), module,
        [module, seen = relayAndSafeStates(trip.after), since = QDateTime::currentMSecsSinceEpoch()] {
            const Snapshot &state = module->values();
            return state[state.model()->watchdog->tripped].time <= since ||
                   (module->isTripped() && relayAndSafeStates(state) == seen);
        });
}

} // namespace

Card *watchdogLiveCard(Module *module)
{
    auto *test = new Banner(Banner::Closable);
    test->setObjectName("watchdog-result");
    QPushButton *start = testButton(module, test, std::bind_front(showTrip, test, module));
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

QLayout *watchdogTestRow(Module *module, const std::function<void(const WatchdogTrip &)> &tested)
{
    const Watchdog &watchdog = *module->model()->watchdog;
    auto *progress = new Banner(Banner::Closable);
    progress->setObjectName("watchdog-result");
    return row({new Label(QObject::tr("Enabled")), new Switch(module, *watchdog.enabled),
                readout(module, *watchdog.timeout), new Label(QObject::tr("Feed from here")),
                feedSwitch(module), testButton(module, progress, tested),
                new Lamp(module, *watchdog.tripped, QObject::tr("Tripped"), Tone::Bad),
                commandButton(module, *watchdog.clear, QObject::tr("Clear…")), progress, Stretch()});
}

} // namespace dam::ui
