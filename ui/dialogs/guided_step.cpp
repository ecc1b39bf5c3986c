#include "ui/dialogs/guided_step.h"

#include "ui/controls/assume.h"
#include "ui/state/workspace_model.h"
#include "ui/widgets/label.h"
#include "ui/widgets/question.h"
#include "ui/widgets/refresh.h"

namespace dam::ui {

GuidedStep::GuidedStep(Module *module, const QString &key)
    : m_module(module), m_key(key), m_result(new Banner(Banner::Stays, 4)),
      m_adopt(button(tr("Adopt"), [this] { assumeOf({m_module}, m_found, this); })),
      m_adoptAll(button(tr("Adopt for all of this model"),
                        [this] { assumeOf(modulesLike(*m_module), m_found, this); }))
{
    m_result->setObjectName("found:" + key);
    m_adopt->setObjectName("adopt:" + key);
    m_adoptAll->setObjectName("adopt-all:" + key);
    reserveWidth(m_adopt, {tr("Adopt"), tr("Adopted")});
    setTip(m_adopt, tr("Saves the result as this module's setting, in the workspace."));
}

void GuidedStep::lay(const QString &title, const QString &instruction, QLayout *controls)
{
    setLayout(column({new Card(title, column({(new Label(instruction))->wrapping(), controls, m_result,
                                              row({Stretch(), m_adopt, m_adoptAll})}))}));
    bindRefresh(m_module, this, [this] { refresh(); });
}

QPushButton *GuidedStep::startButton(const QString &text, const std::function<void()> &start)
{
    m_start = button(text, start);
    m_start->setObjectName("start:" + m_key);
    return m_start;
}

void GuidedStep::refresh()
{
    const auto lacks = [this](const Module *module) {
        Assumptions with = module->config().connection.assume;
        with.insert(m_found);
        return with != module->config().connection.assume;
    };
    const QList<Module *> alike = modulesLike(*m_module);
    m_start->setEnabled(m_module->isLive() && !m_running && !m_module->isBeingWritten());
    m_adopt->setEnabled(lacks(m_module) && !m_module->isBeingWritten());
    m_adopt->setText(m_found.isEmpty() || lacks(m_module) ? tr("Adopt") : tr("Adopted"));
    m_adoptAll->setEnabled(alike.size() > 1 && std::ranges::any_of(alike, lacks) &&
                           !m_module->isBeingWritten());
}

void GuidedStep::say(Tone tone, const QString &text)
{
    m_found.clear();
    m_result->say(tone, text);
    refresh();
}

void GuidedStep::conclude(const Observations &observations, const QString &advice)
{
    m_module->observe(observations);
    show(observations, advice, Tone::Plain);
}

void GuidedStep::show(const Observations &observations, const QString &advice, Tone adviceTone)
{
    m_found.clear();
    QStringList verdicts;
    QStringList evidence;
    bool differs = false;
    for (const Observation &observation : observations) {
        verdicts << tr("%1.").arg(observationLabel(observation));
        evidence << observation.evidence;
        if (observation.value.isEmpty())
            continue;
        m_found[observation.guess] = observation.value;
        differs |= observation.value != m_module->config().connection.assume.valueOf(observation.guess);
    }
    evidence.removeDuplicates();
    const QString lead = m_found.isEmpty() ? QString()
                         : differs         ? tr("This module differs from what the program assumes.")
                                           : tr("This module is as the program assumes.");
    const bool isAlarming = adviceTone == Tone::Bad;
    const QString verdict =
        ((isAlarming ? QStringList{advice} + verdicts : QStringList{lead} + verdicts + QStringList{advice})
             .join(' '))
            .simplified();
    m_result->showResult(isAlarming                     ? Tone::Bad
                         : differs || m_found.isEmpty() ? Tone::Warning
                                                        : Tone::Good,
                         (verdict + '\n' + evidence.join(' ')).trimmed());
    refresh();
}

void GuidedStep::runTrial(const QString &question, const Trial &trial)
{
    if (const Result<> ready = checkWritable(m_module->status()); !ready)
        return say(Tone::Bad, ready.error().message);
    const auto start = [this, trial] {
        const bool wasLocked = m_module->isLocked();
        if (wasLocked)
            m_module->workspace().unlockOnly(m_module);
        m_running = true;
        say(Tone::Accent, tr("Checking. This takes a few seconds…"));
        const auto seen = std::make_shared<Observations>();
        m_module->runWriting(
            std::bind_front(trial, seen), m_module,
            [module = m_module, step = QPointer(this), seen,
             wasLocked](const Result<ProcedureResult> &report) {
                if (wasLocked)
                    module->workspace().setLocked(true);
                module->observe(*seen);
                const Change *failure = report ? report->failure() : nullptr;
                QStringList troubles = report ? report->notes : QStringList{report.error().message};
                if (failure && !troubles.join(' ').contains(failure->error->message))
                    troubles << failure->error->message;
                if (!step)
                    return;
                step->m_running = false;
                const Tone tone = troubles.isEmpty() ? Tone::Plain : Tone::Bad;
                if (report && !report->needsRepair)
                    troubles << tr("Everything was restored.");
                step->show(*seen, troubles.join(' '), tone);
            },
            m_stop.get_token());
    };
    ask(this, tr("Guided check"), question,
        {{m_module->isLocked() ? tr("Unlock writes and start") : tr("Start"), start}});
}

} // namespace dam::ui
