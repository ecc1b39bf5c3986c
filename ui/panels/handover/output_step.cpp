#include "core/base/text.h"
#include "core/model/point_text.h"
#include "ui/controls/lamp.h"
#include "ui/controls/timed_start.h"
#include "ui/controls/write_lock.h"
#include "ui/panels/handover/check_step.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/refresh.h"
#include <QCompleter>
#include <QLineEdit>

namespace dam::ui {
namespace {

constexpr int longestHoldMs = 120'000;
constexpr int feedbackMs = 3000;

// The output is switched on request, confirmed by eye or by an input, and put back before any verdict.
class OutputStep : public CheckStep
{
public:
    OutputStep(Module *module, const PointSpec &point, const std::set<InputRef> *ignored)
        : CheckStep(module, point), m_ignored(ignored)
    {
        m_feedback->setObjectName("check-feedback");
        m_feedback->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        m_feedback->setMinimumContentsLength(30);
        QList<Module *> modules = module->workspace().modules();
        std::ranges::stable_partition(modules, [module](const Module *each) { return each == module; });
        for (const Module *each : std::as_const(modules)) {
            for (const PointSpec *input : each->model() ? each->model()->select(isOperable) : Points()) {
                m_choices.append({each->id(), input});
                m_feedback->addItem(
                    each == module ? each->config().title(*input)
                                   : QObject::tr("%1 on %2").arg(each->config().title(*input), each->name()));
            }
        }
        m_feedback->setEditable(true);
        m_feedback->setInsertPolicy(QComboBox::NoInsert);
        m_feedback->lineEdit()->setAccessibleName(m_feedback->accessibleName());
        m_feedback->completer()->setFilterMode(Qt::MatchContains);
        m_feedback->completer()->setCompletionMode(QCompleter::PopupCompletion);
        connect(m_feedback->lineEdit(), &QLineEdit::editingFinished, this,
                [this] { m_feedback->setEditText(feedbackName()); });
        QPushButton *act = button({}, [this] {
            if (m_isOurs)
                m_stop.request_stop();
            else if (const std::optional<bool> owed = m_module->owedState(m_point))
                m_module->write({{{&m_point, *owed}}});
            else
                start();
        });
        act->setObjectName("check-switch");
        showWriteLock(act, module);
        reserveWidth(act, {QObject::tr("Switch it"), QObject::tr("Switch it back")});
        setLayout(row({act, new Lamp(module, point, QObject::tr("Now")),
                       new Label(m_feedback->accessibleName()), m_feedback, Stretch()}));
        m_patience.setSingleShot(true);
        connect(&m_patience, &QTimer::timeout, this, [this] { giveUp(); });
        connect(module, &Module::statusChanged, this, [this] { noteSwitch(); });
        bindRefresh(module, this, [=, this] {
            act->setText(m_isOurs || m_module->owedState(m_point) ? QObject::tr("Switch it back")
                                                                  : QObject::tr("Switch it"));
            act->setEnabled(m_isOurs || m_module->isLive());
            m_feedback->setEnabled(!m_isOurs && !m_inputs);
        });
    }

    ~OutputStep() override { m_stop.request_stop(); }

    QString prompt() const override
    {
        if (m_inputs)
            return QObject::tr("Waiting for %1 to follow…").arg(feedbackName());
        if (m_isOurs && !m_switchedTo)
            return QObject::tr("Writing…");
        if (m_isOurs)
            return QObject::tr("%1 is now %2. Did the right device act? Pass or Fail switches it back; so do "
                               "two minutes without an answer.")
                .arg(title(), switchedText());
        if (const std::optional<bool> owed = m_module->owedState(m_point))
            return QObject::tr("%1 was left %2 by a test that could not end. Switch it back first.")
                .arg(title(), stateText(m_point, !*owed));
        const bool isOn = m_module->values().isOn(&m_point);
        return QObject::tr("Make sure that it is safe. The test switches it %1, and then %2 again.")
                   .arg(stateText(m_point, !isOn), stateText(m_point, isOn)) +
               ' ' + lostLinkWarning(m_module->values(), m_point);
    }

    QString caution() const override
    {
        return m_isOurs || m_module->owedState(m_point)
                   ? QObject::tr("The test has switched this output, and cannot switch it back meanwhile.")
                   : QString();
    }

    bool supports(CheckResult::Verdict verdict) const override
    {
        return m_switchedTo && verdict != CheckResult::Skipped;
    }

    void judge(CheckResult::Verdict verdict) override
    {
        if (supports(verdict))
            concludeOnceBack(verdict,
                             (verdict == CheckResult::Pass
                                  ? QObject::tr("Switched to %1, and confirmed by eye.")
                                  : QObject::tr("Switched to %1; the expected device did not act."))
                                 .arg(switchedText()),
                             true);
        else if (!m_isOurs || verdict == CheckResult::Skipped) // else it is about to be tested
            CheckStep::judge(verdict);
    }

private:
    struct Conclusion {
        CheckResult::Verdict verdict;
        QString finding;
        bool goesOn;
    };

    QString feedbackName() const { return m_feedback->itemText(m_feedback->currentIndex()); }
    InputRef feedback() const { return m_choices.value(m_feedback->currentIndex() - 1); }
    QString switchedText() const { return stateText(m_point, m_switchedTo == true); }
    TimedRequest request() const { return {.point = &m_point, .onMs = longestHoldMs, .endsAsFound = true}; }

    void start()
    {
        if (m_inputs || !m_module->mayWrite())
            return;
        m_switchedTo.reset();
        m_hasFollowed = false;
        if (!feedback().point)
            return hold();
        const Module *other = m_module->workspace().moduleNumbered(feedback().module);
        if (!other || !other->isLive())
            return emit m_module->problem(QObject::tr("The module of that input is not online."));
        m_module->workspace().demos().holdStill();
        m_patience.start(feedbackMs + 2 * other->config().intervalMs);
        m_inputs = std::make_unique<LiveInputs>(m_module->workspace());
        connect(m_inputs.get(), &LiveInputs::polled, this, [this] { look(); }, Qt::QueuedConnection);
    }

    // A question about a warning may come first, and take any time.
    void hold()
    {
        m_patience.stop();
        m_stop = {};
        m_isOurs = true;
        startTimed(
            m_module, request(), this, this, [this](const TimedOutcome &outcome) { ended(outcome); },
            m_stop.get_token());
    }

    void noteSwitch()
    {
        for (const TimedProgress &each : m_module->status().timed) {
            if (!m_isOurs || m_switchedTo || m_conclusion || each.point != &m_point || !each.isSwitched)
                continue;
            m_switchedTo = !each.endsOn;
            if (m_inputs)
                m_patience.start();
        }
    }

    void look()
    {
        if (!m_inputs)
            return;
        const InputWatch &watch = m_inputs->watch();
        if (!m_isOurs && !m_switchedTo && watch.isWatching(feedback())) {
            hold();
        } else if (m_switchedTo && !m_hasFollowed && watch.hasMoved(feedback())) {
            m_hasFollowed = true;
            m_patience.start();
            m_stop.request_stop();
        } else if (m_hasFollowed && !m_isOurs && watch.hasReturned(feedback())) {
            concludeOnceBack(CheckResult::Pass,
                             QObject::tr("Switched to %1 and back, and %2 followed both ways.")
                                 .arg(switchedText(), feedbackName()),
                             true);
        }
    }

    void giveUp()
    {
        const Module *other = m_module->workspace().moduleNumbered(feedback().module);
        if (!m_switchedTo || !other || !other->isLive() || !m_module->isLive()) {
            stopWaiting();
            return emit m_module->problem(QObject::tr("The module of that input is not online."));
        }
        QList<InputRef> others = m_inputs->watch().moved();
        others.removeIf([this](InputRef each) { return each == feedback() || m_ignored->contains(each); });
        QString finding =
            (m_hasFollowed ? QObject::tr("Switched to %1 and back. %2 followed, and did not return.")
                           : QObject::tr("Switched to %1, and %2 did not follow."))
                .arg(switchedText(), feedbackName());
        if (!others.isEmpty())
            finding += ' ' + QObject::tr("%1 moved instead.")
                                 .arg(shortList(m_inputs->namesOf(others, m_module), QObject::tr(", ")));
        concludeOnceBack(CheckResult::Fail, finding, false);
    }

    void stopWaiting()
    {
        m_patience.stop();
        m_inputs.reset();
        m_stop.request_stop();
    }

    void concludeOnceBack(CheckResult::Verdict verdict, const QString &finding, bool goesOn)
    {
        stopWaiting();
        m_conclusion = {verdict, finding, goesOn};
        if (!m_isOurs)
            conclude();
    }

    void conclude()
    {
        const Conclusion conclusion = *std::exchange(m_conclusion, {});
        m_switchedTo.reset();
        emit concluded(conclusion.verdict, conclusion.finding, conclusion.goesOn);
    }

    void ended(const TimedOutcome &outcome)
    {
        m_isOurs = false;
        const QString text = outcome.text(request(), m_module->config().naming());
        if (outcome.failure && outcome.wasSwitched)
            return concludeOnceBack(CheckResult::Fail, text, false);
        if (m_conclusion)
            return conclude();
        if (!m_hasFollowed) // it was ended by hand, by the lock, or before it began
            stopWaiting();
        if (outcome.failure)
            emit m_module->problem(text);
    }

    const std::set<InputRef> *m_ignored;
    QComboBox *m_feedback = comboBox(QObject::tr("Confirm by"), {QObject::tr("Observation")});
    QList<InputRef> m_choices;
    std::stop_source m_stop;
    std::unique_ptr<LiveInputs> m_inputs; // while an input is to confirm it
    QTimer m_patience;
    std::optional<Conclusion> m_conclusion;
    std::optional<bool> m_switchedTo; // as read back, in a test that has no result yet
    bool m_isOurs = false;            // from asking for the switch until it is back
    bool m_hasFollowed = false;
};

} // namespace

CheckStep *outputStep(Module *module, const PointSpec &point, const std::set<InputRef> *ignored)
{
    return new OutputStep(module, point, ignored);
}

} // namespace dam::ui
