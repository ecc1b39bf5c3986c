#include "core/sim/modbus_functions.h"

#include "core/sim/firmware.h"
#include "core/sim/words.h"

namespace dam::sim {
namespace {

enum Refusal : char { IllegalFunction = 1, IllegalAddress = 2, IllegalValue = 3 };

// The leading digit of the manuals' numbers.
enum Table { Coils = 0, DiscreteInputs = 1, InputRegisters = 3, HoldingRegisters = 4 };

QByteArray refuse(const QByteArray &pdu, Refusal refusal)
{
    return QByteArray(1, char(pdu[0] | 0x80)).append(refusal);
}

// Five digits where they suffice, else six. A high coil gets 0, as its number would be another table's.
int manualNumber(Table table, int wireAddress)
{
    if (wireAddress < 9999)
        return table * 10'000 + wireAddress + 1;
    return table == Coils ? 0 : table * 100'000 + wireAddress + 1;
}

bool isServed(const Firmware &firmware, Table table, int first, int count, bool writing)
{
    for (int index = 0; index < count; ++index) {
        const int address = manualNumber(table, first + index);
        if (firmware.registers.contains(address) ? writing && !firmware.registers.isWritable(address)
                                                 : !firmware.quirks.reservedReadZero)
            return false;
    }
    return first + count <= 0x10000;
}

QByteArray readTable(Firmware &firmware, Table table, const QByteArray &pdu)
{
    const bool bits = table == Coils || table == DiscreteInputs;
    const int count = pdu.size() == 5 ? wordAt(pdu, 3) : 0;
    if (count < 1 || count > (bits ? 2000 : 125))
        return refuse(pdu, IllegalValue);
    const int first = wordAt(pdu, 1);
    if (!isServed(firmware, table, first, count, false))
        return refuse(pdu, IllegalAddress);

    QByteArray data(bits ? (count + 7) / 8 : 0, '\0');
    for (int index = 0; index < count; ++index) {
        const int address = manualNumber(table, first + index);
        const quint16 value = firmware.registers.contains(address) ? firmware.registers[address] : 0;
        if (!bits)
            data += wordBytes(value);
        else if (value != 0)
            data[index / 8] = char(data[index / 8] | 1 << index % 8);
    }
    return pdu.left(1) + char(data.size()) + data;
}

QByteArray writeTable(Firmware &firmware, Table table, const QByteArray &pdu, const QList<quint16> &values)
{
    const int first = wordAt(pdu, 1);
    if (!isServed(firmware, table, first, int(values.size()), true))
        return refuse(pdu, IllegalAddress);
    for (int index = 0; index < values.size(); ++index) {
        if (const int address = manualNumber(table, first + index); firmware.registers.contains(address))
            firmware.write(address, values[index]);
    }
    return pdu.left(5);
}

QByteArray writeOne(Firmware &firmware, Table table, const QByteArray &pdu)
{
    if (pdu.size() != 5)
        return refuse(pdu, IllegalValue);
    const quint16 value = wordAt(pdu, 3);
    if (table == Coils && value != 0 && value != 0xFF00)
        return refuse(pdu, IllegalValue);
    return writeTable(firmware, table, pdu, {table == Coils ? quint16(value != 0) : value});
}

QByteArray writeMany(Firmware &firmware, Table table, const QByteArray &pdu)
{
    const int count = pdu.size() > 6 ? wordAt(pdu, 3) : 0;
    const int size = table == Coils ? (count + 7) / 8 : 2 * count;
    if (count < 1 || count > 0x7B0 || quint8(pdu[5]) != size || pdu.size() != 6 + size)
        return refuse(pdu, IllegalValue);
    QList<quint16> values;
    for (int index = 0; index < count; ++index)
        values.append(table == Coils ? pdu[6 + index / 8] >> index % 8 & 1 : wordAt(pdu, 6 + 2 * index));
    return writeTable(firmware, table, pdu, values);
}

// Functions 20 and 21, with the one sub-request that the modules take.
QByteArray accessFile(Firmware &firmware, const QByteArray &pdu, bool writing)
{
    const Quirks &quirks = firmware.quirks;
    if (quirks.fileAccess == Quirks::FileAccess::Silent)
        return {};
    if (quirks.fileAccess == Quirks::FileAccess::Refused)
        return refuse(pdu, IllegalFunction);

    const int size = pdu.size() >= 9 ? 2 * wordAt(pdu, 7) : 0;
    if (size < 2 || size > 248 || quint8(pdu[1]) != pdu.size() - 2 || pdu.size() != 9 + (writing ? size : 0))
        return refuse(pdu, IllegalValue);
    const int file = wordAt(pdu, 3);
    const int offset = wordAt(pdu, 5) * (quirks.recordsCountWords ? 2 : 1);
    if (pdu[2] != 6 || !Eeprom::holds(file, offset, size) || (writing && firmware.isProtected(file)))
        return refuse(pdu, IllegalAddress);

    Eeprom &eeprom = firmware.eeprom;
    if (!writing) {
        return pdu.left(1) + char(size + 2) + char(size + 1) + char(6) +
               eeprom.reordered(eeprom.bytes(file, offset, size));
    }
    if (!quirks.eepromWritesIgnored)
        eeprom.setBytes(file, offset, eeprom.reordered(pdu.mid(9)));
    return pdu;
}

} // namespace

bool isModbusWrite(const QByteArray &pdu)
{
    return pdu[0] == 5 || pdu[0] == 6 || pdu[0] == 15 || pdu[0] == 16 || pdu[0] == 21;
}

QByteArray executeModbus(Firmware &firmware, const QByteArray &pdu)
{
    firmware.noteRequest();
    switch (pdu[0]) {
    case 1:
        return readTable(firmware, Coils, pdu);
    case 2:
        return readTable(firmware, DiscreteInputs, pdu);
    case 3:
        return readTable(firmware, HoldingRegisters, pdu);
    case 4:
        return readTable(firmware, InputRegisters, pdu);
    case 5:
        return writeOne(firmware, Coils, pdu);
    case 6:
        return writeOne(firmware, HoldingRegisters, pdu);
    case 15:
        return writeMany(firmware, Coils, pdu);
    case 16:
        return writeMany(firmware, HoldingRegisters, pdu);
    case 20:
        return accessFile(firmware, pdu, false);
    case 21:
        return accessFile(firmware, pdu, true);
    default:
        return refuse(pdu, IllegalFunction);
    }
}

} // namespace dam::sim
