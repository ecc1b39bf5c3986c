#pragma once

#include <QByteArray>

#include <functional>
#include <optional>

namespace dam::sim {

// What goes wrong with one request. Fields combine. Byte positions count from the start of the whole
// reply frame, MBAP header included. Times are real, whatever a module's clock says.
struct Fault {
    int delayMs = 0;          // Later replies wait behind this one.
    bool loseRequest = false; // Logged, but not executed.
    bool loseReply = false;   // Executed.
    quint8 exception = 0;     // Modbus: sent in place of the reply, also to a lost request.
    std::optional<int> truncateTo;
    int pieces = 1;
    int pieceGapMs = 5;
    bool doubled = false;
    std::optional<int> garbleAt; // Flips the lowest bit of this byte; wraps round past the end.
    bool disconnect = false;     // In place of the reply, or after a truncated one. Unplugs a serial bus.
    QByteArray noise;            // Sent ahead of the reply.
    bool wrongStation = false;   // The next station's number, or on Modbus the next unit id.
    std::function<QByteArray(const QByteArray &frame)> rewrite; // Any other damage; applied first.
};

// Gets the PDU of a Modbus request, or a whole FX-LINK frame, before it is executed.
using FaultHook = std::function<Fault(const QByteArray &request)>;

} // namespace dam::sim
