#pragma once

#include "core/model/codec.h"

#include <QByteArray>

// Modbus requests and replies without their TCP header: a function code, then data.
namespace dam::pdu {

enum Function : quint8 {
    ReadCoils = 1,
    ReadDiscreteInputs = 2,
    ReadHoldingRegisters = 3,
    ReadInputRegisters = 4,
    WriteCoil = 5,
    WriteRegister = 6,
    WriteCoils = 15,
    WriteRegisters = 16,
    ReadFile = 20,
    WriteFile = 21,
};

constexpr int headerSize = 7; // of Modbus TCP
constexpr int maxSize = 253;

QByteArray read(Span span);
// Function 5 or 6 for one value, 15 or 16 for more.
QByteArray write(Address first, const Words &values);
QByteArray readFile(int file, int record, int words);
QByteArray writeFile(int file, int record, const Words &values);

// Whether a reply is exactly as long as it says.
bool isWhole(const QByteArray &reply);
// An exception fails with the cause that its code means; a reply that does not answer this request is a
// BadReply.
Result<> check(const QByteArray &request, const QByteArray &reply);
// The bits or words of a reply that passed check().
Words values(const QByteArray &reply, int count);

QString exceptionText(int code);

quint16 wordAt(const QByteArray &bytes, qsizetype offset);
QByteArray wordBytes(const Words &words);
Words bytesToWords(const QByteArray &bytes);

} // namespace dam::pdu
