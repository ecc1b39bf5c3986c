#pragma once

#include <QByteArray>

#include <optional>

// A request is ENQ, station (2), PLC number (2), command (2), wait (1) and a body; then the sum and
// CR LF, where a station's settings call for them.
namespace dam::sim::fx {

constexpr char stx = 0x02;
constexpr char etx = 0x03;
constexpr char enq = 0x05;
constexpr char ack = 0x06;
constexpr char nak = 0x15;

constexpr int bodyOffset = 8;

// Upper case only.
std::optional<int> fromHex(const QByteArray &digits);
QByteArray toHex(int value, int width);
QByteArray sum(const QByteArray &text);

inline QByteArray command(const QByteArray &frame)
{
    return frame.mid(5, 2);
}

inline bool isWrite(const QByteArray &frame)
{
    return command(frame) == "BW" || command(frame) == "WW";
}

// Where the body ends, which lies past the end of a frame that is still arriving. A command or a count
// that the module cannot take has no known end.
std::optional<qsizetype> bodyEnd(const QByteArray &frame, bool shortWordWrite);

} // namespace dam::sim::fx
