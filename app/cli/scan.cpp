#include "app/cli/adapter.h"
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

// What the workspace calls the module with this MAC, or else at this place.
QString knownAs(const WorkspaceData &workspace, const Sighting &seen)
{
    const Target &target = seen.connection.target;
    for (const ModuleConfig &module : workspace.modules) {
        const Target &had = module.connection.target;
        if (!module.demo && (seen.mac().isEmpty() ? had.isSameAs(target) : module.mac == seen.mac()))
            return module.name;
    }
    return {};
}

QString hostLine(const Sighting &seen, const QString &name)
{
    QStringList parts{seen.identity ? foundLine({seen.connection, *seen.identity})
                                    : seen.connection.target.toString().leftJustified(21),
                      seen.identity ? QString() : seen.mac(), seen.identity ? QString() : seen.conduct(),
                      name.isEmpty() ? QString() : QString("\"%1\" of the workspace").arg(name)};
    parts.removeAll(QString());
    return parts.join("  ");
}

QJsonObject hostJson(const Sighting &seen, const QString &name)
{
    QJsonObject json = seen.identity
                           ? infoJson(seen.connection, *seen.identity)
                           : rowJson({"target", "model", "mac", "problem"},
                                     {seen.connection.target.toString(), {}, seen.mac(), seen.conduct()});
    if (!name.isEmpty())
        json["name"] = name;
    return json;
}

NetworkSweep networkSweep(const Arguments &arguments)
{
    if (arguments.has("--stations") || arguments.has("--all-settings"))
        badArguments("--stations and --all-settings need --serial PORT.");
    if (!arguments.has("RANGE")) {
        QStringList ranges;
        for (const Adapter &adapter : localAdapters()) {
            for (const Subnet own : adapter.addresses)
                ranges << QString("%1 (%2)").arg(own.range(), adapter.name);
        }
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
    const WorkspaceData workspace = workspaceFrom(arguments);
    CommandEngine engine(arguments);
    // Stations are tried in order and slowly, and so are printed as they come. Addresses answer in any order.
    const bool printsAtOnce = arguments.has("--serial") && !arguments.json();
    std::map<std::pair<quint32, int>, Sighting> inOrder;
    int found = 0;
    const auto take = [&](const Sighting &seen) {
        const Target &target = seen.connection.target;
        found += seen.identity.has_value();
        if (printsAtOnce)
            print(hostLine(seen, knownAs(workspace, seen)));
        else
            inOrder[{parseIpv4(target.host).value_or(0), target.station}] = seen;
    };
    ScanListener listener{.sighted = callbackHere(engine.context(), take), .waiting = noteWaits(engine)};
    listener.found =
        callbackHere(engine.context(), [&](const Found &each) { take({each.connection, each.identity}); });
    listener.progress = callbackHere(engine.context(), [&](int done, int total, int secondsLeft) {
        showProgress(QString("%1 of %2 tried, %3 found, about %4 left")
                         .arg(done)
                         .arg(total)
                         .arg(found)
                         .arg(durationText(secondsLeft)));
    });
    if (arguments.has("--trace"))
        listener.frame = callbackHere(engine.context(), [](const Frame &frame, const QString &where) {
            note(frameLine(frame, where));
        });

    Task<Result<QString>> scanning = engine.run(
        [&, stop = engine.interruption()](Engine &) { return runScan(sweep, listener, {}, stop); });
    const Result<QString> summary = co_await scanning;
    QJsonArray json;
    for (const auto &[order, seen] : inOrder) {
        const QString name = knownAs(workspace, seen);
        if (!seen.identity && !arguments.has("--all-hosts"))
            note(hostLine(seen, name));
        else if (arguments.json())
            json << hostJson(seen, name);
        else
            print(hostLine(seen, name));
    }
    note(must(summary));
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
             {"--all-hosts", Parameter::Flag, "Put hosts that did not answer Modbus into the output too"},
             {"--serial", Parameter::One, "Look for RS-485 stations on this port instead", "PORT"},
             {"--stations", Parameter::One, "The stations to try (0-31)", "LIST"},
             {"--all-settings", Parameter::Flag, "Try every speed, framing, format and sum setting"}},
            scanAndPrint};
}

} // namespace dam::cli
