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
        if (module->status().state == State::Online)
            m_watch.take(module->id(), module->values(), batch.afterBreak);
        emit polled(module);
    });
}

QStringList LiveInputs::silentModules() const
{
    QStringList names;
    for (const Module *module : m_workspace.modules()) {
        if (!module->isLive() && module->model() && !module->model()->select(isOperable).empty())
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
