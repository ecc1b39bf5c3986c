#pragma once

#include "core/device/identity.h"
#include "ui/controls/banner.h"
#include "ui/state/workspace_model.h"

#include <QDialog>
#include <QLineEdit>
#include <QTabWidget>

namespace dam::ui {

// "I can't reach my module" on Ethernet: four steps, from this computer's adapters to the INIT* reset. It
// only reads, and each step connects only when its button is pressed.
class ReachGuide : public QDialog
{
    Q_OBJECT

public:
    // The module may be null, for one that is not in the workspace.
    ReachGuide(WorkspaceModel &workspace, Module *module, QWidget *parent);
    ~ReachGuide() override;

signals:
    // `wasReset`: it is at the factory address, and needs its own back.
    void reached(dam::ui::Module *module, bool wasReset);

private:
    void openStationGuide();
    QWidget *adaptersStep();
    QWidget *addressStep();
    QWidget *searchStep();
    QWidget *resetStep();
    QPushButton *tryButton(const QString &text, const char *name, const std::function<void()> &start);
    void lookAt(const QString &text, bool wasReset);
    void search(const QString &ranges);
    void offer(const Target &target, const Identity &identity, bool wasReset);
    Connection connectionTo(const Target &target) const;

    WorkspaceModel &m_workspace;
    QPointer<Module> m_module;
    ModuleConfig m_config;
    BackgroundTask m_task;
    QTabWidget *m_steps;
    QLineEdit *m_address;
    QLineEdit *m_mac;
    Banner *m_result;
};

} // namespace dam::ui
