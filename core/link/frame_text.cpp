#include "core/link/frame_text.h"

#include "core/link/fx_frame.h"
#include "core/link/modbus_pdu.h"
#include "core/model/point_text.h"

namespace dam {
namespace {

QString spanText(Area area, int first, int count)
{
    const Span span{{area, first}, count};
    return count > 1 ? addressText(span.first) + '-' + addressText(span.last()) : addressText(span.first);
}

QString wordsText(const QByteArray &bytes)
{
    QStringList numbers;
    for (const quint16 word : pdu::bytesToWords(bytes))
        numbers << QString::number(word);
    return numbers.join(' ');
}

QString bitsText(const QByteArray &bytes, int count)
{
    QString bits;
    for (int bit = 0; bit < std::min<qsizetype>(count, bytes.size() * 8); ++bit)
        bits += bytes[bit / 8] >> bit % 8 & 1 ? '1' : '0';
    return bits;
}

QString fileText(const QByteArray &data)
{
    return QObject::tr("file %1, record %2, words: %3")
        .arg(pdu::wordAt(data, 3))
        .arg(pdu::wordAt(data, 5))
        .arg(pdu::wordAt(data, 7));
}

QString requestMeaning(const QByteArray &data)
{
    const int first = pdu::wordAt(data, 1);
    const int second = pdu::wordAt(data, 3);
    const QString read = QObject::tr("Read %1");
    const QString write = QObject::tr("Write %1 = %2");
    switch (data[0]) {
    case pdu::ReadCoils:
        return read.arg(spanText(Area::Coil, first, second));
    case pdu::ReadDiscreteInputs:
        return read.arg(spanText(Area::DiscreteInput, first, second));
    case pdu::ReadHoldingRegisters:
        return read.arg(spanText(Area::HoldingRegister, first, second));
    case pdu::ReadInputRegisters:
        return read.arg(spanText(Area::InputRegister, first, second));
    case pdu::WriteCoil:
        return write.arg(spanText(Area::Coil, first, 1), second ? "1" : "0");
    case pdu::WriteRegister:
        return write.arg(spanText(Area::HoldingRegister, first, 1)).arg(second);
    case pdu::WriteCoils:
        return write.arg(spanText(Area::Coil, first, second), bitsText(data.mid(6), second));
    case pdu::WriteRegisters:
        return write.arg(spanText(Area::HoldingRegister, first, second), wordsText(data.mid(6)));
    case pdu::ReadFile:
        return read.arg(fileText(data));
    case pdu::WriteFile:
        return QObject::tr("Write %1").arg(fileText(data));
    default:
        return QObject::tr("Function %1").arg(quint8(data[0]));
    }
}

QString replyMeaning(const QByteArray &data)
{
    if (!pdu::isWhole(data))
        return QObject::tr("Incomplete reply");
    if (data[0] & 0x80)
        return (Error{.exception = quint8(data[1])}.leavesWriteOpen() ? QObject::tr("Exception: %1")
                                                                      : QObject::tr("Refused: %1"))
            .arg(pdu::exceptionText(quint8(data[1])));
    switch (data[0]) {
    case pdu::ReadCoils:
    case pdu::ReadDiscreteInputs:
        return QObject::tr("Bits %1").arg(bitsText(data.mid(2), int(data.size()) * 8));
    case pdu::ReadHoldingRegisters:
    case pdu::ReadInputRegisters:
        return QObject::tr("Words %1").arg(wordsText(data.mid(2)));
    case pdu::ReadFile:
        return QObject::tr("File data, bytes: %1").arg(data.mid(4).size());
    default:
        return QObject::tr("Done");
    }
}

QString fxMeaning(const Frame &frame)
{
    const QByteArray &bytes = frame.bytes;
    const qsizetype start = std::max({bytes.lastIndexOf(fx::Enq), bytes.lastIndexOf(fx::Stx),
                                      bytes.lastIndexOf(fx::Ack), bytes.lastIndexOf(fx::Nak)});
    const std::optional<int> station = start < 0 ? std::nullopt : fx::stationOf(bytes.mid(start));
    if (!station)
        return QObject::tr("Stray bytes");
    const QString text = QString::fromLatin1(bytes.mid(start + 5)).trimmed();
    QString meaning = QObject::tr("done");
    if (bytes[start] == fx::Stx)
        meaning = QObject::tr("data %1").arg(text.section(QLatin1Char(fx::Etx), 0, 0));
    else if (bytes[start] == fx::Nak)
        meaning = QObject::tr("refused: %1").arg(fx::nakText(text.toLatin1()));
    else if (bytes[start] == fx::Enq && text.startsWith("WR") && text.mid(3, 7) == "M000001")
        meaning = QObject::tr("read M0-M15");
    else if (bytes[start] == fx::Enq && text.startsWith("BW") && text.mid(3, 1) == "M")
        meaning = QObject::tr("write M%1 = %2").arg(text.mid(4, 4).toInt()).arg(text.mid(10, 1));
    else if (bytes[start] == fx::Enq)
        meaning = QObject::tr("request %1").arg(text);
    return QObject::tr("Station %1: %2").arg(*station).arg(printable(meaning));
}

} // namespace

QString frameHex(const Frame &frame)
{
    return QString::fromLatin1(frame.bytes.toHex(' ').toUpper());
}

QString frameMeaning(const Frame &frame)
{
    if (frame.direction == Frame::Direction::Failed)
        return frame.problem;
    if (frame.protocol == Protocol::FxLink)
        return fxMeaning(frame);
    const QByteArray data = frame.bytes.mid(pdu::headerSize);
    if (data.isEmpty() || pdu::wordAt(frame.bytes, 2) != 0)
        return QObject::tr("Stray bytes");
    return frame.direction == Frame::Direction::Sent ? requestMeaning(data) : replyMeaning(data);
}

QString frameLine(const Frame &frame, const QString &module)
{
    const char arrow = frame.direction == Frame::Direction::Sent       ? '>'
                       : frame.direction == Frame::Direction::Received ? '<'
                                                                       : '!';
    QString line =
        QStringList{isoTime(frame.time), module, QString(arrow), frameHex(frame)}.join(' ').trimmed() + "  " +
        frameMeaning(frame);
    if (frame.roundTripMs > 0)
        line += QString(" (%1 ms)").arg(frame.roundTripMs, 0, 'f', 1);
    return line;
}

} // namespace dam
