#pragma once

#include "core/base/error.h"
#include "core/device/network_block.h"

#include <QLineEdit>

namespace dam::ui {

// The address, mask and gateway that a module is to get, in one row.
class AddressFields : public QWidget
{
    Q_OBJECT

public:
    AddressFields();

    // With none, the address is left to the user.
    void propose(const std::optional<NetworkBlock> &block);
    // The proposal with what is typed, if a module may have that.
    Result<NetworkBlock> block(bool allowLoopback) const;

signals:
    void changed();

private:
    NetworkBlock m_proposed;
    QLineEdit *m_ip;
    QLineEdit *m_mask;
    QLineEdit *m_gateway;
};

} // namespace dam::ui
