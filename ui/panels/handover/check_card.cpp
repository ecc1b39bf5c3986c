#include "ui/panels/handover/check_card.h"

#include "ui/controls/write_lock.h"
#include "ui/dialogs/wiring_dialog.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/question.h"
#include "ui/widgets/refresh.h"

namespace dam::ui {

Tone toneOf(CheckResult::Verdict verdict)
{
    return std::array{Tone::Muted, Tone::Good, Tone::Bad, Tone::Plain}.at(verdict);
}

CheckCard::CheckCard(Module *module, const PointSpec &point, std::set<InputRef> *ignored)
    : m_module(module), m_point(point), m_step(CheckStep::make(module, point, ignored))
{
    Label *name = (new Label)->bold(1.4)->eliding();
    Label *place = (new Label({}, Tone::Muted))->inLines(1);
    Label *prompt = (new Label)->inLines(2);
    Label *finding = (new Label)->inLines(1);
    name->setObjectName("check-name");
    prompt->setObjectName("check-prompt");
    finding->setObjectName("check-finding");
    QToolButton *wiring =
        flatButton(tr("Wiring…"), [this] { (new WiringDialog(*m_module->model(), window()))->open(); });
    wiring->setEnabled(WiringDialog::knows(*module->model()));

    QLineEdit *remark =
        lineEdit(tr("Remark"), module->config().checks.value(point.stem()).remark, tr("Remark"));
    remark->setMaxLength(500);
    connect(remark, &QLineEdit::textEdited, this, [this](const QString &text) {
        m_module->keep(
            [&](ModuleConfig &config) { config.checks[m_point.stem()].remark = text.simplified(); });
    });
    m_step->setFixedHeight(remark->sizeHint().height() + 4);
    m_step->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QPushButton *skip = button(tr("Skip"), [this] { emit skipWanted(); });
    setTip(skip, tr("Skips the points that are selected in the list."));
    auto *locked = new Banner(Banner::Closable);
    locked->setObjectName("notice");
    connect(module, &Module::blockedByLock, locked, [locked, module] {
        locked->showResult(Tone::Warning, tr("Writes are locked, so nothing was sent."));
        locked->offer(tr("Unlock this module"), [module] { module->workspace().unlockOnly(module); });
    });
    connect(&module->workspace(), &WorkspaceModel::lockChanged, locked, &Banner::clear);
    setLayout(
        column({new Card({}, column({row({name, place, wiring, moduleLockButton(module)}), prompt, m_step,
                                     row({remark, button(tr("Pass"), [this] { judge(CheckResult::Pass); }),
                                          button(tr("Fail"), [this] { judge(CheckResult::Fail); }), skip}),
                                     finding, locked}))}));

    connect(m_step, &CheckStep::concluded, this, &CheckCard::conclude);
    const auto refresh = [=, this] {
        const QString tag = m_module->config().tagOf(m_point);
        const CheckResult result = standingResult(m_module->config(), m_point);
        name->setText(tag.isEmpty() ? checkedName(m_point) : tag);
        place->setText(m_module->name() + (tag.isEmpty() ? QString() : " · " + checkedName(m_point)));
        prompt->set(m_module->isLive() ? m_step->prompt()
                                       : tr("The module is not online. Wait for it, or skip the point.") +
                                             ' ' + m_step->caution(),
                    m_module->isLive() ? Tone::Accent : Tone::Warning);
        finding->set(result.verdict == CheckResult::Open
                         ? result.finding
                         : checkVerdictText(result.verdict) + ". " + result.finding,
                     toneOf(result.verdict));
    };
    bindRefresh(module, this, refresh);
}

void CheckCard::judge(CheckResult::Verdict verdict)
{
    const CheckResult standing = standingResult(m_module->config(), m_point);
    const bool isDecided = standing.verdict == CheckResult::Pass || standing.verdict == CheckResult::Fail;
    if (m_step->supports(verdict) || (!isDecided && verdict != CheckResult::Pass))
        return m_step->judge(verdict);
    if (standing.verdict == verdict)
        return emit finished(false);
    if (!isDecided) {
        ask(this, tr("Pass"),
            tr("This point has not passed its test. The sheet will say that you judged it by hand."),
            {{tr("Pass without the test"), [this] { m_step->judge(CheckResult::Pass); }}});
        return;
    }
    const QString finding =
        tr("Changed by hand from: %1. %2").arg(checkVerdictText(standing.verdict), standing.finding);
    ask(this, checkVerdictText(verdict),
        tr("Change this point's result without a new test? The sheet will say:") + "\n\n" + finding,
        {{tr("Change"), [=, this] { conclude(verdict, finding, true); }}});
}

void CheckCard::conclude(CheckResult::Verdict verdict, const QString &finding, bool goesOn)
{
    m_module->keep([&](ModuleConfig &config) {
        recordVerdict(&config, m_point, verdict, finding, m_module->isSimulated());
    });
    m_module->record(Event::now(Event::Kind::Notice, tr("Loop check of %1: %2. %3")
                                                         .arg(m_point.family == Family::Watchdog
                                                                  ? checkedName(m_point)
                                                                  : m_module->config().title(m_point),
                                                              checkVerdictText(verdict), finding)
                                                         .trimmed()));
    if (goesOn)
        emit finished(verdict == CheckResult::Pass || m_step->supports(CheckResult::Fail));
}

} // namespace dam::ui
