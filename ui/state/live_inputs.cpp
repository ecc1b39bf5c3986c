#include "ui/state/live_inputs.h"

namespace dam::ui {

LiveInputs::LiveInputs(WorkspaceModel &workspace) : m_workspace(workspace)
{
    for (Module *module : workspace.modules())
        follow(module);
    connect(&workspace, &WorkspaceModel::added, this, &LiveInputs::follow);
}

void LiveInputs::follow(Module *module)
{
    connect(module, &Module::polled, this, [this, module](const ModuleBatch &batch) {
        ++m_now;
        if (module->status().state == State::Online) {
            m_watch.take(module->id(), module->values(), batch.afterBreak);
            const bool isFirst = batch.afterBreak || !m_seen.contains(module->id());
            m_seen[module->id()] = {isFirst ? m_now : m_seen[module->id()].first, m_now};
        }
        emit polled(module);
    });
}

QStringList LiveInputs::modulesUnseenAt(std::optional<int> moment, const Module *here) const
{
    QStringList names;
    for (const Module *module : m_workspace.modules()) {
        const auto seen = m_seen.find(module->id());
        const bool wasSeen = seen != m_seen.end() &&
                             (!moment || (seen->second.first <= *moment && seen->second.second > *moment));
        if (module != here && !wasSeen && module->model() && !module->model()->select(isOperable).empty())
            names << module->name();
    }
    return names;
}

QStringList LiveInputs::namesOf(const QList<InputRef> &inputs, const Module *here) const
{
    QStringList names;
    for (const auto &[id, point] : inputs) {
        if (const Module *module = m_workspace.moduleNumbered(id))
            names << (module == here ? module->config().title(*point)
                                     : tr("%1 on %2").arg(module->config().title(*point), module->name()));
    }
    return names;
}

} // namespace dam::ui
