#include "core/link/modbus_pdu.h"

#include <QObject>
#include <QtEndian>

namespace dam::pdu {
namespace {

constexpr quint8 exceptionBit = 0x80;
constexpr char fileReference = 6;

int byteAt(const QByteArray &bytes, qsizetype offset)
{
    return offset < bytes.size() ? quint8(bytes[offset]) : -1;
}

QByteArray counted(const QByteArray &bytes)
{
    return char(bytes.size()) + bytes;
}

QByteArray twoWords(Function function, int first, int second)
{
    return char(function) + wordBytes({quint16(first), quint16(second)});
}

QByteArray fileRequest(Function function, int file, int record, int words, const Words &data)
{
    return char(function) +
           counted(fileReference + wordBytes(Words{quint16(file), quint16(record), quint16(words)} + data));
}

bool answers(const QByteArray &request, const QByteArray &reply)
{
    if (byteAt(reply, 0) != byteAt(request, 0) || !isWhole(reply))
        return false;
    switch (byteAt(request, 0)) {
    case ReadCoils:
    case ReadDiscreteInputs:
        return byteAt(reply, 1) == (wordAt(request, 3) + 7) / 8;
    case ReadHoldingRegisters:
    case ReadInputRegisters:
        return byteAt(reply, 1) == wordAt(request, 3) * 2;
    case WriteCoil:
    case WriteRegister:
    case WriteFile:
        return reply == request;
    case WriteCoils:
    case WriteRegisters:
        return reply == request.left(5);
    case ReadFile:
        // Only a raw request can hold several sub-requests.
        return request.size() > 9 || (reply.size() == 4 + wordAt(request, 7) * 2 &&
                                      byteAt(reply, 2) == reply.size() - 3 && reply[3] == fileReference);
    default:
        return true;
    }
}

Error exceptionError(int code)
{
    Error error{Cause::Refused, QObject::tr("The module refused the request: %1."), true, code};
    if (code == 5 || code == 6) {
        error.cause = Cause::Busy;
        error.message = QObject::tr("The module is busy: %1. Try again in a moment.");
    } else if (code == 10 || code == 11) {
        error.cause = Cause::BehindGateway;
        error.message = QObject::tr("A gateway answers, but the module does not: %1. Check the unit id, and "
                                    "the module's power and cable.");
    } else if (error.isDeviceFailure()) {
        error.message = QObject::tr("The module reports a fault: %1.");
    }
    error.message = error.message.arg(exceptionText(code));
    return error;
}

} // namespace

quint16 wordAt(const QByteArray &bytes, qsizetype offset)
{
    return offset + 2 <= bytes.size() ? qFromBigEndian<quint16>(bytes.constData() + offset) : 0;
}

QByteArray wordBytes(const Words &words)
{
    QByteArray bytes(words.size() * 2, Qt::Uninitialized);
    qToBigEndian<quint16>(words.constData(), words.size(), bytes.data());
    return bytes;
}

Words bytesToWords(const QByteArray &bytes)
{
    Words words(bytes.size() / 2);
    qFromBigEndian<quint16>(bytes.constData(), words.size(), words.data());
    return words;
}

QByteArray read(Span span)
{
    const Area area = span.first.area;
    const Function function = area == Area::Coil            ? ReadCoils
                              : area == Area::DiscreteInput ? ReadDiscreteInputs
                              : area == Area::InputRegister ? ReadInputRegisters
                                                            : ReadHoldingRegisters;
    return twoWords(function, span.first.index, span.count);
}

QByteArray write(Address first, const Words &values)
{
    const int count = int(values.size());
    if (first.area != Area::Coil) {
        return count == 1 ? twoWords(WriteRegister, first.index, values[0])
                          : twoWords(WriteRegisters, first.index, count) + counted(wordBytes(values));
    }
    if (count == 1)
        return twoWords(WriteCoil, first.index, values[0] ? 0xFF00 : 0);
    QByteArray bits((count + 7) / 8, 0);
    for (int bit = 0; bit < count; ++bit)
        bits[bit / 8] = char(bits[bit / 8] | (values[bit] != 0) << bit % 8);
    return twoWords(WriteCoils, first.index, count) + counted(bits);
}

QByteArray readFile(int file, int record, int words)
{
    return fileRequest(ReadFile, file, record, words, {});
}

QByteArray writeFile(int file, int record, const Words &values)
{
    return fileRequest(WriteFile, file, record, int(values.size()), values);
}

bool isWhole(const QByteArray &reply)
{
    if (reply.size() < 2)
        return false;
    if (byteAt(reply, 0) & exceptionBit)
        return reply.size() == 2;
    switch (byteAt(reply, 0)) {
    case ReadCoils:
    case ReadDiscreteInputs:
    case ReadHoldingRegisters:
    case ReadInputRegisters:
    case ReadFile:
    case WriteFile:
        return reply.size() == 2 + byteAt(reply, 1);
    case WriteCoil:
    case WriteRegister:
    case WriteCoils:
    case WriteRegisters:
        return reply.size() == 5;
    default:
        return true;
    }
}

Result<> check(const QByteArray &request, const QByteArray &reply)
{
    if (reply.size() == 2 && byteAt(reply, 0) == (byteAt(request, 0) | exceptionBit))
        return fail(exceptionError(byteAt(reply, 1)));
    if (!answers(request, reply))
        return fail(Cause::BadReply,
                    QObject::tr("The reply does not answer the request, and was discarded."));
    return {};
}

Words values(const QByteArray &reply, int count)
{
    if (byteAt(reply, 0) > ReadDiscreteInputs)
        return bytesToWords(reply.right(count * 2));
    Words bits(count);
    for (int bit = 0; bit < count; ++bit)
        bits[bit] = byteAt(reply, 2 + bit / 8) >> bit % 8 & 1;
    return bits;
}

QString exceptionText(int code)
{
    const QMap<int, QString> meanings{{1, QObject::tr("illegal function")},
                                      {2, QObject::tr("illegal data address")},
                                      {3, QObject::tr("illegal data value")},
                                      {4, QObject::tr("device failure")},
                                      {5, QObject::tr("still working on it")},
                                      {6, QObject::tr("busy")},
                                      {8, QObject::tr("memory parity error")},
                                      {10, QObject::tr("the gateway has no path")},
                                      {11, QObject::tr("the device behind the gateway does not answer")}};
    return QObject::tr("%1 (exception %2)")
        .arg(meanings.value(code, QObject::tr("unknown reason")))
        .arg(code);
}

} // namespace dam::pdu
