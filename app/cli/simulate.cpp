#include "app/cli/console.h"
#include "app/cli/module.h"
#include "core/base/platform/platform.h"
#include "core/families/catalog.h"
#include "core/link/worker.h"
#include "core/sim/rack.h"

#include <QJsonArray>
#include <QJsonObject>

#include <iostream>
#include <thread>

namespace dam::cli {
namespace {

sim::Quirks quirksFrom(const QStringList &settings)
{
    sim::Quirks quirks;
    for (const QString &setting : settings) {
        if (!quirks.set(setting.section('=', 0, 0), setting.section('=', 1)))
            badArguments(
                QString("\"%1\" is not a switch with one of its values. See: damctl simulate --switches")
                    .arg(setting));
    }
    return quirks;
}

void printSwitches()
{
    QList<QStringList> rows{{"SWITCH", "VALUES (the first is the default)", "MEANING"}};
    for (const sim::Quirks::Switch &each : sim::Quirks::switches())
        rows.append({each.name, each.values.join(", "), each.meaning});
    printTable(rows);
}

// The thread is left to the end of the program, as nothing can interrupt its read.
void operateFromInput(sim::Rack *rack, QObject *context)
{
    const auto take = callbackHere(context, [rack](const QString &line) {
        if (!line.isEmpty() && !rack->operate(line.section(' ', 0, 0), line.section(' ', 1)))
            complain(QString("\"%1\" is not a target with one of its signals, such as: TARGET input 3 on")
                         .arg(line));
    });
    std::thread([take] {
        for (std::string line; std::getline(std::cin, line);)
            take(QString::fromStdString(line).simplified());
    }).detach();
}

Task<int> runSimulate(Arguments arguments)
{
    if (arguments.has("--switches")) {
        printSwitches();
        co_return Done;
    }
    sim::Rack::Options options;
    for (const QString &name : arguments.list("MODEL"))
        options.models << must(findModel(name))->name;
    options.port = quint16(arguments.integer("--port", 0, 65535, 0));
    options.count = arguments.integer("--count", 1, sim::Rack::maxCount, 1);
    if (arguments.has("--address"))
        options.address = QHostAddress(arguments.text("--address")).toIPv4Address();
    if (options.address == 0U)
        badArguments("--address takes an address such as 127.0.0.11.");
    options.quirks = quirksFrom(arguments.list("--set"));
    const SerialSettings serial = connectionFrom(arguments).serial;
    options.station = {serial.baud, serial.format, serial.sum};
    sim::Rack rack;
    if (!rack.start(options))
        badArguments(rack.errorString());

    // Before the targets are out, so that whoever has them can stop us cleanly.
    Promise<int> ending;
    QObject context;
    onEndRequest(&context, [&] { ending.set(Done); });
    if (arguments.has("--still")) {
        rack.holdStill();
        operateFromInput(&rack, &context);
    }

    QJsonArray json;
    QList<QStringList> rows;
    for (const auto &[model, target] : rack.entries()) {
        json << QJsonObject{{"model", model}, {"target", target}, {"simulated", true}};
        rows.append({model, target, "(simulated)"});
    }
    if (arguments.json())
        printJson(json);
    else
        printTable(rows);
    note("Running until Ctrl-C. In another terminal, try: damctl read " + rack.entries().first().target);
    co_return co_await ending.wait();
}

} // namespace

Command simulateCommand()
{
    return {"simulate",
            "Run simulated modules on this computer, and print their targets",
            {{"MODEL", Parameter::Many, "The models to run (all five)"},
             {"--port", Parameter::One, "The first of consecutive TCP ports (any free ones)", "N"},
             {"--address", Parameter::One,
              "The first of consecutive addresses in 127.0.0.0/8, which then share one port", "A"},
             {"--count", Parameter::One, "How many of each model (1)", "N"},
             {"--set", Parameter::Many, "Choose a hardware behaviour that the manuals do not specify",
              "SWITCH=VALUE"},
             {"--still", Parameter::Flag,
              "Signals move only by lines on standard input: TARGET input N on|off, or pulses, frequency or "
              "temperature N NUMBER"},
             {"--switches", Parameter::Flag, "List the switches for --set"}},
            runSimulate};
}

} // namespace dam::cli
