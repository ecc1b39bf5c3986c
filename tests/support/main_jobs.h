#pragma once

#include "core/device/read.h"
#include "core/service/calibration/calibration.h"
#include "core/service/eeprom/store.h"
#include "core/service/network/network.h"
#include "tests/support/field.h"

// What an owner does with each kind of module, judged by the simulator's own state.
namespace dam::test {

struct Hardware {
    QString switches;
    QString assume;
};

// The program said that all was well, and it was not. A refusal is any other exception, with its reason.
struct SilentlyWrong : std::logic_error {
    using logic_error::logic_error;
};

inline void demand(bool holds, const char *what)
{
    if (!holds)
        throw SilentlyWrong(what);
}

// The user names the model, as the program asks where the module does not.
inline Device reach(const QString &target, const QString &model, const Hardware &hardware,
                    bool wordWrite = false)
{
    const bool waitsOutSilence = hardware.switches.contains("silent") || hardware.switches.contains("deaf");
    Connection connection = connectionTo(target, waitsOutSilence ? 3 * impatientMs : patientMs);
    connection.assume = assumptionsOf(hardware.assume);
    connection.serial.wordWrite = wordWrite;
    return valueOf(identifyAt(connection, {&modelNamed(model)}));
}

inline Device reach(const sim::EthernetModule &module, const Hardware &hardware)
{
    return reach(module.target(), module.model(), hardware);
}

inline void mustWrite(const Device &device, const QString &arguments, Grouping grouping = Grouping::OneByOne)
{
    for (const WriteResult &result : writeTo(device, arguments, grouping)) {
        if (!result.succeeded())
            throw std::runtime_error(result.error.value_or(Error()).message.toStdString());
    }
}

inline void mustFinish(const Result<ProcedureResult> &report)
{
    if (!report)
        throw std::runtime_error(messageOf(report));
    if (const Change *failure = report->failure())
        throw std::runtime_error((failure->error->message + ' ' + report->notes.join(' ')).toStdString());
}

inline void storeAndRestart(sim::EthernetModule &module, const Device &device)
{
    mustFinish(await(applyStore(device, valueOf(await(planStore(device))))));
    demand(module.powerCycle(), "it comes back");
}

inline void measureTemperatures(const Hardware &hardware)
{
    const auto module = startModule("E3046", hardware.switches);
    module->setTemperature(1, 23);
    module->setTemperature(6, -40);
    const auto check = [&](const Device &device) {
        demand(std::abs(toNumber(readFrom(device, "ch1").value).value_or(0) - 23) < 0.05,
               "a room reads 23 °C");
        demand(std::abs(toNumber(readFrom(device, "ch6").value).value_or(0) + 40) < 0.05,
               "a freezer reads -40 °C");
    };
    const Device device = reach(*module, hardware);
    check(device);
    mustWrite(device, "range=pt100:-100..100");
    check(device);
    demand(module->peek(40262) == module->peek(40257), "all six have the range");
    storeAndRestart(*module, device);
    const Device again = reach(*module, hardware);
    demand(readFrom(again, "range").value == Value(QString("pt100:-100..100")), "the range is stored");
    check(again);
}

inline void calibrate(const Hardware &hardware)
{
    const auto module = startModule("E3046", hardware.switches);
    const quint16 protection = module->peek(432769);
    const Device device = reach(*module, hardware);
    const quint32 raw = readFrom(device, "ch1").raw.value_or(0);
    mustFinish(await(applyCalibration(
        device, valueOf(planCalibration(valueOf(await(readCalibration(device))), {100.0, 1.25}, true)))));
    demand(module->peek(432769) == protection, "the protection is put back");
    demand(module->powerCycle() && std::abs(module->peek(30257) - (raw * 1.25 + 100)) < 2, "the factors act");
}

inline void changeAddress(const Hardware &hardware)
{
    const auto module = startAt(80, "E3013", hardware.switches);
    const Device device = reach(*module, hardware);
    mustFinish(await(applyNetwork(device, valueOf(await(planMove(device, {.ip = ipAt(7)}))))));
    demand(module->powerCycle() && module->address() == QHostAddress(ipAt(7)), "it has the new address");
    demand(reach(*module, hardware).identity.mac() == "02:DA:00:00:00:01", "its MAC is known");
}

inline void operateRelays(const Hardware &hardware)
{
    const auto module = startModule("E3025", hardware.switches);
    const Device device = reach(*module, hardware);
    module->setInput(5, true);
    const Readings inputs =
        valueOf(await(readPoints(device.endpoint, &device.model(), device.model().match("di?"))));
    demand(inputs[4].sample.value == Value(true) && inputs[0].sample.value == Value(false),
           "the inputs are read");
    mustWrite(device, "relay2=on relay3.safe=on");
    demand(module->peek(2) == 1, "the relay closes");
    storeAndRestart(*module, device);
    demand(module->peek(67) == 1, "the safe state is stored");
}

inline void clearInputs(const Hardware &hardware)
{
    const auto module = startModule("E3013", hardware.switches);
    const Device device = reach(*module, hardware);
    mustWrite(device, "di2.count_enabled=on di2.latch_enabled=on");
    module->addPulses(2, 700'000);
    mustWrite(device, "di2.clear_count di2.clear_latch");
    demand(module->peek(40067) + module->peek(40068) + module->peek(10034) == 0,
           "the count and the latch are clear");
}

// What the program says that the watchdog will do is what it does.
inline void superviseWatchdog(const Hardware &hardware)
{
    const auto module = startModule("E3025", hardware.switches);
    const Device device = reach(*module, hardware);
    mustWrite(device, "relay1.safe=on watchdog.ack_reboot");
    const Assignments enable = assignmentsOf(device.model(), "watchdog.timeout_ms=2000 watchdog.enabled=on");
    const QString promise =
        unfedWatchdogWarning(await(checkWrites(device, enable))->before, enable).join(' ');
    mustWrite(device, "watchdog.timeout_ms=2000 watchdog.enabled=on");
    module->clock().advance(1900);
    demand(readFrom(device, "watchdog.tripped").value == Value(false), "it does not trip early");
    module->clock().advance(promise.contains("any request") ? 2100 : 200);
    demand((module->peek(40513) & 2) != 0, "it trips in time");
    demand(promise.contains("relay1 closes") == (module->peek(1) == 1), "the relay does as was said");
    demand((module->peek(40513) & 0x8000) == 0, "the reboot is acknowledged");

    const Assignments clear = assignmentsOf(device.model(), "watchdog.clear");
    const QString warning = await(checkWrites(device, clear))->plan.warnings.join(' ');
    await(writePoints(device, clear, Grouping::OneByOne));
    demand(waitUntil([&] { return (module->peek(40513) & 2) == 0; }), "the trip is cleared");
    demand(warning.contains("This restarts") == ((module->peek(40513) & 0x8000) != 0),
           "a restart is announced");
}

inline void countAndMeasure(const Hardware &hardware)
{
    const auto module = startModule("E3070D", hardware.switches);
    const Device device = reach(*module, hardware);
    module->setFrequency(1, 1230);
    for (const char *gate : {"0.1s", "1s"}) {
        mustWrite(device,
                  QString("counter1.mode=frequency counter1.frequency_enabled=on counter1.gate_time=") +
                      gate);
        module->clock().advance(2000);
        demand(readFrom(device, "counter1.value").value == Value(1230.0), "the frequency is in Hz");
    }
    mustWrite(device, "counter0.preset=100 counter0.reset alarm.limit0=500 counter0.alarm_enabled=on "
                      "counter0.count_enabled=on");
    demand(device.model().point("counter0.preset").help.contains("loads 0") == (module->peek(40793) == 0),
           "a reset loads what is said");
    const bool weSwitch = writeTo(device, "do1=on").front().succeeded();
    demand(await(writeSpan(device.endpoint, modbus(40810), {2})).has_value(), "a bare write is answered");
    demand(weSwitch == (module->peek(40810) == 2), "a free output is switched if it can be");
}

inline void operateStation(const Hardware &hardware)
{
    const auto bus = startBus({3}, {.quirks = quirksOf(hardware.switches)});
    sim::Station &station = *bus->station(3);
    const Device device = reach(bus->path() + "@3", "3708", hardware, true);
    station.setInputs(0x01);
    demand(readFrom(device, "in0").value == Value(true) && readFrom(device, "out0").value == Value(false),
           "input 0 is an input");
    mustWrite(device, "out6=on");
    demand(station.outputs() == 0x40, "output 6 conducts");
    mustWrite(device, "out0=on out1=on", Grouping::Together);
    demand(station.outputs() == 0x43, "one frame switches two outputs");
}

} // namespace dam::test
