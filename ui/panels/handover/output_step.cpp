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
        QPushButton *act = button({}, [this] { isHeld() ? void(m_stop.request_stop()) : start(); });
        act->setObjectName("check-switch");
        showWriteLock(act, module);
        reserveWidth(act, {QObject::tr("Switch it"), QObject::tr("Switch it back")});
        setLayout(row({act, new Lamp(module, point, QObject::tr("Now")),
                       new Label(m_feedback->accessibleName()), m_feedback, Stretch()}));
        m_patience.setSingleShot(true);
        connect(&m_patience, &QTimer::timeout, this, [this] { giveUp(); });
        bindRefresh(module, this, [=, this] {
            act->setText(isHeld() ? QObject::tr("Switch it back") : QObject::tr("Switch it"));
            act->setEnabled(isHeld() || (m_module->isLive() && m_module->values()[m_point].hasValue()));
            m_feedback->setEnabled(!isHeld() && !m_patience.isActive());
        });
    }

    ~OutputStep() override { m_stop.request_stop(); }

    QString prompt() const override
    {
        if (m_patience.isActive())
            return QObject::tr("Waiting for %1 to follow…").arg(m_feedback->currentText());
        if (isHeld() && !isSwitched())
            return QObject::tr("Writing…");
        if (isHeld())
            return QObject::tr("%1 is now %2. Did the right device act? Pass or Fail switches it back; so do "
                               "two minutes without an answer.")
                .arg(title(), stateText(m_point, !m_request.inverted));
        return QObject::tr("Make sure that it is safe, then switch it. It is switched back afterwards.") +
               ' ' + lostLinkWarning(m_module->values(), m_point);
    }

    bool wasTried() const override { return m_wasSwitched || isSwitched(); }

    void judge(CheckResult::Verdict verdict) override
    {
        if (isHeld() && !wasTried()) // neither tested nor judged by hand, until the write has an outcome
            return;
        if (!wasTried())
            return CheckStep::judge(verdict);
        const QString state = stateText(m_point, !m_request.inverted);
        concludeOnceBack(verdict,
                         verdict == CheckResult::Skipped ? QString()
                         : verdict == CheckResult::Pass
                             ? QObject::tr("Switched to %1, and confirmed by eye.").arg(state)
                             : QObject::tr("Switched to %1; the expected device did not act.").arg(state),
                         true);
    }

private:
    struct Conclusion {
        CheckResult::Verdict verdict;
        QString finding;
        bool goesOn;
    };

    bool isHeld() const
    {
        return std::ranges::count(m_module->status().timed, &m_point, &TimedProgress::point) > 0 && m_isOurs;
    }
    // As read back.
    bool isSwitched() const
    {
        return m_isOurs && std::ranges::any_of(m_module->status().timed, [this](const TimedProgress &each) {
                   return each.point == &m_point && each.isSwitched;
               });
    }
    InputRef feedback() const { return m_choices.value(m_feedback->currentIndex() - 1); }

    void start()
    {
        if (m_patience.isActive() || !m_module->mayWrite())
            return;
        m_inputs.reset();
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
        m_isArming = true;
    }

    void hold()
    {
        m_stop = {};
        m_isOurs = true;
        m_request = {.point = &m_point, .onMs = longestHoldMs, .inverted = m_module->values().isOn(&m_point)};
        startTimed(
            m_module, m_request, this, this, [this](const TimedOutcome &outcome) { ended(outcome); },
            m_stop.get_token());
    }

    void look()
    {
        if (!m_inputs || !m_patience.isActive())
            return;
        const InputWatch &watch = m_inputs->watch();
        if (m_isArming && watch.isWatching(feedback())) {
            m_isArming = false;
            m_patience.start();
            hold();
        } else if (!m_hasFollowed && isHeld() && watch.hasMoved(feedback())) {
            m_hasFollowed = true;
            m_patience.start();
            m_stop.request_stop();
        } else if (m_hasFollowed && !m_isOurs && watch.hasReturned(feedback())) {
            concludeOnceBack(CheckResult::Pass,
                             QObject::tr("Switched to %1 and back, and %2 followed both ways.")
                                 .arg(stateText(m_point, !m_request.inverted), m_feedback->currentText()),
                             true);
        }
    }

    void giveUp()
    {
        const Module *other = m_module->workspace().moduleNumbered(feedback().module);
        if (!wasTried() || !other || !other->isLive() || !m_module->isLive()) {
            m_inputs.reset();
            m_stop.request_stop();
            return;
        }
        QList<InputRef> others = m_inputs->watch().moved();
        others.removeIf([this](InputRef each) { return each == feedback() || m_ignored->contains(each); });
        const QString finding =
            (m_hasFollowed ? QObject::tr("Switched to %1 and back. %2 followed, and did not return.")
                           : QObject::tr("Switched to %1, and %2 did not follow."))
                .arg(stateText(m_point, !m_request.inverted), m_feedback->currentText());
        concludeOnceBack(CheckResult::Fail,
                         finding + (others.isEmpty()
                                        ? QString()
                                        : ' ' + QObject::tr("%1 moved instead.")
                                                    .arg(shortList(m_inputs->namesOf(others, m_module),
                                                                   QObject::tr(", ")))),
                         false);
    }

    void concludeOnceBack(CheckResult::Verdict verdict, const QString &finding, bool goesOn)
    {
        m_patience.stop();
        m_inputs.reset();
        m_stop.request_stop();
        if (isHeld())
            m_conclusion = {verdict, finding, goesOn};
        else
            emit concluded(verdict, finding, goesOn);
    }

    void ended(const TimedOutcome &outcome)
    {
        m_isOurs = false;
        m_wasSwitched = outcome.wasSwitched && !outcome.failure;
        const std::optional<Conclusion> conclusion = std::exchange(m_conclusion, {});
        if (!outcome.failure) {
            if (conclusion)
                emit concluded(conclusion->verdict, conclusion->finding, conclusion->goesOn);
            return;
        }
        m_patience.stop();
        const QString text = outcome.text(m_request, m_module->config().naming());
        if (outcome.wasSwitched)
            emit concluded(CheckResult::Fail, text, false);
        else
            emit m_module->problem(text);
    }

    const std::set<InputRef> *m_ignored;
    QComboBox *m_feedback = comboBox(QObject::tr("Confirm by"), {QObject::tr("Observation")});
    QList<InputRef> m_choices;
    TimedRequest m_request;
    std::stop_source m_stop;
    std::unique_ptr<LiveInputs> m_inputs;
    QTimer m_patience; // runs while an input is to follow
    std::optional<Conclusion> m_conclusion;
    bool m_isOurs = false; // from asking for the switch until it is back
    bool m_isArming = false;
    bool m_hasFollowed = false;
    bool m_wasSwitched = false;
};

} // namespace

CheckStep *outputStep(Module *module, const PointSpec &point, const std::set<InputRef> *ignored)
{
    return new OutputStep(module, point, ignored);
}

} // namespace dam::ui
