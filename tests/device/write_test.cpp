#include "core/link/modbus_pdu.h"
#include "tests/support/devices.h"
#include "tests/support/scripted_server.h"

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace dam::test {
namespace {

TEST(Write, SendsTheLiteralRequestOnce)
{
    const char *const rows[][4] = {
        {"E3025", "relay3=on", "verified", "05 0002 FF00"},
        {"E3025", "relay5.safe=on", "verified", "05 0044 FF00"},
        {"E3025", "relay2.pulse=on", "verified", "06 0080 0002"},
        {"E3025", "watchdog.enabled=on", "verified", "06 0200 8001"},
        {"E3025", "watchdog.feed", "acknowledged", "06 0202 55AA"},
        {"E3025", "watchdog.ack_reboot", "acknowledged", "06 0200 0000"},
        {"E3013", "di16.clear_count", "acknowledged", "10 005E 0002 04 0000 0000"},
        {"E3046", "range=pt100:0..200", "verified", "06 0100 0023"},
        {"E3070D", "counter1.preset=0x12345678", "verified", "10 0316 0002 04 5678 1234"},
        {"E3070D", "counters.reset", "acknowledged", "06 032B 0001"},
        {"E3070D", "display.text=1.F", "verified", "10 0212 0005 0A 0000 0000 0000 0081 000F"},
        {"E3070D", "do1.power_on=on", "verified", "15 09 06 0002 00BC 0001 0002"}};
    for (const auto &[model, argument, outcome, request] : rows) {
        const auto module = startModule(model);
        EXPECT_EQ(outcomesOf(writeTo(deviceAt(module->target()), argument)), QString(outcome)) << argument;
        EXPECT_EQ(module->writes(), QByteArrayList{hex(request)}) << argument;
    }
}

// Every bit that a write can reach, as the simulator holds it.
Image writableCells(sim::EthernetModule &module)
{
    Image image;
    for (const PointSpec &point : modelNamed(module.model()).points) {
        for (int i = 0; point.isReadable() && point.kind != Kind::In && i < point.span().count; ++i) {
            const Address at = point.at + i;
            image[at] = at.area == Area::Eeprom ? pdu::wordAt(module.eeprom(eepromFile(at)), eepromByte(at))
                                                : module.peek(addressText(at).toInt());
        }
    }
    return image;
}

Value anyValue(const PointSpec &point)
{
    const auto below = [](qint64 end) { return *rc::gen::resize(100, rc::gen::inRange<qint64>(0, end)); };
    switch (point.encoding) {
    case Encoding::Bool:
        return below(2) == 1;
    case Encoding::Choice:
        return point.choices[below(qint64(point.choices.size()))].name;
    case Encoding::DisplayText:
        return valueOf(parseValue(point, QString::number(below(0x100000), 16) + '.'));
    case Encoding::Tenths:
        return double(below(51)) / 10;
    default:
        return point.min + double(below(qint64(point.max - point.min) + 1));
    }
}

TEST(Write, ChangesNoOtherPointsBits)
{
    rc::detail::TestParams parameters;
    parameters.seed = 20261;
    parameters.maxSuccess = 2;
    parameters.disableShrinking = true;
    for (const QString &model : sim::EthernetModule::models()) {
        const auto property = [&] {
            const auto module = startModule(model);
            const Device device = deviceAt(module->target());
            const Points writable =
                device.model().select([](const PointSpec &p) { return p.isWritable() && p.isReadable(); });
            // There and back, so that each point also meets neighbours that are set.
            Points points = writable;
            points.insert(points.end(), writable.rbegin(), writable.rend());
            for (const PointSpec *point : points) {
                Image before = writableCells(*module);
                const WriteResult result =
                    await(writePoints(device, {{point, anyValue(*point)}}, Grouping::OneByOne)).at(0);
                Image after = writableCells(*module);
                RC_LOG() << qPrintable(point->name) << ' ';
                RC_ASSERT(result.succeeded() || result.error.value_or(Error()).cause == Cause::Guard);
                for (Image *image : {&before, &after}) {
                    for (int i = 0; result.outcome != Outcome::NotSent && i < point->span().count; ++i)
                        (*image)[point->at + i] &= ~point->mask;
                    // Pulse trains and alarms move outputs by themselves.
                    for (const PointSpec &output : device.model().points) {
                        if (output.kind == Kind::Out &&
                            (point->name == output.name + ".pulse" ||
                             (output.name.startsWith("do") && point->kind == Kind::Setting)))
                            image->erase(output.at);
                    }
                }
                RC_ASSERT(before == after);
            }
        };
        const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata(), parameters);
        std::ostringstream report;
        rc::detail::printResultMessage(result, report);
        EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << qPrintable(model) << ": " << report.str();
    }
}

TEST(Write, HasAnOutcomeForEachFailureAndStopsThere)
{
    const auto refusal = [](const QByteArray &frame) { return ScriptedServer::refuse(frame); };
    const struct {
        const char *request;
        sim::Fault fault;
        QString outcomes;
        int writes;
    } rows[] = {{"05 0001", {.loseReply = true}, "verified unknown not_sent", 2},
                {"05 0001", {.loseRequest = true}, "verified unknown not_sent", 2},
                {"05 0001", {.disconnect = true}, "verified unknown not_sent", 2},
                {"05 0001", {.garbleAt = 10}, "verified unknown not_sent", 2},
                {"05 0001", {.rewrite = refusal}, "verified refused not_sent", 2},
                {"01 0001", {.disconnect = true}, "verified unknown not_sent", 2},
                {"01 0000", {.disconnect = true}, "not_sent not_sent not_sent", 0}};
    for (const auto &[request, fault, outcomes, writes] : rows) {
        const auto module = startModule("E3025");
        Device device = deviceAt(module->target());
        if (fault.loseReply || fault.loseRequest)
            device.endpoint.timeoutMs = 2 * impatientMs;
        module->setFaults(once(hex(request), fault));
        EXPECT_EQ(outcomesOf(writeTo(device, "relay1=on relay2=on relay3=on")), outcomes) << request;
        device.endpoint.timeoutMs = patientMs;
        EXPECT_EQ(readFrom(device, "relay3").value, Value(false));
        EXPECT_EQ(module->writes().size(), writes) << request;
    }
}

TEST(Write, ReportsWhatTheModuleHoldsInstead)
{
    const auto module = startModule("E3070D", "eeprom-writes=ignored");
    const WriteResults results = writeTo(deviceAt(module->target()), "do0.power_on=on do0=on");
    EXPECT_EQ(outcomesOf(results), "mismatch not_sent");
    EXPECT_EQ(results[0].after.value, Value(false));
}

TEST(Write, AGuardStopsAllBeforeTheFirst)
{
    const auto module = startModule("E3025");
    module->poke(40129, 2);
    const WriteResults results = writeTo(deviceAt(module->target()), "relay1=on relay2=on");
    EXPECT_EQ(outcomesOf(results), "not_sent not_sent");
    EXPECT_EQ(results[1].error.value().cause, Cause::Guard);
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST(Write, IsNeverSentOnAConnectionThatWasNotIdentified)
{
    const auto module = startModule("E3025");
    const Device device = deviceAt(module->target());
    ASSERT_TRUE(module->powerCycle());
    ASSERT_TRUE(waitUntil([&] { return !device.endpoint.link->isConnected(); }));
    EXPECT_EQ(outcomesOf(writeTo(device, "relay1=on")), "not_sent");
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST(Write, ChecksThatAClearWorked)
{
    const char *const rows[][4] = {{"", "di2.clear_count", "acknowledged", ""},
                                   {"count-clear=ignored", "di2.clear_count", "mismatch", "still 1000000"},
                                   {"count-clear=low-word", "di2.clear_count", "mismatch", "partly cleared"},
                                   {"", "di2.clear_latch", "acknowledged", ""},
                                   {"latch-clear=ignored", "di2.clear_latch", "mismatch", "still set"}};
    for (const auto &[switches, command, outcome, words] : rows) {
        const auto module = startModule("E3013", switches);
        module->poke(40130, 0x8003);
        module->poke(40131, 2);
        module->addPulses(2, 1'000'000);
        const WriteResults results = writeTo(deviceAt(module->target()), command);
        EXPECT_EQ(outcomesOf(results), QString(outcome)) << switches;
        EXPECT_THAT(results[0].error.value_or(Error()).message.toStdString(), testing::HasSubstr(words));
        EXPECT_EQ(module->peek(40130), 0x8003);
    }
}

TEST(Write, SaysThatALatchMayBeLeftOff)
{
    const auto module = startModule("E3013");
    module->poke(40130, 1);
    module->setFaults(once(hex("06"), {.disconnect = true}));
    const WriteResults results = writeTo(deviceAt(module->target()), "di1.clear_latch");
    EXPECT_EQ(outcomesOf(results), "unknown");
    EXPECT_TRUE(results[0].error->message.contains("di1.latch_enabled may still be off"));
}

TEST(Write, NeighbouringRelaysCanMoveTogether)
{
    const auto module = startModule("E3025");
    EXPECT_EQ(
        outcomesOf(writeTo(deviceAt(module->target()), "relay2=on relay3=off relay4=on", Grouping::Together)),
        "verified verified verified");
    EXPECT_EQ(module->writes(), QByteArrayList{hex("0F 0001 0003 01 05")});
}

TEST(Write, AStationGetsWordWritesOnlyByChoice)
{
    for (const bool wordWrite : {false, true}) {
        const auto bus = startBus({3}, {.quirks = quirksOf("output-lag=40")});
        bus->station(3)->setOutputs(0x80);
        bus->station(3)->setInputs(0xFF);
        Connection connection = connectionTo(bus->path() + "@3");
        connection.serial.wordWrite = wordWrite;
        EXPECT_EQ(outcomesOf(writeTo(valueOf(identifyAt(connection)), "out0=on out2=on", Grouping::Together)),
                  "verified verified");
        EXPECT_EQ(bus->station(3)->outputs(), 0x85);
        EXPECT_EQ(bus->writes().size(), wordWrite ? 1 : 2);
        EXPECT_EQ(bus->writes().at(0).mid(5).chopped(2), wordWrite ? "WW0M0000010085" : "BW0M0000011");
    }
}

TEST(Write, AStationsLostAckLeavesOneWrite)
{
    const auto bus = startBus({3});
    Device device = deviceAt(bus->path() + "@3");
    device.endpoint.timeoutMs = 2 * impatientMs;
    bus->setFaults(once("BW", {.loseReply = true}));
    EXPECT_EQ(outcomesOf(writeTo(device, "out6=on")), "unknown");
    EXPECT_EQ(readFrom(device, "out6").value, Value(true));
    EXPECT_EQ(bus->writes().size(), 1);
}

} // namespace
} // namespace dam::test
