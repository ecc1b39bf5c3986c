#pragma once

#include "core/device/read.h"
#include "core/device/write.h"
#include "core/families/catalog.h"
#include "core/model/point_text.h"
#include "core/sim/ethernet_module.h"
#include "core/sim/serial_bus.h"
#include "tests/support/await.h"

// Simulated modules, and the client's way to them.
namespace dam::test {

// A timeout that no loaded machine reaches, and one for a test that must wait it out.
constexpr int patientMs = 15'000;
constexpr int impatientMs = 400;

inline QByteArray hex(const char *digits)
{
    return QByteArray::fromHex(digits);
}

inline const ModelSpec &modelNamed(QAnyStringView name)
{
    return *valueOf(findModel(name.toString()));
}

// From "switch=value switch=value", as docs/simulator.md lists them.
inline sim::Quirks quirksOf(const QString &switches)
{
    sim::Quirks quirks;
    for (const QString &each : switches.split(' ', Qt::SkipEmptyParts)) {
        if (!quirks.set(each.section('=', 0, 0), each.section('=', 1)))
            throw std::runtime_error("No switch " + each.toStdString());
    }
    return quirks;
}

// It listens on a free port, and its clock stands still.
inline std::unique_ptr<sim::EthernetModule> startModule(const QString &model, const QString &switches = {},
                                                        int serial = 1,
                                                        const QHostAddress &address = QHostAddress::LocalHost)
{
    auto module = sim::makeEthernetModule(modelNamed(model).name, serial, quirksOf(switches));
    module->clock().freeze();
    if (!module->listen(address))
        throw std::runtime_error(module->errorString().toStdString());
    return module;
}

inline std::unique_ptr<sim::SerialBus> startBus(const QList<int> &stations,
                                                const sim::StationSettings &settings = {})
{
    auto bus = std::make_unique<sim::SerialBus>();
    if (!bus->open())
        throw std::runtime_error("No serial line");
    for (const int station : stations)
        bus->addStation(station, settings);
    return bus;
}

// Hits the first request that holds these bytes at its start, or on a serial bus as its command.
inline sim::FaultHook once(const QByteArray &start, const sim::Fault &fault)
{
    return [=, spent = std::make_shared<bool>()](const QByteArray &request) {
        const bool hit =
            request.startsWith(start) || (request.mid(3, 2) == "FF" && request.mid(5).startsWith(start));
        return hit && !std::exchange(*spent, true) ? fault : sim::Fault();
    };
}

inline sim::FaultHook always(const sim::Fault &fault)
{
    return [fault](const QByteArray &) { return fault; };
}

// Calls `act` at the first request that starts with these bytes, and holds its reply back for a moment.
inline sim::FaultHook amid(const QByteArray &start, const std::function<void()> &act)
{
    return [act, first = once(start, {.delayMs = 500})](const QByteArray &request) {
        const sim::Fault fault = first(request);
        if (fault.delayMs > 0)
            act();
        return fault;
    };
}

inline QByteArray feedRequest()
{
    return hex("06 0202 55AA");
}

// Waits until the module has had so many more.
[[nodiscard]] inline bool getsFeeds(const sim::EthernetModule &module, int feeds)
{
    const qsizetype end = module.writes().count(feedRequest()) + feeds;
    return waitUntil([&] { return module.writes().count(feedRequest()) >= end; });
}

inline Connection connectionTo(const QString &target, int timeoutMs = patientMs)
{
    return {.target = valueOf(parseTarget(target)), .timeoutMs = timeoutMs};
}

inline Endpoint endpointTo(const Connection &connection)
{
    return makeEndpoint(makeLink(connection), connection);
}

inline Result<Device> identifyAt(const Connection &connection, const Expectation &expected = {})
{
    return await(identify(connection.target, endpointTo(connection), expected));
}

// From "name=value name=value".
inline Assumptions assumptionsOf(const QString &settings)
{
    Assumptions assumptions;
    for (const QString &each : settings.split(' ', Qt::SkipEmptyParts)) {
        if (!assumptions.set(each.section('=', 0, 0), each.section('=', 1)))
            throw std::runtime_error("No assumption " + each.toStdString());
    }
    return assumptions;
}

inline Device deviceAt(const QString &target, const QString &assume = {})
{
    Connection connection = connectionTo(target);
    connection.assume = assumptionsOf(assume);
    return valueOf(identifyAt(connection));
}

// From "relay1=on di1.clear_count".
inline Assignments assignmentsOf(const ModelSpec &model, const QString &arguments)
{
    return valueOf(parseAssignments(model, arguments.split(' ', Qt::SkipEmptyParts)));
}

inline WriteResults writeTo(const Device &device, const QString &arguments,
                            Grouping grouping = Grouping::OneByOne)
{
    return await(writePoints(device, assignmentsOf(device.model(), arguments), grouping));
}

inline Sample readFrom(const Device &device, const QString &point)
{
    return valueOf(await(readPoint(device.endpoint, &device.model(), &device.model().point(point))));
}

// "verified not_sent"
inline QString outcomesOf(const WriteResults &results)
{
    QStringList keys;
    for (const WriteResult &result : results)
        keys << outcomeKey(result.outcome);
    return keys.join(' ');
}

} // namespace dam::test
