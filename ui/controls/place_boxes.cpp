#include "ui/controls/place_boxes.h"

#include "core/base/platform/platform.h"
#include "core/device/adapters.h"
#include "ui/widgets/inputs.h"

#include <QSerialPortInfo>

namespace dam::ui {

QComboBox *portBox()
{
    QComboBox *box = comboBox(QObject::tr("Serial port"));
    box->setObjectName("port");
    box->setEditable(true);
    for (const QSerialPortInfo &port : QSerialPortInfo::availablePorts()) {
        const QString name = port.systemLocation().startsWith('/') ? port.systemLocation() : port.portName();
        const QString description = (port.manufacturer() + ' ' + port.description()).trimmed();
        box->addItem(description.isEmpty() ? name : name + " — " + description, name);
    }
    box->setCurrentIndex(-1);
    box->lineEdit()->setAccessibleName(box->accessibleName());
    box->lineEdit()->setPlaceholderText(
        QObject::tr("Pick one, or type a name such as %1").arg(exampleSerialPort()));
    return box;
}

QComboBox *rangeBox()
{
    QComboBox *box = comboBox(QObject::tr("Address range"));
    box->setObjectName("range");
    box->setEditable(true);
    for (const Adapter &adapter : localAdapters()) {
        for (const Subnet own : adapter.addresses)
            box->addItem(own.range() + " — " + (adapter.hasLink ? adapter.name : adapter.describe()),
                         own.range());
    }
    box->setCurrentIndex(-1);
    box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    box->lineEdit()->setAccessibleName(box->accessibleName());
    box->lineEdit()->setPlaceholderText(
        QObject::tr("Pick one of this computer's networks, or type 10.0.0.0/24 or 10.0.0.5-10.0.0.20"));
    return box;
}

} // namespace dam::ui
