#include "ui/shell/unattended_notices.h"

#include "core/base/local_time.h"
#include "core/base/platform/platform.h"
#include "ui/controls/banner.h"
#include "ui/shell/alarm_views.h"
#include "ui/shell/document.h"
#include "ui/shell/program_consent.h"
#include "ui/widgets/label.h"

#include <QAction>
#include <QDir>
#include <QLayout>

namespace dam::ui {
namespace {

constexpr int soundEveryMs = 3000;

Banner *addNoticeBanner(MainWindow *window)
{
    auto *banner = new Banner(Banner::Closable);
    banner->setObjectName("window-problem");
    window->centralWidget()->layout()->addWidget(banner);
    return banner;
}

void soundUntilAcknowledged(MainWindow *window)
{
    auto *timer = new QTimer(window);
    timer->setObjectName("alarm-sound");
    const auto isReported = std::make_shared<bool>(false);
    const auto sound = [=] {
        soundAlarm(timer, [=](const QString &why) {
            if (!std::exchange(*isReported, true))
                window->say(Tone::Warning, QObject::tr("The alarm cannot sound. %1").arg(why));
        });
    };
    const auto review = [=, alarms = &window->workspace().alarms()] {
        if (std::ranges::none_of(alarms->all(),
                                 [](const Alarm &a) { return a.rule.sounds && a.state.needsAcknowledging; }))
            return timer->stop();
        if (timer->isActive())
            return;
        timer->start(soundEveryMs);
        sound();
    };
    QObject::connect(timer, &QTimer::timeout, timer, sound);
    QObject::connect(&window->workspace().alarms(), &Alarms::statesChanged, timer, review);
    QObject::connect(&window->workspace().alarms(), &Alarms::rulesChanged, timer, review);
}

std::pair<QString, QString> forwardingTexts(const LiveRecording &recording)
{
    const ForwardState &state = recording.forwarding();
    if (!recording.refusal().isEmpty())
        return {QObject::tr("Forwarding: stopped"), recording.refusal()};
    if (!state.trouble.isEmpty())
        return {QObject::tr("Forwarding: waiting"), state.trouble};
    const QString server = QUrl(recording.setup().server.url).authority();
    return {state.isCaughtUp && state.lines > 0 ? QObject::tr("Forwarding: up to date")
                                                : QObject::tr("Forwarding…"),
            state.lines == 0
                ? QObject::tr("%1 has taken nothing yet.").arg(server)
                : QObject::tr("%1 has taken the readings up to %2.").arg(server, localTimeText(state.upTo))};
}

} // namespace

void addRecordingNotices(MainWindow *window)
{
    LiveRecording *recording = &window->workspace().recording();
    Banner *recorded = addNoticeBanner(window);
    window->workspace().engine().listen(&Engine::forwardingRefused, window,
                                        [window](const QString &text) { notifyDesktop(window, text); });
    QObject::connect(recording, &LiveRecording::failed, window, [=](const QString &text) {
        recorded->clear();
        notifyDesktop(window, text);
        window->say(Tone::Bad, text);
    });
    QObject::connect(recording, &LiveRecording::changed, recorded, [=] {
        if (recording->isRunning())
            return recorded->clear();
        const QString text =
            MainWindow::tr("Recorded in %1.").arg(QDir::toNativeSeparators(recording->path()));
        if (recording->setup().server.url.isEmpty() || recording->forwarding().isCaughtUp)
            recorded->showResult(Tone::Good, text);
        else
            recorded->showResult(Tone::Warning,
                                 text + ' ' + QObject::tr("The server does not have all of it yet."));
        recorded->offer(MainWindow::tr("Open it"), [=] { window->openRecording(recording->path()); });
    });
}

void addAlarmNotices(MainWindow *window)
{
    window->workspace().engine().listen(&Engine::alarmRaised, window,
                                        [window](const QString &text) { notifyDesktop(window, text); });
    soundUntilAcknowledged(window);

    Alarms *alarms = &window->workspace().alarms();
    Banner *barred = addNoticeBanner(window);
    const auto review = [=] {
        if (alarms->barredPrograms().isEmpty())
            return barred->clear();
        barred->say(
            Tone::Warning,
            QObject::tr("This workspace's alarms name programs, which do not run until you allow them."),
            QObject::tr("Allow programs…"), [=] { askToAllowPrograms(*alarms, window); });
    };
    QObject::connect(&window->document(), &Document::loaded, barred, review);
    QObject::connect(alarms, &Alarms::consentGiven, barred, review);
    QObject::connect(alarms, &Alarms::rulesChanged, barred,
                     [=] { barred->text().isEmpty() ? void() : review(); });
}

QAction *forwardingIndicator(LiveRecording &recording, MainWindow *window)
{
    auto *indicator = new QAction(window);
    indicator->setObjectName("forwarding");

    const auto refresh = [=, &recording] {
        const auto [text, details] = forwardingTexts(recording);
        indicator->setVisible(recording.isRunning() && !recording.setup().server.url.isEmpty());
        if (indicator->text() != text)
            indicator->setIcon(recording.forwardsWell() ? icon("done", Tone::Muted)
                                                        : icon("warning", Tone::Warning));
        indicator->setText(text);
        indicator->setToolTip(plainTip(details));
    };
    QObject::connect(indicator, &QAction::triggered, window, [=, &recording] {
        window->say(recording.forwardsWell() ? Tone::Accent : Tone::Warning,
                    forwardingTexts(recording).second);
    });
    QObject::connect(&recording, &LiveRecording::changed, indicator, refresh);
    QObject::connect(&recording, &LiveRecording::forwardingChanged, indicator, refresh);
    refresh();
    return indicator;
}

} // namespace dam::ui
