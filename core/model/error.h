#pragma once

#include <QString>

#include <tl/expected.hpp>

namespace dam {

enum class Cause {
    BadInput,          // the user's text or file; nothing was sent
    Guard,             // we would not send it
    Refused,           // a Modbus exception or a NAK
    ConnectionRefused, // the host is there, the port is closed
    NoAnswer,
    Disconnected,
    NotModbus,
    BadReply,
    Foreign,     // speaks Modbus, and is none of our models
    WrongModel,  // one of ours, but not the model expected
    OtherModule, // the model expected, but another unit than before
    PortMissing,
    PortBusy,
    PortDenied,
    Closed,       // we closed the link ourselves
    OutOfSockets, // this computer's limit of open files; the module was not tried
};

struct Error {
    Cause cause = Cause::BadInput;
    QString message;   // the cause and what to try; the caller adds the module's name
    bool sent = false; // the request had left this computer, so it may have acted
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
