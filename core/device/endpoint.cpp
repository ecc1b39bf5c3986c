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
Result<int> recordOf(const Channel &channel, Address address)
{
    const int byte = eepromByte(address);
    if (byte != 0 && !channel.eeprom.recordsCountBytes)
        return fail(Cause::Guard, QObject::tr("This module's way of numbering EEPROM records could not be "
                                              "detected, so its EEPROM is left alone."));
    return channel.eeprom.recordsCountBytes.value_or(false) ? byte : byte / 2;
}

Result<QByteArray> readRequest(const Channel &channel, Span span)
{
    if (span.first.area == Area::FxRelays)
        return fx::readWord();
    if (span.first.area != Area::Eeprom)
        return pdu::read(span);
    return recordOf(channel, span.first).map([&](int record) {
        return pdu::readFile(eepromFile(span.first), record, span.count);
    });
}

Result<QByteArray> writeRequest(const Channel &channel, Address first, const Words &values)
{
    if (first.area == Area::FxRelays)
        return fx::writeWord(values[0] & 0x00FF);
    if (first.area != Area::Eeprom)
        return pdu::write(first, values);
    if (!channel.eeprom.isKnown())
        return fail(Cause::Guard,
                    QObject::tr("This module's EEPROM record numbering and byte order could not "
                                "both be detected, so its EEPROM is not written."));
    return pdu::writeFile(eepromFile(first), *recordOf(channel, first), values);
}

Result<Words> fxWord(const QByteArray &data)
{
    if (data.size() != 4 || !std::ranges::all_of(data, [](char c) { return std::isxdigit(quint8(c)); }))
        return fail(Error{Cause::BadReply, QObject::tr("The reply's data is not four hex digits."), true});
    return Words{data.toUShort(nullptr, 16)};
}

} // namespace

Channel Channel::uncancellable() const
{
    Channel channel = *this;
    channel.stop = {};
    return channel;
}

Task<Result<QByteArray>> Channel::ask(const QByteArray &payload) const
{
    return link->send({unit, payload, priority, timeoutMs, std::nullopt, stop, transcript});
}

Task<Result<QByteArray>> Channel::tell(const QByteArray &payload) const
{
    return link->send({unit, payload, priority, timeoutMs, connection, stop, transcript});
}

Result<> checkReachable(const ModelSpec &model, const Target &target)
{
    if ((model.protocol == Protocol::FxLink) == target.isSerial())
        return {};
    return fail(Cause::BadInput,
                QObject::tr("A %1 cannot be at %2: its target has the form %3.")
                    .arg(model.name, target.toString(), target.isSerial() ? "HOST[:PORT]" : "PORT@STATION"));
}

std::shared_ptr<Link> makeLink(const Connection &connection)
{
    if (connection.target.isSerial())
        return makeShared<FxLink>(connection.target.serialPort, connection.serial);
    return makeShared<ModbusLink>(connection.target.host, connection.target.port);
}

Channel makeChannel(std::shared_ptr<Link> link, const Connection &connection)
{
    const int unit = connection.target.isSerial() ? connection.target.station : connection.unit;
    return {.link = std::move(link), .unit = unit, .timeoutMs = connection.timeoutMs};
}

Task<Result<QByteArray>> sendRead(Channel channel, QByteArray request)
{
    for (int tried = 1;; ++tried) {
        Result<QByteArray> reply = co_await channel.ask(request);
        const bool busy = !reply && reply.error().cause == Cause::Busy;
        if (tried >= (busy ? busyTries : !reply && reply.error().mayBeLasting() ? 2 : 1))
            co_return reply;
        if (busy)
            co_await channel.link->pause(firstBusyPauseMs << (tried - 1));
    }
}

Task<Result<Words>> readSpan(Channel channel, Span span)
{
    const Result<QByteArray> request = readRequest(channel, span);
    if (!request)
        co_return fail(request.error());
    const Result<QByteArray> reply = co_await sendRead(channel, *request);
    if (!reply)
        co_return fail(reply.error());
    if (span.first.area == Area::FxRelays)
        co_return fxWord(*reply);
    co_return pdu::values(*reply, span.count);
}

Task<Result<>> writeSpan(Channel channel, Address first, Words values)
{
    const Result<QByteArray> request = writeRequest(channel, first, values);
    if (!request)
        co_return fail(request.error());
    const Result<QByteArray> reply = co_await channel.tell(*request);
    co_return reply.map([](const QByteArray &) {});
}

} // namespace dam
