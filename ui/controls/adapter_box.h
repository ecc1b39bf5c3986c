#pragma once

#include "core/service/network/temporary_address.h"
#include "ui/controls/banner.h"
#include "ui/state/background_task.h"

#include <QComboBox>

namespace dam::ui {

// The adapter that a job's modules are plugged into, whether it reaches them, and the user's way to consent
// to a temporary address. The rights and the addresses end with this box.
class AdapterBox : public QWidget
{
    Q_OBJECT

public:
    explicit AdapterBox(EngineThread &engine);
    ~AdapterBox() override { release(); }

    // As for addTemporaryAddresses(). Until the user picks an adapter, it follows the first of them.
    void setModules(const QList<NetworkBlock> &modules);
    // 0 if there is none.
    int adapter() const { return m_list->currentData().toInt(); }
    bool lacksAddress() const;
    bool hasRights() const { return m_tool.isAtHand; }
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

    std::optional<Adapter> chosen() const;
    void look();
    void refresh();
    void relist();
    void explain(const Adapter &adapter);

    EngineThread &m_engine;
    BackgroundTask m_task;
    QComboBox *m_list;
    QPushButton *m_rights;
    Banner *m_state;
    QList<NetworkBlock> m_modules;
    QList<Adapter> m_adapters;
    ToolState m_tool;
    QString m_failure; // of the last request for rights
    bool m_userHasPicked = false;
};

} // namespace dam::ui
