#pragma once

#include "ui/dialogs/bus_change.h"

#include <QDialog>

namespace dam::ui {

// "I can't reach my module" for a station: five steps, from the supply to the factory reset. The module is
// tried all the while, so the guide can say when it answers.
class StationGuide : public QDialog
{
    Q_OBJECT

public:
    // The module may be null, for one that is not in the workspace.
    StationGuide(WorkspaceModel &workspace, Module *module, QWidget *parent);

signals:
    void added(dam::ui::Module *module);

private:
    QWidget *switchesStep();
    QWidget *scanStep();
    QWidget *resetStep();
    void showState();

    WorkspaceModel &m_workspace;
    QPointer<Module> m_module;
    Reconnection *m_reconnection = nullptr; // only with a module
    Banner *m_state;
};

} // namespace dam::ui
