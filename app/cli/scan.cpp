#include "app/cli/command_engine.h"
#include "app/cli/console.h"
#include "app/cli/json.h"
#include "app/cli/module.h"
#include "core/device/address_range.h"
#include "core/device/run_scan.h"
#include "core/link/frame_text.h"
#include "core/model/point_text.h"

namespace dam::cli {
namespace {

QString foundLine(const Found &found)
{
    const Identity &identity = found.identity;
    QStringList parts{found.connection.target.toString().leftJustified(21),
                      identity.model            ? identity.model->name.leftJustified(10)
                      : identity.fits.isEmpty() ? "foreign Modbus device"
                                                : identity.fits.join(" or ") + '?',
                      found.connection.target.isSerial() ? found.connection.serial.toString() : QString(),
                      identity.version.firmware,
                      identity.version.id,
                      identity.mac(),
                      identity.isInferred() ? "(inferred)" : "",
                      identity.simulated ? "(simulated)" : ""};
    parts.removeAll(QString());
    return parts.join("  ");
}

NetworkSweep networkSweep(const Arguments &arguments)
{
    if (arguments.has("--stations") || arguments.has("--all-settings"))
        badArguments("--stations and --all-settings go with --serial PORT.");
    if (!arguments.has("RANGE")) {
        QStringList ranges;
        for (const Adapter &adapter : localAdapters())
            ranges << QString("%1 (%2)").arg(adapter.range(), adapter.name);
        badArguments("Name a range such as 10.0.0.0/24, or a port with --serial." +
                     (ranges.isEmpty() ? QString() : " This computer is on " + ranges.join(", ") + '.'));
    }
    NetworkSweep network{arguments.list("RANGE").join(", "), must(parseRanges(arguments.list("RANGE"))),
                         connectionFrom(arguments)};
    network.connection.target.port = quint16(arguments.integer("--port", 1, 65535, modbusPort));
    return network;
}

SerialSweep serialSweep(const Arguments &arguments)
{
    if (arguments.has("RANGE") || arguments.has("--port") || arguments.text("--serial").isEmpty())
        badArguments("Scan either a range or a named serial port, not both at once.");
    SerialSweep serial{connectionFrom(arguments), must(parseStations(arguments.text("--stations", "0-31"))),
                       arguments.has("--all-settings")};
    serial.connection.target.serialPort = arguments.text("--serial");
    if (serial.allSettings)
        note(QString("Trying %1 settings, the likeliest first. This takes up to %2; Ctrl-C stops early.")
                 .arg(serial.settings().size())
                 .arg(durationText(serial.estimateSeconds())));
    return serial;
}

Task<int> scanAndPrint(Arguments arguments)
{
    const Sweep sweep =
        arguments.has("--serial") ? Sweep(serialSweep(arguments)) : Sweep(networkSweep(arguments));
    CommandEngine engine(arguments);
    std::map<std::pair<quint32, int>, QJsonObject> inOrder;
    ScanListener listener;
    listener.found = callbackHere(engine.context(), [&](const Found &found) {
        const Target &target = found.connection.target;
        inOrder[{parseIpv4(target.host).value_or(0), target.station}] =
            infoJson(found.connection, found.identity);
        if (!arguments.json())
            print(foundLine(found));
    });
    listener.progress = callbackHere(engine.context(), [](int done, int total, int secondsLeft) {
        showProgress(
            QString("%1 of %2 tried, about %3 left").arg(done).arg(total).arg(durationText(secondsLeft)));
    });
    if (arguments.has("--trace"))
        listener.frame = callbackHere(engine.context(), [](const Frame &frame, const QString &where) {
            note(frameLine(frame, where));
        });

    Task<Result<QString>> scanning = engine.run(
        [&, stop = engine.interruption()](Engine &) { return runScan(sweep, listener, {}, stop); });
    const Result<QString> summary = co_await scanning;
    note(must(summary));
    QJsonArray json;
    for (const auto &[order, info] : inOrder)
        json << info;
    if (arguments.json())
        printJson(json);
    co_return Done;
}

} // namespace

Command scanCommand()
{
    return {"scan",
            "Find modules in address ranges, or stations on a serial port",
            {{"RANGE", Parameter::Many, "10.0.0.0/24, 10.0.0.5-10.0.0.20 or one address"},
             {"--port", Parameter::One, "The Modbus TCP port (502)", "N"},
             {"--serial", Parameter::One, "Look for RS-485 stations on this port instead", "PORT"},
             {"--stations", Parameter::One, "The stations to try (0-31)", "LIST"},
             {"--all-settings", Parameter::Flag, "Try every speed, framing, format and sum setting"}},
            scanAndPrint};
}

} // namespace dam::cli
