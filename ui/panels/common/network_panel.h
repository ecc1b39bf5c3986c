#pragma once

#include "core/service/network/network.h"
#include "ui/controls/banner.h"
#include "ui/state/module.h"

#include <QLineEdit>

namespace dam::ui {

// The stored network settings beside the factory's, and the way to change them.
class NetworkPanel : public QWidget
{
    Q_OBJECT

public:
    explicit NetworkPanel(Module *module);

private:
    struct Row {
        Label *caption;
        Label *stored;
        Label *factory;
        QLineEdit *wanted;
    };

    void followMove();
    void read();
    void fill(const NetworkBlock &block);
    Result<NetworkRequest> request() const;
    void refresh();
    void propose(bool isKnownFree);
    void proposeReset(bool isKnownFree);
    AddressCheck addressCheck(bool isKnownFree);
    void refuse(const Error &error, const std::function<void()> &overrule);
    void write(const WritingProcedure &procedure);
    void openWebPage();

    Module *m_module;
    std::optional<NetworkState> m_state;
    QList<Row> m_rows; // IP, mask, gateway, Modbus port, web port
    Banner *m_condition;
    Banner *m_outcome;
    Label *m_problem;
    QPushButton *m_change;
    QPushButton *m_factory;
    QPushButton *m_reset;
    QString m_awaited; // the target to which the module is moving
    bool m_busy = false;
};

} // namespace dam::ui
