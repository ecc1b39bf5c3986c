#pragma once

#include "core/link/serial_settings.h"

#include <QByteArray>

#include <optional>

// Mitsubishi's computer link (FX-LINK), formats 1 and 4.
namespace dam::fx {

enum Control : char { Stx = 0x02, Etx = 0x03, Enq = 0x05, Ack = 0x06, Nak = 0x15 };

// Each is a command, a mark in place of the wait digit, and a body. request() fills in the bus's digit; a
// payload that brings a digit of its own keeps it.
QByteArray readWord();
QByteArray writeBit(int relay, bool on);
// The manual's frame is one character shorter than the standard's.
QByteArray writeWord(quint16 relays, bool asInTheManual = false);

// The low byte of the characters' sum, as two upper-case hex digits.
QByteArray sum(const QByteArray &characters);
QByteArray request(int station, const QByteArray &payload, const SerialSettings &settings);
// How long a request's frame asks the station to wait before its reply.
int replyWaitMs(const QByteArray &frame);
// Whether a command is answered with data rather than an ACK.
bool returnsData(const QByteArray &payload);

// Nothing unless two hex digits and "FF", in either case, follow the frame's control character.
std::optional<int> stationOf(const QByteArray &frame);

QString nakText(const QByteArray &code);

struct Reply {
    Control kind = Ack;
    int station = 0;
    QByteArray data;    // or a NAK's code
    bool intact = true; // its sum and its line end are right
};

// Finds replies in a stream of bytes. Noise and requests are passed over, and since a control character
// never stands inside a frame, each one starts afresh.
class ReplyReader
{
public:
    explicit ReplyReader(SerialSettings settings = {}) : m_settings(std::move(settings)) {}

    std::optional<Reply> take(char byte);

private:
    SerialSettings m_settings;
    QByteArray m_frame;
};

} // namespace dam::fx
