#include "ui/panels/common/stored_card.h"

#include "core/model/point_text.h"
#include "ui/controls/write_lock.h"
#include "ui/widgets/question.h"
#include "ui/widgets/refresh.h"

namespace dam::ui {
namespace {

QStringList differenceLines(const Module *module, const StorePlan &plan)
{
    QStringList lines;
    for (const StoredSetting &setting : plan.differing()) {
        const auto text = [&](const Sample &sample) {
            return module->config().settingText(*setting.point, sample.value, module->values());
        };
        const bool readable = !setting.blank && setting.stored.hasValue();
        lines << QObject::tr("%1 is %2, stored %3")
                     .arg(setting.point->label, text(setting.running),
                          readable ? text(setting.stored) : setting.storedText());
    }
    return lines;
}

} // namespace

StoredCard::StoredCard(Draft *draft) : m_draft(draft), m_neverStored(volatileNote(*draft->module()->model()))
{
    Module *module = draft->module();
    m_state->setObjectName("stored-state");
    showWriteLock(m_state->actionButton(), module);
    setLayout(column({m_state}));
    // Another client may have written EEPROM.
    new OnShow(this, [module] { module->lookAtStored(); });
    bindRefresh(module, this, [this] { refresh(); });
}

void StoredCard::refresh()
{
    const Module *module = m_draft->module();
    const StoredState &state = module->status().stored;
    const auto say = [this](Tone tone, const QString &text) {
        m_state->say(tone, (text + ' ' + m_neverStored).trimmed());
    };
    if (module->model()->storedBlocks().empty())
        return say(Tone::Warning, {});
    if (!module->isLive() || !state)
        return say(Tone::Muted, tr("The stored settings are read when the module is online."));
    if (!*state)
        return say(Tone::Warning, tr("The stored settings cannot be read. %1").arg(state->error().message));
    const StorePlan &plan = **state;
    if (plan.obstacle)
        return say(Tone::Warning, plan.obstacle->message);
    if (!plan.patches.empty())
        return m_state->say(Tone::Warning,
                            tr("Not saved: these settings are lost at power-off. %1")
                                    .arg(differenceLines(module, plan).join("; ")) +
                                ".\n" + m_neverStored,
                            tr("Store for power-on…"), [this] { store(); });
    if (m_neverStored.isEmpty())
        return say(Tone::Good, tr("The stored settings match the running ones, and come back at power-on."));
    m_state->say(Tone::Warning, m_neverStored + ' ' + tr("The others match what is stored."));
}

void StoredCard::store()
{
    Module *module = m_draft->module();
    const StoredState state = module->status().stored;
    if (!state || !*state || !module->mayWrite())
        return;
    const StorePlan shown = **state;
    QString text = tr("The running settings will be written to the module's EEPROM:") + "\n\n" +
                   differenceLines(module, shown).join('\n');
    if (m_draft->editCount() > 0)
        text += "\n\n" + tr("Edits that you have not applied are not included.");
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
