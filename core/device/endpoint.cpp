#include "core/device/endpoint.h"

#include "core/link/fx_link.h"
#include "core/link/modbus_link.h"
#include "core/link/modbus_pdu.h"

#include <cctype>

namespace dam {
namespace {

constexpr int busyTries = 5;
constexpr int firstBusyPauseMs = 25; // and twice as long each time

// Record 0 is the same in either numbering.
Result<int> recordOf(const Endpoint &endpoint, Address address)
{
    const int byte = eepromByte(address);
    if (byte != 0 && !endpoint.eeprom.recordsCountBytes)
        return fail(Cause::Guard, QObject::tr("This module's EEPROM record numbering could not be detected, "
                                              "so its EEPROM is not accessed."));
    return endpoint.eeprom.recordsCountBytes.value_or(false) ? byte : byte / 2;
}

Result<QByteArray> readRequest(const Endpoint &endpoint, Span span)
{
    if (span.first.area == Area::FxRelays)
        return fx::readWord();
    if (span.first.area != Area::Eeprom)
        return pdu::read(span);
    return recordOf(endpoint, span.first).map([&](int record) {
        return pdu::readFile(eepromFile(span.first), record, span.count);
    });
}

Result<QByteArray> writeRequest(const Endpoint &endpoint, Address first, const Words &values)
{
    if (first.area == Area::FxRelays)
        return fx::writeWord(values[0] & (endpoint.assume.is(Guess::Halves, "inputs-low") ? 0xFF00 : 0x00FF),
                             endpoint.assume.is(Guess::WordWrite, "short"));
    if (first.area != Area::Eeprom)
        return pdu::write(first, values);
    if (!endpoint.eeprom.isKnown())
        return fail(Cause::Guard,
                    QObject::tr("This module's EEPROM record numbering and byte order could not "
                                "both be detected, so its EEPROM is not written."));
    return pdu::writeFile(eepromFile(first), *recordOf(endpoint, first), values);
}

Result<Words> fxWord(const QByteArray &data)
{
    if (data.size() != 4 || !std::ranges::all_of(data, [](char c) { return std::isxdigit(quint8(c)); }))
        return fail(Error{Cause::BadReply, QObject::tr("The reply's data is not four hex digits."), true});
    return Words{data.toUShort(nullptr, 16)};
}

int quietMsOf(const Assumptions &assume)
{
    constexpr int marginMs = 10;
    return assume.contains(Guess::DeafAfterReply) ? assume[Guess::DeafAfterReply].toInt() + marginMs : 0;
}

} // namespace

Endpoint Endpoint::uncancellable() const
{
    Endpoint endpoint = *this;
    endpoint.stop = {};
    return endpoint;
}

Task<Result<QByteArray>> Endpoint::sendRead(const QByteArray &payload) const
{
    return link->send(
        {unit, payload, priority, timeoutMs, std::nullopt, stop, transcript, quietMsOf(assume)});
}

Task<Result<QByteArray>> Endpoint::sendWrite(const QByteArray &payload) const
{
    return link->send({unit, payload, priority, timeoutMs, connection, stop, transcript, quietMsOf(assume)});
}

Result<> checkReachable(const ModelSpec &model, const Target &target)
{
    if ((model.protocol == Protocol::FxLink) == target.isSerial())
        return {};
    return fail(Cause::BadInput,
                QObject::tr("A %1 cannot be at %2: its target has the form %3.")
                    .arg(model.name, target.toString(), target.isSerial() ? "HOST[:PORT]" : "PORT@STATION"));
}

Connection Connection::forKnocking() const
{
    Connection brisk = *this;
    brisk.leastConnectMs = 0;
    return brisk;
}

Connection Connection::forOneTry() const
{
    constexpr int afterOneRepeatMs = 1500; // the system repeats a SYN or an ARP request after a second
    Connection patient = *this;
    patient.leastConnectMs = std::max(leastConnectMs, afterOneRepeatMs);
    return patient;
}

std::shared_ptr<Link> makeLink(const Connection &connection)
{
    const Target &target = connection.target;
    std::shared_ptr<Link> link;
    if (target.isSerial())
        link = makeShared<FxLink>(target.serialPort, connection.serial);
    else
        link = makeShared<ModbusLink>(target.host, target.port, connection.leastConnectMs);
    link->setObjectName(target.isSerial() ? target.serialPort : target.toString());
    return link;
}

Endpoint makeEndpoint(std::shared_ptr<Link> link, const Connection &connection)
{
    const int unit = connection.target.isSerial() ? connection.target.station : connection.unit;
    return {.link = std::move(link),
            .unit = unit,
            .timeoutMs = connection.timeoutMs,
            .assume = connection.assume};
}

Task<Result<QByteArray>> readRetrying(Endpoint endpoint, QByteArray request)
{
    for (int tried = 1;; ++tried) {
        Result<QByteArray> reply = co_await endpoint.sendRead(request);
        const bool busy = !reply && reply.error().cause == Cause::Busy;
        if (tried >= (busy ? busyTries : !reply && reply.error().mayBeLasting() ? 2 : 1))
            co_return reply;
        if (busy)
            co_await endpoint.link->pause(firstBusyPauseMs << (tried - 1));
    }
}

Task<Result<Words>> readSpan(Endpoint endpoint, Span span)
{
    const Result<QByteArray> request = readRequest(endpoint, span);
    if (!request)
        co_return fail(request.error());
    const Result<QByteArray> reply = co_await readRetrying(endpoint, *request);
    if (!reply)
        co_return fail(reply.error());
    if (span.first.area == Area::FxRelays)
        co_return fxWord(*reply);
    co_return pdu::values(*reply, span.count);
}

Task<Result<>> writeSpan(Endpoint endpoint, Address first, Words values)
{
    const Result<QByteArray> request = writeRequest(endpoint, first, values);
    if (!request)
        co_return fail(request.error());
    const Result<QByteArray> reply = co_await endpoint.sendWrite(*request);
    co_return reply.map([](const QByteArray &) {});
}

} // namespace dam
