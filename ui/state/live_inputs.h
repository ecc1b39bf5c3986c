#pragma once

#include "core/service/checkout/input_watch.h"
#include "ui/state/workspace_model.h"

namespace dam::ui {

// Watches every input of the workspace, from each module's next poll on.
class LiveInputs : public QObject
{
    Q_OBJECT
public:
    explicit LiveInputs(WorkspaceModel &workspace);

    const InputWatch &watch() const { return m_watch; }
    // The user's name for an input, with its module's if that is not `here`.
    QStringList namesOf(const QList<InputRef> &inputs, const Module *here) const;
    // The names of those that have inputs and do not answer.
    QStringList silentModules() const;

signals:
    void polled(dam::ui::Module *module);

private:
    void follow(Module *module);

    WorkspaceModel &m_workspace;
    InputWatch m_watch;
};

} // namespace dam::ui
