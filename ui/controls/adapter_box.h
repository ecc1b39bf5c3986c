#pragma once

#include "core/service/network/network.h"
#include "core/service/network/temporary_address.h"
#include "ui/controls/banner.h"
#include "ui/state/workspace_model.h"

#include <QComboBox>

namespace dam::ui {

// The adapter that a job's modules are plugged into, whether it reaches them, and the user's way to consent
// to a temporary address. The rights and the addresses end with this box.
class AdapterBox : public QWidget
{
    Q_OBJECT

public:
    explicit AdapterBox(WorkspaceModel &workspace);
    ~AdapterBox() override { release(); }

    // Until the user picks an adapter, it follows the module's present place. The box knows what is in use.
    void setNeeds(const AdapterNeeds &needs);
    // For a plan that has been checked and agreed to. If the user has consented to temporary addresses
    // already, the plan's is added first; else it is only offered.
    void expect(const NetworkPlan &plan, const std::function<void()> &next);
    // 0 if there is none.
    int adapter() const { return m_list->currentData().toInt(); }
    bool lacksAddress() const;
    // Whether only a temporary address reaches that one.
    bool reachesOnlyForNow(quint32 address) const;
    bool isAsking() const { return m_task.isRunning(); }

    // Asks the system for rights, adds the addresses that are lacking, and goes on if that worked.
    void getRights(const std::function<void()> &next = {});
    void stopAsking() { m_task.stop(); }
    void release();

signals:
    void changed();

private:
    struct ToolState {
        bool isAtHand = false;
        QList<Subnet> addresses;
    };

    bool hasRights() const { return m_tool.isAtHand; }
    AdapterNeeds needs() const;
    std::optional<Adapter> chosen() const;
    void look();
    void refresh();
    void relist();
    void explain(const Adapter &adapter);

    WorkspaceModel &m_workspace;
    BackgroundTask m_task;
    QComboBox *m_list;
    QPushButton *m_rights;
    Banner *m_state;
    AdapterNeeds m_needs;
    QList<Adapter> m_adapters;
    ToolState m_tool;
    QString m_failure; // of the last request for rights
    bool m_userHasPicked = false;
    bool m_hasConsent = false;
};

} // namespace dam::ui
