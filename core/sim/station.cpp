#include "core/sim/station.h"

#include "core/sim/fx_frame.h"

namespace dam::sim {
namespace {

constexpr const char *sumError = "02";
constexpr const char *protocolError = "03";
constexpr const char *areaError = "06";
constexpr const char *characterError = "07";
constexpr const char *plcNumberError = "10";

// M0 to M15, in decimal.
std::optional<int> relayNumber(const QByteArray &device)
{
    for (int number = 0; number < 16; ++number) {
        if (device == 'M' + QByteArray::number(number).rightJustified(4, '0'))
            return number;
    }
    return std::nullopt;
}

} // namespace

Station::Station(int number, const StationSettings &settings) : m_number(number), m_settings(settings) {}

void Station::setOutputs(quint8 outputs)
{
    m_outputs = m_staleOutputs = outputs;
}

quint8 Station::inputs() const
{
    quint8 inputs = m_inputs;
    for (int index = 0; m_lively && index < 8; ++index) {
        const int halfPeriodMs = 900 + 610 * ((index * 3 + m_number) % 8);
        inputs ^= (m_clock.nowMs() / halfPeriodMs & 1) << index;
    }
    return inputs;
}

void Station::setPowered(bool powered)
{
    m_powered = powered;
    if (!powered)
        setOutputs(0);
}

bool Station::isComplete(const QByteArray &frame) const
{
    const auto end = fx::bodyEnd(frame, m_settings.quirks.shortWordWrite);
    return !end || frame.size() >= *end + (m_settings.sum ? 2 : 0) + (m_settings.format == 4 ? 2 : 0);
}

QByteArray Station::answer(const QByteArray &frame, int sender)
{
    const auto [data, nakCode] = check(frame);
    const QByteArray from = fx::toHex(sender, 2) + "FF";
    const QByteArray ending = m_settings.format == 4 ? "\r\n" : "";
    if (!nakCode.isEmpty())
        return fx::nak + from + nakCode + ending;
    if (data.isEmpty())
        return fx::ack + from + ending;
    const QByteArray text = from + data + fx::etx;
    return fx::stx + text + (m_settings.sum ? fx::sum(text) : "") + ending;
}

Station::Result Station::check(const QByteArray &frame)
{
    const auto end = fx::bodyEnd(frame, m_settings.quirks.shortWordWrite);
    if (!end)
        return {.nakCode = areaError};
    if (m_settings.format == 4 && frame.mid(*end + (m_settings.sum ? 2 : 0), 2) != "\r\n")
        return {.nakCode = protocolError};
    if (m_settings.sum && frame.mid(*end, 2) != fx::sum(frame.mid(1, *end - 1)))
        return {.nakCode = sumError};
    if (frame.mid(3, 2) != "FF")
        return {.nakCode = plcNumberError};
    if (!fx::fromHex(frame.mid(7, 1)))
        return {.nakCode = characterError};
    return execute(fx::command(frame), frame.mid(fx::bodyOffset, *end - fx::bodyOffset));
}

Station::Result Station::execute(const QByteArray &command, const QByteArray &body)
{
    // A module that expects the short frame takes its data one character early, from a standard one too.
    const bool isShort = command == "WW" && m_settings.quirks.shortWordWrite;
    const std::optional<int> first = relayNumber(body.left(5));
    const int count = isShort ? 1 : fx::fromHex(body.mid(5, 2)).value_or(0);
    const QByteArray data = isShort ? body.mid(6, 4) : body.mid(7);
    const int bitCount = command.startsWith('W') ? 16 * count : count;
    if (!first || count == 0 || *first + bitCount > 16)
        return {.nakCode = areaError};

    if (command == "WR")
        return {fx::toHex(word(), 4)};
    if (command == "BR") {
        QByteArray bits;
        for (int index = 0; index < count; ++index)
            bits += (word() >> (*first + index) & 1) != 0 ? '1' : '0';
        return {bits};
    }
    if (command == "WW") {
        const std::optional<int> value = fx::fromHex(data);
        if (!value)
            return {.nakCode = characterError};
        writeWord(*value, 0xFFFF);
        return {};
    }
    if (data.count('0') + data.count('1') != count)
        return {.nakCode = characterError};
    for (int index = 0; index < count; ++index)
        writeWord(data[index] == '1' ? 0xFFFF : 0, 1 << (*first + index));
    return {};
}

quint16 Station::word() const
{
    return m_settings.quirks.swappedHalves ? reportedOutputs() << 8 | inputs()
                                           : inputs() << 8 | reportedOutputs();
}

// The inputs' half of a write is dropped without complaint.
void Station::writeWord(quint16 value, quint16 mask)
{
    const int shift = m_settings.quirks.swappedHalves ? 8 : 0;
    m_staleOutputs = reportedOutputs();
    m_refreshAtMs = m_clock.nowMs() + m_settings.quirks.outputLagMs;
    m_outputs = (m_outputs & ~(mask >> shift)) | (value & mask) >> shift;
}

quint8 Station::reportedOutputs() const
{
    return m_clock.nowMs() < m_refreshAtMs ? m_staleOutputs : m_outputs;
}

} // namespace dam::sim
