#include "ui/shell/apply_bar.h"

#include "core/model/watchdog.h"
#include "ui/controls/layout.h"
#include "ui/controls/question.h"

namespace dam::ui {

ApplyBar::ApplyBar(Draft *draft)
    : m_draft(draft), m_state((new Label)->eliding()), m_apply(button(tr("Apply"), [this] { apply(); })),
      m_revert(button(tr("Revert"), [draft] { draft->revert(); }))
{
    m_state->setObjectName("apply-state");
    m_apply->setObjectName("apply");
    m_revert->setObjectName("revert");
    setLayout(row({Stretch(), m_state, m_revert, m_apply}));
    hide();
    connect(draft, &Draft::changed, this, &ApplyBar::refresh);
}

void ApplyBar::setAlwaysShown(bool always)
{
    m_always = always;
    refresh();
}

void ApplyBar::refresh()
{
    const int edits = m_draft->editCount();
    const WriteResults &results = m_draft->results();
    const auto verified = std::ranges::count_if(results, &WriteResult::succeeded);
    const bool valid = m_draft->isValid();
    if (m_draft->isApplying())
        m_state->set(tr("Applying…"), Tone::Accent);
    else if (!valid)
        m_state->set(tr("Mend the fields marked ! first."), Tone::Bad);
    else if (!results.empty())
        m_state->set(tr("Written and read back: %1 of %2.").arg(verified).arg(results.size()),
                     size_t(verified) == results.size() ? Tone::Good : Tone::Bad);
    else
        m_state->set(edits > 0 ? tr("Changes not applied: %1").arg(edits) : QString(), Tone::Accent);
    m_apply->setEnabled(edits > 0 && valid && !m_draft->isApplying());
    m_revert->setEnabled(edits > 0 && !m_draft->isApplying());
    setVisible(m_always || edits > 0 || !results.empty());
}

void ApplyBar::apply()
{
    Module *module = m_draft->module();
    if (!module->mayWrite())
        return;
    const Assignments assignments = m_draft->assignments();
    const QStringList warnings = orderWrites(module->values(), assignments).value_or(WritePlan()).warnings;
    const QStringList unfed = module->status().feeding ? QStringList()
                                                       : unfedWatchdogWarning(module->values(), assignments,
                                                                              module->config().naming());
    const auto plainly = [this] { m_draft->apply(); };
    if (unfed.isEmpty())
        return askIfAny(this, tr("Apply"), warnings, {tr("Apply"), plainly});
    QList<Answer> answers{{tr("Enable without feeding"), plainly}};
    if (m_draft->merged().number("watchdog.timeout_ms") >= shortestFedTimeoutMs)
        answers.prepend({tr("Enable and feed from here"), [this] { m_draft->apply(true); }});
    ask(this, tr("Enable the watchdog"), (warnings + unfed).join("\n\n"), answers);
}

} // namespace dam::ui
