#include "core/link/fx_frame.h"

#include <QMap>
#include <QObject>

namespace dam::fx {
namespace {

constexpr int addressEnd = 5;     // the control character, the station and "FF"
constexpr int longestFrame = 300; // 64 words of data, the standard's limit, and their frame
constexpr int waitDigitAt = 7;    // after the address and the command
constexpr char busWait = 0x7F;    // not printable, so no typed request has it

QByteArray hexDigits(int number, int width)
{
    return QByteArray::number(number, 16).toUpper().rightJustified(width, '0');
}

QByteArray lineEnd(const SerialSettings &settings)
{
    return settings.format == 4 ? "\r\n" : "";
}

} // namespace

QByteArray readWord()
{
    return QByteArray("WR") + busWait + "M000001";
}

QByteArray writeBit(int relay, bool on)
{
    return QByteArray("BW") + busWait + 'M' + QByteArray::number(relay).rightJustified(4, '0') +
           (on ? "011" : "010");
}

QByteArray writeWord(quint16 relays, bool asInTheManual)
{
    return QByteArray("WW") + busWait + (asInTheManual ? "M00001" : "M000001") + hexDigits(relays, 4);
}

QByteArray sum(const QByteArray &characters)
{
    quint8 total = 0;
    for (const char character : characters)
        total += quint8(character);
    return hexDigits(total, 2);
}

QByteArray request(int station, const QByteArray &payload, const SerialSettings &settings)
{
    QByteArray text = hexDigits(station, 2) + "FF" + payload;
    text.replace(busWait, hexDigits(settings.waitDigit, 1));
    return char(Enq) + text + (settings.sum ? sum(text) : QByteArray()) + lineEnd(settings);
}

int replyWaitMs(const QByteArray &frame)
{
    return 10 * frame.mid(waitDigitAt, 1).toInt(nullptr, 16);
}

bool returnsData(const QByteArray &payload)
{
    return QByteArrayList{"BR", "WR", "QR", "PC", "TT"}.contains(payload.left(2));
}

std::optional<int> stationOf(const QByteArray &frame)
{
    const int station = frame.mid(1, 2).toInt(nullptr, 16) & 0xFF;
    return frame.mid(1, 4).toUpper() == hexDigits(station, 2) + "FF" ? std::optional(station) : std::nullopt;
}

QString nakText(const QByteArray &code)
{
    const QString plcNumber = QObject::tr("the PLC number is wrong");
    const QMap<QByteArray, QString> meanings{
        {"02", QObject::tr("the sum is wrong; check the sum setting and the line for noise")},
        {"03", QObject::tr("the frame breaks the protocol; check the format and the sum setting")},
        {"06", QObject::tr("the command or its address is not one that it knows (character area error)")},
        {"07", QObject::tr("the data holds a character that is not allowed")},
        {"0A", plcNumber},
        {"10", plcNumber}};
    return QObject::tr("%1 (NAK %2)")
        .arg(meanings.value(code, QObject::tr("unknown reason")),
             QString::fromLatin1(code.toPercentEncoding()));
}

std::optional<Reply> ReplyReader::take(char byte)
{
    const bool starts = byte == Stx || byte == Ack || byte == Nak;
    if (starts || byte == Enq || m_frame.size() > longestFrame)
        m_frame.clear();
    if (m_frame.isEmpty() && !starts)
        return std::nullopt;
    m_frame += byte;
    if (m_frame.size() < addressEnd)
        return std::nullopt;

    const std::optional<int> station = stationOf(m_frame);
    if (!station) {
        m_frame.clear();
        return std::nullopt;
    }
    const auto kind = Control(m_frame[0]);
    const qsizetype dataEnd = kind == Stx ? m_frame.indexOf(Etx) : addressEnd + (kind == Nak ? 2 : 0);
    if (dataEnd < 0)
        return std::nullopt;
    QByteArray tail = lineEnd(m_settings);
    if (kind == Stx)
        tail = char(Etx) + (m_settings.sum ? sum(m_frame.mid(1, dataEnd)) : QByteArray()) + tail;
    if (m_frame.size() < dataEnd + tail.size())
        return std::nullopt;
    const QByteArray frame = std::exchange(m_frame, {});
    return Reply{kind, *station, frame.mid(addressEnd, dataEnd - addressEnd),
                 frame.mid(dataEnd).toUpper() == tail};
}

} // namespace dam::fx
