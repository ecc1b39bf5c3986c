#include "core/base/text.h"
#include "ui/controls/lamp.h"
#include "ui/panels/handover/check_step.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/refresh.h"

namespace dam::ui {
namespace {

// The input must go to its other state and back, and no other input of the workspace may move.
class InputStep : public CheckStep
{
public:
    InputStep(Module *module, const PointSpec &point, std::set<InputRef> *ignored)
        : CheckStep(module, point), m_own{module->id(), &point}, m_ignored(ignored)
    {
        QPushButton *watch = button({}, [this] { m_inputs ? m_inputs.reset() : arrive(); });
        QPushButton *ignore = button(QObject::tr("Ignore those, and try again"), [this] {
            m_ignored->insert(m_others.begin(), m_others.end());
            arrive();
        });
        watch->setObjectName("check-start");
        reserveWidth(watch, {QObject::tr("Start"), QObject::tr("Stop")});
        setTip(ignore, QObject::tr("For inputs that move by themselves, such as a flow meter. The sheet says "
                                   "that they were not watched."));
        QHBoxLayout *parts = row({watch, new Lamp(module, point, QObject::tr("Now")), ignore});
        if (module->config().demo)
            parts->addWidget(button(QObject::tr("Operate the simulated input"), [this] { operateDemo(); }));
        parts->addStretch();
        setLayout(parts);
        bindRefresh(module, this, [=, this] {
            watch->setText(m_inputs ? QObject::tr("Stop") : QObject::tr("Start"));
            watch->setEnabled(m_inputs || m_module->isLive());
            ignore->setEnabled(!m_inputs && !m_others.isEmpty());
        });
    }

    QString prompt() const override
    {
        if (!m_inputs)
            return QObject::tr(
                "Press Start, then operate the input and release it. It fails if another input moves.");
        if (!m_inputs->watch().isWatching(m_own))
            return QObject::tr("Reading…");
        return m_inputs->watch().hasMoved(m_own)
                   ? QObject::tr("%1 has moved. Now release it.").arg(title())
                   : QObject::tr("Operate %1 now, and release it.").arg(title());
    }

    void arrive() override
    {
        m_module->workspace().demos().holdStill();
        m_others.clear();
        m_movedAt.reset();
        m_pollsSinceOther = 0;
        m_inputs = std::make_unique<LiveInputs>(m_module->workspace());
        connect(
            m_inputs.get(), &LiveInputs::polled, this, [this](const Module *module) { look(module); },
            Qt::QueuedConnection);
    }

    bool supports(CheckResult::Verdict verdict) const override
    {
        return verdict == CheckResult::Fail && m_inputs && m_inputs->watch().isWatching(m_own);
    }

    void judge(CheckResult::Verdict verdict) override
    {
        if (!supports(verdict))
            return CheckStep::judge(verdict);
        emit concluded(verdict,
                       m_inputs->watch().hasMoved(m_own) ? QObject::tr("It moved, and did not return.")
                                                         : QObject::tr("It did not move."),
                       true);
    }

private:
    void look(const Module *polled)
    {
        if (!m_inputs || polled != m_module)
            return;
        const InputWatch &watch = m_inputs->watch();
        if (!watch.hasMoved(m_own))
            m_movedAt.reset();
        else if (!m_movedAt)
            m_movedAt = m_inputs->now();
        m_others = watch.moved();
        m_others.removeIf([this](InputRef each) { return each == m_own || m_ignored->contains(each); });
        // One poll more tells whether this input moved too.
        if (m_others.isEmpty() ? !watch.hasReturned(m_own) : ++m_pollsSinceOther < 2)
            return;
        const auto names = [this](const QList<InputRef> &inputs) {
            return shortList(m_inputs->namesOf(inputs, m_module), QObject::tr(", "), 4);
        };
        QString finding = m_others.isEmpty() ? QObject::tr("It moved and returned, and no other input moved.")
                          : watch.hasMoved(m_own)
                              ? QObject::tr("It moved, but so did %1.").arg(names(m_others))
                              : QObject::tr("%1 moved instead.").arg(names(m_others));
        QList<InputRef> unwatched(m_ignored->begin(), m_ignored->end());
        if (unwatched.removeOne(m_own))
            finding += ' ' + QObject::tr("It also moves by itself.");
        if (const QStringList unseen =
                m_inputs->namesOf(unwatched, m_module) + m_inputs->modulesUnseenAt(m_movedAt, m_module);
            !unseen.isEmpty())
            finding += ' ' + QObject::tr("Not watched: %1.").arg(shortList(unseen, QObject::tr(", "), 4));
        m_inputs.reset();
        emit concluded(m_others.isEmpty() ? CheckResult::Pass : CheckResult::Fail, finding,
                       m_others.isEmpty());
    }

    void operateDemo()
    {
        const auto set = [module = m_module, channel = m_point.channel](bool on) {
            module->workspace().demos().setInput(module->config().connection.target, channel, on);
        };
        const bool wasOn = m_module->values().isOn(&m_point);
        set(!wasOn);
        QTimer::singleShot(2 * m_module->config().intervalMs + 100, m_module, [=] { set(wasOn); });
    }

    InputRef m_own;
    std::set<InputRef> *m_ignored;
    std::unique_ptr<LiveInputs> m_inputs; // while it watches
    QList<InputRef> m_others;
    int m_pollsSinceOther = 0;
    std::optional<int> m_movedAt;
};

} // namespace

CheckStep *inputStep(Module *module, const PointSpec &point, std::set<InputRef> *ignored)
{
    return new InputStep(module, point, ignored);
}

} // namespace dam::ui
