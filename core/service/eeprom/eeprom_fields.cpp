#include "core/service/eeprom/eeprom_fields.h"

#include "core/model/point_text.h"
#include "core/service/calibration/calibration.h"
#include "core/service/eeprom/eeprom.h"
#include "core/service/network/network_rules.h"

#include <QtEndian>

namespace dam {
namespace {

EepromField addressField(const QString &name, int offset)
{
    return {name, offset, 4,
            [](const QByteArray &bytes) { return ipv4Text(qFromBigEndian<quint32>(bytes.data())); },
            [name](const QByteArray &, const QString &text) {
                return parseAddress(text, name).map([](quint32 address) {
                    QByteArray bytes(4, 0);
                    qToBigEndian(address, bytes.data());
                    return bytes;
                });
            }};
}

// A point as it lies in EEPROM. `format` turns its bytes into the words that its register would hold.
EepromField pointField(const Identity &identity, const EepromFormat &format, PointSpec point, int offset)
{
    point.at.area = Area::HoldingRegister;
    const auto text = [model = identity.model, format, point](const QByteArray &bytes) {
        Image image;
        for (const quint16 word : eepromWords(format, bytes))
            image[point.at + int(image.size())] = word;
        const Sample sample = decode(*model, point, image, 0);
        const bool blank = bytes.count(char(0xFF)) == bytes.size() && point.max < 0xFFFF;
        return blank               ? QObject::tr("blank")
               : sample.hasValue() ? valueText(point, sample.value)
                                   : hexText(*sample.raw);
    };
    const auto parse = [format, point](const QByteArray &bytes, const QString &typed) -> Result<QByteArray> {
        const quint16 present = eepromWords(format, bytes)[0];
        if (present == 0xFFFF && point.needsPresentWord() && !point.sharesRegister())
            return fail(Cause::Guard,
                        QObject::tr("A blank word does not tell which codes this module uses. Store "
                                    "its running settings instead."));
        return parseValue(point, typed).map([&](const Value &value) {
            return eepromBytes(format, encode(point, value, present == 0xFFFF ? 0 : present));
        });
    };
    return {point.name, offset, point.span().count * 2, text, parse};
}

QList<EepromField> networkFields(const Identity &identity, const NetworkBlock &block)
{
    const bool maskFirst = block.layout == NetworkBlock::Layout::MaskFirst;
    QList<EepromField> fields{addressField(QObject::tr("IP address"), 0),
                              addressField(maskFirst ? QObject::tr("mask") : QObject::tr("gateway"), 4),
                              addressField(maskFirst ? QObject::tr("gateway") : QObject::tr("mask"), 8),
                              {QObject::tr("MAC"), 12, 6, macText}};
    int offset = 18;
    for (const QString &name : block.modbusPort
                                   ? QStringList{QObject::tr("Modbus port"), QObject::tr("Web port")}
                                   : QStringList()) {
        const PointSpec port{.name = name, .encoding = Encoding::UInt16, .min = 1, .max = 65535};
        fields << pointField(identity, {.bytesSwapped = block.portsLowByteFirst}, port,
                             std::exchange(offset, offset + 2));
    }
    return fields;
}

QList<EepromField> factoryFields(const Identity &identity, bool highFirstFactors)
{
    QList<EepromField> fields = identity.factoryNetwork ? networkFields(identity, {}) : QList<EepromField>();
    fields.append({QObject::tr("Version string"), *identity.versionOffset, VersionString::size,
                   [](const QByteArray &bytes) { return parseVersionString(bytes).text; }});
    for (const Factor &factor : factorPlaces(*identity.model)) {
        PointSpec point = *factor.point;
        point.highWordFirst = highFirstFactors;
        fields << pointField(identity, identity.eeprom, point, eepromByte(factor.storedAt));
    }
    // Factors are typed only into the calibration procedure, which checks our guess of their word order.
    for (EepromField &field : fields)
        field.parse = {};
    return fields;
}

QList<EepromField> storedFields(const Identity &identity, const StoredBlock &block)
{
    QList<EepromField> fields;
    Address next = block.at;
    for (const Span &source : block.sources) {
        const bool packed = source.first.area == Area::Coil;
        for (PointSpec point : identity.model->points) {
            if (point.kind != Kind::Setting || !source.contains(point.at))
                continue;
            const int place = point.at.index - source.first.index;
            if (packed)
                point.mask = quint16(1 << place);
            fields << pointField(identity, identity.eeprom, point, eepromByte(next + (packed ? 0 : place)));
        }
        next = next + (packed ? 1 : source.count);
    }
    for (const PointSpec *kept :
         identity.model->select([&](const PointSpec &point) { return point.at == next; }))
        fields << pointField(identity, identity.eeprom, *kept, eepromByte(next));
    return fields;
}

} // namespace

QList<EepromField> eepromFields(const Identity &identity, int file, bool highFirstFactors)
{
    QList<EepromField> fields;
    if (file == 0 && identity.versionOffset)
        fields = factoryFields(identity, highFirstFactors);
    if (file == 1 && identity.storedNetwork)
        fields = networkFields(identity, *identity.storedNetwork);
    for (const StoredBlock &block : identity.model->storedBlocks()) {
        if (eepromFile(block.at) == file)
            fields += storedFields(identity, block);
    }
    std::ranges::stable_sort(fields, {}, &EepromField::offset);
    return fields;
}

} // namespace dam
