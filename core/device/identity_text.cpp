#include "core/device/identity_text.h"

namespace dam {

QList<QStringList> identityRows(const Connection &connection, const Identity &identity)
{
    QList<QStringList> rows;
    const auto add = [&](const QString &heading, const QString &text) {
        if (!text.isEmpty())
            rows.append({heading, text});
    };
    const QString undetected = QObject::tr("not detected");
    const auto either = [&](std::optional<bool> which, const QString &yes, const QString &no) {
        return !which ? undetected : *which ? yes : no;
    };
    add(QObject::tr("Target"), connection.target.toString());
    add(QObject::tr("Model"), QString("%1 (%2)").arg(identity.model            ? identity.model->name
                                                     : identity.fits.isEmpty() ? QObject::tr("foreign")
                                                                               : QObject::tr("not certain"),
                                                     identity.sourceText()));
    if (identity.simulated)
        add(QObject::tr("Simulated"), QObject::tr("yes: this is not a real module"));
    if (connection.target.isSerial()) {
        add(QObject::tr("Serial"), connection.serial.toString());
        return rows;
    }
    add(QObject::tr("Firmware"), (identity.version.firmware + ' ' + identity.version.date).trimmed());
    add(QObject::tr("ID"), identity.version.id);
    add(QObject::tr("MAC"), identity.mac());
    if (identity.source != Identity::Source::VersionString)
        add(QObject::tr("Version string"), identity.version.text);
    const std::optional<NetworkBlock> &stored = identity.storedNetwork;
    if (stored)
        add(QObject::tr("Stored network"),
            QObject::tr("%1, mask %2, gateway %3")
                .arg(ipv4Text(stored->ip), ipv4Text(stored->mask), ipv4Text(stored->gateway)));
    add(QObject::tr("Network layout"),
        either(stored ? std::optional(stored->layout == NetworkBlock::Layout::MaskFirst) : std::nullopt,
               QObject::tr("detected: IP, mask, gateway"), QObject::tr("detected: IP, gateway, mask")));
    add(QObject::tr("Record numbers"),
        either(identity.eeprom.recordsCountBytes, QObject::tr("detected: they count bytes"),
               QObject::tr("detected: they count words")));
    add(QObject::tr("Byte order"),
        either(identity.eeprom.bytesSwapped, QObject::tr("detected: low byte first"),
               QObject::tr("detected: high byte first")));
    return rows;
}

} // namespace dam
