#include "ui/controls/address_fields.h"

#include "core/service/network/network_rules.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"

namespace dam::ui {

AddressFields::AddressFields()
    : m_ip(lineEdit(tr("IP address"))), m_mask(lineEdit(tr("Mask"))),
      m_gateway(lineEdit(tr("Gateway"), {}, tr("none")))
{
    m_ip->setObjectName("new-ip");
    m_mask->setObjectName("new-mask");
    m_gateway->setObjectName("new-gateway");
    setLayout(row({m_ip, new Label(tr("Mask")), m_mask, new Label(tr("Gateway")), m_gateway}));
    setFocusProxy(m_ip);
    for (const QLineEdit *field : {m_ip, m_mask, m_gateway})
        connect(field, &QLineEdit::textEdited, this, &AddressFields::changed);
}

void AddressFields::propose(const std::optional<NetworkBlock> &block)
{
    m_proposed = block.value_or(NetworkBlock{.mask = usualMask});
    m_ip->setText(block ? ipv4Text(m_proposed.ip) : QString());
    m_mask->setText(ipv4Text(m_proposed.mask));
    m_gateway->setText(m_proposed.gateway ? ipv4Text(m_proposed.gateway) : QString());
    emit changed();
}

Result<NetworkBlock> AddressFields::block(bool allowLoopback) const
{
    return parseNetwork(m_ip->text(), m_mask->text(), m_gateway->text(), m_proposed)
        .and_then([&](const NetworkBlock &typed) {
            return checkNetwork(typed, allowLoopback).map([&] { return typed; });
        });
}

} // namespace dam::ui
