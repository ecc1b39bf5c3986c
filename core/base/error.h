#pragma once

#include <QString>

#include <tl/expected.hpp>

namespace dam {

enum class Cause {
    BadInput,          // the user's text or file; nothing was sent
    Damaged,           // a recording, of which a part may be salvaged
    Guard,             // we would not send it
    InDoubt,           // a guard that rests on a sign which may mislead, so the user may overrule it
    Refused,           // a Modbus exception or a NAK
    Busy,              // exception 5 or 6: a later request may work
    BehindGateway,     // exception 10 or 11: a gateway answers, and the module does not
    ConnectionRefused, // the host is there, the port is closed
    NoAnswer,
    NoRoute, // nothing left this computer
    Disconnected,
    NotModbus,
    BadReply,
    Foreign,     // speaks Modbus, and is none of our models
    WrongModel,  // one of ours, but not the model expected
    OtherModule, // the model expected, but another unit than before
    PortMissing,
    PortBusy,
    PortDenied,
    Closed,       // we closed the link ourselves, or cancelled the request
    OutOfSockets, // this computer's limit of open files; the module was not tried
};

struct Error {
    Cause cause = Cause::BadInput;
    QString message;   // the cause and what to try; the caller adds the module's name
    bool sent = false; // the request had left this computer, so it may have acted
    int exception = 0; // the code of a Modbus exception

    // A sound reply came, so the connection is good.
    bool isAnswer() const { return cause == Cause::Refused || exception != 0; }
    // Exception 4 or 8: the module took the request on, and then failed.
    bool isDeviceFailure() const { return exception == 4 || exception == 8; }
    // A failure or a gateway's exception may pass, or be the answer to all that the module lacks.
    bool mayBeLasting() const { return isDeviceFailure() || cause == Cause::BehindGateway; }
    // The exceptions after which a write may have acted all the same.
    bool leavesWriteOpen() const { return isDeviceFailure() || exception == 5 || exception == 11; }
};

template <typename T = void>
using Result = tl::expected<T, Error>;

inline tl::unexpected<Error> fail(Error error)
{
    return tl::unexpected<Error>(std::move(error));
}

inline tl::unexpected<Error> fail(Cause cause, const QString &message)
{
    return fail(Error{cause, message});
}

} // namespace dam
