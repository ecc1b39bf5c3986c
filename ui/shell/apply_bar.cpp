#include "ui/shell/apply_bar.h"

#include "core/service/eeprom/store.h"
#include "ui/controls/field.h"
#include "ui/controls/write_lock.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/message_view.h"
#include "ui/widgets/question.h"

namespace dam::ui {

ApplyBar::ApplyBar(Draft *draft, QWidget *rest)
    : m_draft(draft), m_rest(rest), m_state((new Label)->inLines(1)),
      m_apply(button(tr("Apply"), [this] { apply(); })), m_revert(button(tr("Revert"), [draft, rest] {
          askIfAny(rest, tr("Revert"),
                   draft->isPreparing() ? QStringList{tr("Remove all prepared settings of this module?")}
                                        : QStringList(),
                   {tr("Remove"), [=] {
                        rest->setFocus();
                        draft->revert();
                    }});
      }))
{
    m_state->setObjectName("apply-state");
    m_apply->setObjectName("apply");
    m_revert->setObjectName("revert");
    m_apply->setShortcut(QKeySequence("Ctrl+Return"));
    showWriteLock(m_apply, draft->module());
    m_apply->setAutoDefault(true);
    m_revert->setAutoDefault(true);
    m_state->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    setLayout(row({m_state, m_apply, m_revert}));
    hide();
    connect(draft, &Draft::changed, this, &ApplyBar::refresh);
}

void ApplyBar::follow(const QWidget *page)
{
    setVisible(hasFields(page) || (m_draft->editCount() > 0 && !m_draft->isPreparing()) ||
               !m_draft->results().empty());
    refresh();
    for (QWidget *last = window()->previousInFocusChain(); last != window();
         last = last->previousInFocusChain()) {
        if (page->isAncestorOf(last) && last->focusPolicy() & Qt::TabFocus) {
            setTabOrder(last, m_apply);
            return setTabOrder(m_apply, m_revert);
        }
    }
}

QString ApplyBar::resultText() const
{
    const WriteResults &results = m_draft->results();
    const bool storable = std::ranges::any_of(results, [this](const WriteResult &result) {
        return result.succeeded() && hasStoredPlace(*m_draft->module()->model(), *result.point);
    });
    return timeOfDayText(m_resultTime) + "  " +
           tr("Written and read back: %1 of %2.")
               .arg(std::ranges::count_if(results, &WriteResult::succeeded))
               .arg(results.size()) +
           (storable ? ' ' + tr("Settings are lost at power-off unless they are stored under Settings.")
                     : QString());
}

// A narrow window has little room for the note beside the field.
QString ApplyBar::firstProblem() const
{
    for (const PointSpec &point : m_draft->module()->model()->points) {
        if (const QString problem = m_draft->problem(point); !problem.isEmpty())
            return point.label + ": " + problem;
    }
    return {};
}

bool ApplyBar::successIsOutdated() const
{
    const WriteResults &results = m_draft->results();
    return !m_draft->isApplying() && std::ranges::all_of(results, &WriteResult::succeeded) &&
           !std::ranges::all_of(results, std::bind_front(stillHolds, m_draft->module()));
}

void ApplyBar::refresh()
{
    if (successIsOutdated())
        return m_draft->forgetSuccess(); // which comes back here
    if (m_draft->isApplying() || m_draft->results().empty())
        m_resultTime = {};
    else if (!m_resultTime.isValid())
        m_resultTime = QDateTime::currentDateTime();
    const int edits = m_draft->editCount();
    const WriteResults &results = m_draft->results();
    const bool valid = m_draft->isValid();
    if (m_draft->isApplying())
        m_state->set(tr("Applying…"), Tone::Accent);
    else if (!valid)
        m_state->set(tr("Correct the marked fields.") + ' ' + firstProblem(), Tone::Bad);
    else if (m_draft->isPreparing())
        m_state->set(
            edits > 0
                ? tr("Prepared in the workspace, for when the module arrives: %1").arg(edits)
                : tr("The module has not answered yet. Settings entered now are kept for when it arrives."),
            Tone::Accent);
    else if (!results.empty())
        m_state->set(resultText(),
                     std::ranges::all_of(results, &WriteResult::succeeded) ? Tone::Good : Tone::Bad);
    else
        m_state->set(edits > 0 ? tr("Changes not applied: %1").arg(edits) + " · " +
                                     m_apply->shortcut().toString(QKeySequence::NativeText)
                               : QString(),
                     Tone::Accent);
    m_apply->setEnabled(edits > 0 && valid && !m_draft->isPreparing() && !m_draft->isApplying());
    m_revert->setEnabled(edits > 0 && !m_draft->isApplying());
    if (m_focusBefore && !m_draft->isApplying() && m_focusBefore->isEnabled() && m_rest->hasFocus())
        std::exchange(m_focusBefore, nullptr)->setFocus();
}

// Fields are disabled meanwhile, and Qt would pass the focus on to some other control.
void ApplyBar::apply()
{
    if (!m_draft->module()->mayWrite())
        return;
    m_focusBefore = isAncestorOf(window()->focusWidget()) ? nullptr : window()->focusWidget();
    m_rest->setFocus();
    m_draft->apply();
}

} // namespace dam::ui
