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
    // A moment, counted in polls of any module.
    int now() const { return m_now; }
    // The names of the others that have inputs, and were not read on both sides of a moment, or else at all.
    QStringList modulesUnseenAt(std::optional<int> moment, const Module *here) const;

signals:
    void polled(dam::ui::Module *module);

private:
    void follow(Module *module);

    WorkspaceModel &m_workspace;
    InputWatch m_watch;
    int m_now = 0;
    std::map<int, std::pair<int, int>> m_seen; // by module: the first and the last of its unbroken polls
};

} // namespace dam::ui
