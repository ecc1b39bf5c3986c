#include "core/service/raw.h"

#include "core/link/frame_text.h"
#include "core/link/fx_frame.h"
#include "core/link/modbus_pdu.h"
#include "core/service/eeprom/eeprom.h"

namespace dam {

Result<QByteArray> parseRawRequest(Protocol protocol, const QString &text)
{
    Result<QByteArray> request = parseHex(text);
    if (protocol == Protocol::FxLink) {
        const QByteArray payload = request.value_or(text.trimmed().toUtf8());
        if (payload.size() < 3 || payload.size() > 256 ||
            !std::ranges::all_of(payload, [](char c) { return c >= ' ' && c <= '~'; }))
            return fail(Cause::BadInput,
                        QObject::tr("\"%1\" is not an FX-LINK request. Give the command, the wait digit "
                                    "and the body, as text or in hex: WR0M000001. The station and the "
                                    "sum are added for you.")
                            .arg(text));
        return payload;
    }
    if (request &&
        (request->size() > pdu::maxSize || quint8(request->front()) == 0 || quint8(request->front()) > 0x7F))
        return fail(Cause::BadInput,
                    QObject::tr("A Modbus request starts with a function code from 01 to 7F, and has "
                                "253 bytes at most. The TCP header is added for you."));
    return request;
}

QString rawRequestMeaning(Protocol protocol, int unit, const QByteArray &request)
{
    const QByteArray bytes = protocol == Protocol::FxLink ? fx::request(unit, request, {.sum = false})
                                                          : QByteArray(pdu::headerSize, 0) + request;
    return frameMeaning({.protocol = protocol, .bytes = bytes});
}

bool mayChangeModule(Protocol protocol, const QByteArray &request)
{
    if (protocol == Protocol::FxLink)
        return !fx::returnsData(request);
    return request[0] > pdu::ReadInputRegisters && request[0] != pdu::ReadFile;
}

Task<Result<ProcedureResult>> sendRaw(Endpoint endpoint, QByteArray request, RawExchange *exchange)
{
    // An exception's bytes are not in the link's result, so they come from its log.
    endpoint.transcript = std::make_shared<QList<Frame>>();
    Task<Result<QByteArray>> sending =
        endpoint.connection != 0 ? endpoint.sendWrite(request) : endpoint.sendRead(request);
    const Result<QByteArray> reply = co_await sending;
    RawExchange seen;
    Change change{.what = QObject::tr("raw request"),
                  .after = request.toHex(' ').toUpper(),
                  .outcome = Outcome::Acknowledged};
    if (!reply) {
        seen.error = reply.error();
        change.fail(reply.error());
    }
    if (reply || reply.error().isAnswer()) {
        const Frame &last = endpoint.transcript->last();
        seen.reply = last.protocol == Protocol::FxLink ? last.bytes : last.bytes.mid(pdu::headerSize);
        seen.meaning = frameMeaning(last);
    }
    if (exchange)
        *exchange = seen;
    co_return ProcedureResult{{change}, {(seen.reply.toHex(' ').toUpper() + "  " + seen.meaning).trimmed()}};
}

} // namespace dam
