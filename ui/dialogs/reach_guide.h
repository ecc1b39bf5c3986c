#pragma once

#include "core/service/network/find.h"
#include "ui/controls/adapter_box.h"
#include "ui/state/workspace_model.h"

#include <QDialog>
#include <QLineEdit>
#include <QProgressBar>
#include <QTabWidget>

namespace dam::ui {

// "I can't reach my module" on Ethernet: four steps, from its last address to the INIT* reset. It only reads,
// and each step connects only when its button is pressed.
class ReachGuide : public QDialog
{
    Q_OBJECT

public:
    // The module may be null, for one that is not in the workspace.
    ReachGuide(WorkspaceModel &workspace, Module *module, QWidget *parent);
    ~ReachGuide() override;

signals:
    void reached(dam::ui::Module *module);

private:
    enum Step { LastAddress, Search, Listen, Reset };

    void openStationGuide();
    QWidget *addressStep();
    QWidget *searchStep();
    QWidget *listenStep();
    QWidget *resetStep();
    QPushButton *tryButton(const QString &text, const char *name, const std::function<void()> &start);
    void enterStep();
    void aimAdapter();
    // Empty if none is typed.
    Result<QString> typedMac() const;
    Tell telling(const QString &lead);
    void tryAddress();
    void search(const QString &ranges);
    void listen();
    void offerHeard(const ArpSender &sender);
    void awaitReset();
    void offer(const Result<Sighting> &seen);
    void use(const Sighting &seen);
    void setUp();
    Connection connectionTo(const Target &target) const;

    WorkspaceModel &m_workspace;
    QPointer<Module> m_module;
    ModuleConfig m_config;
    BackgroundTask m_task;
    AdapterBox *m_adapter;
    QTabWidget *m_steps;
    QLineEdit *m_address;
    QLineEdit *m_mac;
    QLineEdit *m_factory;
    QProgressBar *m_progress;
    Banner *m_result;
    QString m_runningAt; // where its MAC has been seen alive
    QStringList m_heard;
};

} // namespace dam::ui
