#include "ui/controls/place_boxes.h"

#include "core/base/platform/platform.h"
#include "core/device/adapters.h"
#include "ui/widgets/inputs.h"

#include <QSerialPortInfo>

namespace dam::ui {

namespace {

// What is typed stands as typed: completion would turn COM1 into COM10, and take the first Return for itself.
QComboBox *placeBox(const QString &name)
{
    QComboBox *box = comboBox(name);
    box->setEditable(true);
    box->setCompleter(nullptr);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->lineEdit()->setAccessibleName(name);
    return box;
}

} // namespace

QComboBox *portBox()
{
    QComboBox *box = placeBox(QObject::tr("Serial port"));
    box->setObjectName("port");
    for (const QSerialPortInfo &port : QSerialPortInfo::availablePorts()) {
        const QString name = port.systemLocation().startsWith('/') ? port.systemLocation() : port.portName();
        const QString description = (port.manufacturer() + ' ' + port.description()).trimmed();
        box->addItem(description.isEmpty() ? name : name + " — " + description, name);
    }
    box->setCurrentIndex(-1);
    box->lineEdit()->setPlaceholderText(
        QObject::tr("Pick one, or type a name such as %1").arg(exampleSerialPort()));
    return box;
}

QComboBox *rangeBox()
{
    QComboBox *box = placeBox(QObject::tr("Address range"));
    box->setObjectName("range");
    for (const Adapter &adapter : localAdapters()) {
        for (const Subnet own : adapter.addresses)
            box->addItem(own.range() + " — " + (adapter.hasLink ? adapter.name : adapter.describe()),
                         own.range());
    }
    box->setCurrentIndex(-1);
    box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    box->lineEdit()->setPlaceholderText(
        QObject::tr("Pick one of this computer's networks, or type 10.0.0.0/24 or 10.0.0.5-10.0.0.20"));
    return box;
}

} // namespace dam::ui
