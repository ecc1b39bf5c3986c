#pragma once

#include "core/service/procedure_result.h"

// One request of the user's own making.
namespace dam {

struct RawExchange {
    QByteArray reply; // a Modbus PDU, or the whole FX-LINK frame
    QString meaning;
    std::optional<Error> error;
};

// A Modbus PDU in hex. For FX-LINK, the command, wait and body, in hex or as they are: WR0M000001.
Result<QByteArray> parseRawRequest(Protocol protocol, const QString &text);
QString rawRequestMeaning(Protocol protocol, int unit, const QByteArray &request);
// False only for the requests that are known to be reads.
bool mayChangeModule(Protocol protocol, const QByteArray &request);

// On a channel to an identified module, it goes on that connection only. The report has one change, so that
// the request is on record, and its one note is the reply.
Task<Result<ProcedureResult>> sendRaw(Endpoint endpoint, QByteArray request, RawExchange *exchange = nullptr);

} // namespace dam
