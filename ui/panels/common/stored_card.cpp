#include "ui/panels/common/stored_card.h"

#include "core/model/point_text.h"
#include "ui/controls/write_lock.h"
#include "ui/widgets/question.h"
#include "ui/widgets/refresh.h"

namespace dam::ui {
namespace {

QStringList differenceLines(const StorePlan &plan)
{
    QStringList lines;
    for (const StoredSetting &setting : plan.differing()) {
        const PointSpec &point = *setting.point;
        const bool readable = !setting.blank && setting.stored.hasValue();
        lines << QObject::tr("%1 is %2, stored %3")
                     .arg(point.label, displayText(point, setting.running.value, point.unit),
                          readable ? displayText(point, setting.stored.value, point.unit)
                                   : setting.storedText());
    }
    return lines;
}

} // namespace

StoredCard::StoredCard(Draft *draft) : m_draft(draft)
{
    const ModelSpec &model = *draft->module()->model();
    QVBoxLayout *body = column({});
    setLayout(column({new Card(tr("Running and stored"), body)}));
    if (!model.storedBlocks().empty()) {
        m_state = new Banner;
        m_state->setObjectName("stored-state");
        showWriteLock(m_state->actionButton(), draft->module()->workspace());
        body->addWidget(m_state);
        // Polls do not see EEPROM.
        const auto lookAgain = [this] { m_lookedAt.reset(); };
        new OnShow(this, lookAgain);
        connect(draft->module(), &Module::procedureEnded, this, lookAgain);
        connect(draft->module(), &Module::interrupted, this, lookAgain);
        bindRefresh(draft->module(), this, [this] { lookIfChanged(); });
    }
    if (const QString lost = volatileNote(model); !lost.isEmpty())
        body->addWidget((new Label(lost, Tone::Muted))->wrapping());
}

void StoredCard::lookIfChanged()
{
    Module *module = m_draft->module();
    if (!module->isLive()) {
        m_lookedAt.reset();
        return m_state->say(Tone::Muted, tr("The stored settings are read when the module is online."));
    }
    QList<Value> settings;
    for (const PointSpec &point : module->model()->points) {
        if (point.kind == Kind::Setting)
            settings << module->values()[point].value;
    }
    if (isVisible() && std::exchange(m_lookedAt, settings) != settings)
        module->runReadOnly(planStore, this, [this](const Result<StorePlan> &plan) { show(plan); });
}

void StoredCard::show(const Result<StorePlan> &plan)
{
    m_plan.reset();
    if (!plan)
        return m_state->showResult(Tone::Warning,
                                   tr("The stored settings cannot be read. %1").arg(plan.error().message));
    if (plan->obstacle)
        return m_state->showResult(Tone::Warning, plan->obstacle->message);
    if (plan->patches.empty())
        return m_state->showResult(
            Tone::Good, tr("The stored settings match the running ones, and come back at power-on."));
    m_plan = *plan;
    m_state->showResult(
        Tone::Warning,
        tr("Not saved: these settings are lost at power-off. %1").arg(differenceLines(*plan).join("; ")));
    m_state->offer(tr("Store for power-on…"), [this] { store(); });
}

void StoredCard::store()
{
    Module *module = m_draft->module();
    if (!m_plan || !module->mayWrite())
        return;
    const StorePlan shown = *m_plan;
    QString text = tr("The running settings will be written to the module's EEPROM:") + "\n\n" +
                   differenceLines(shown).join('\n');
    if (m_draft->editCount() > 0)
        text += "\n\n" + tr("Edits that you have not applied are not among them.");
    const auto write = [this, module, shown] {
        module->runWriting([shown](Device device) { return applyStore(std::move(device), shown); }, this,
                           [module](const Result<ProcedureResult> &report) {
                               if (!report || report->failure())
                                   emit module->problem(report ? report->failure()->error->message
                                                               : report.error().message);
                           });
    };
    ask(this, tr("Store for power-on"), text, {{tr("Store"), write}});
}

} // namespace dam::ui
