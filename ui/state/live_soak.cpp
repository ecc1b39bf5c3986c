#include "ui/state/live_soak.h"

#include "ui/state/workspace_model.h"

namespace dam::ui {
namespace {

Soak withoutNames(Soak soak)
{
    for (Band &band : soak.bands)
        band.of.module.clear();
    return soak;
}

} // namespace

LiveSoak::LiveSoak(EngineThread &engine) : m_engine(engine)
{
    engine.listen(&Engine::soakChanged, this, [this](const SoakProgress &progress) {
        m_progress = progress;
        emit progressed();
    });
}

void LiveSoak::setRule(const Soak &rule)
{
    const Soak wanted = rule.isSet() ? rule : Soak();
    if (withoutNames(std::exchange(m_rule, wanted)) == withoutNames(wanted))
        return;
    m_progress = {wanted.forMs};
    m_engine.run([wanted](Engine &engine) { engine.setSoak(wanted); });
    emit ruleChanged();
    emit progressed();
}

void LiveSoak::endIfItNeeds(const Module *module)
{
    if (std::ranges::none_of(m_rule.bands,
                             [&](const Band &band) { return band.of.moduleId == module->id(); }))
        return;
    setRule({});
    emit module->workspace().problem(
        tr("The soak has ended, as one of its probes was on %1.").arg(module->name()));
}

} // namespace dam::ui
