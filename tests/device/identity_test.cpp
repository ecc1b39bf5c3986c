#include "core/link/modbus_pdu.h"
#include "tests/support/devices.h"
#include "tests/support/pattern.h"
#include "tests/support/scripted_server.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

TEST(Identity, DetectsEachEepromUnknown)
{
    for (const QString &model : sim::EthernetModule::models())
        for (const QString records : {"bytes", "words"})
            for (const QString order : {"straight", "swapped"})
                for (const QString layout : {"factory", "later", "unrecognisable"}) {
                    const QString switches =
                        QString("record-numbers=%1 byte-order=%2 network-layout=%3 version-spacing=%4")
                            .arg(records, order, layout, layout == "later" ? "wide" : "single");
                    SCOPED_TRACE(qPrintable(model + ' ' + switches));
                    const auto module = startModule(model, switches, 258);
                    const Identity identity = deviceAt(module->target()).identity;
                    EXPECT_EQ(identity.model->name, model);
                    EXPECT_TRUE(identity.confirmed && identity.simulated && !identity.isInferred());
                    EXPECT_EQ(identity.version.firmware, "V6.20");
                    EXPECT_EQ(identity.version.id, "SIM0000258");
                    EXPECT_EQ(identity.mac(), "02:DA:00:00:01:02");
                    EXPECT_EQ(identity.eeprom.recordsCountBytes, records == "bytes");
                    EXPECT_EQ(identity.eeprom.bytesSwapped, order == "swapped");
                    EXPECT_TRUE(module->writes().isEmpty());
                    ASSERT_EQ(identity.storedNetwork.has_value(), layout != "unrecognisable");
                    if (const auto &stored = identity.storedNetwork) {
                        EXPECT_EQ(ipv4Text(stored->ip) + ' ' + ipv4Text(stored->mask) + ' ' +
                                      ipv4Text(stored->gateway),
                                  "127.0.0.1 255.255.255.0 127.0.0.254");
                        EXPECT_EQ(stored->modbusPort,
                                  layout == "later" ? std::optional(module->port()) : std::nullopt);
                        // A port of two equal bytes cannot show their order.
                        if (module->port() % 257 != 0) {
                            EXPECT_EQ(stored->httpPort.value_or(80), 80);
                        }
                    }
                }
}

TEST(Identity, ReadsTheVersionStringHoweverItIsSpaced)
{
    for (const char *text :
         {"DAM-E3070D V6.20 2006.09.01 ID:DAME123456", "DAM-E3070DV6.202006.09.01ID:DAME123456\xFF\xFF",
          " DAM-E3070D\tV6.20  2006.09.01 ID: DAME123456"}) {
        const VersionString version = parseVersionString(text);
        EXPECT_EQ((QStringList{version.model, version.firmware, version.date, version.id}.join('|')),
                  "DAM-E3070D|V6.20|2006.09.01|DAME123456");
    }
}

TEST(Identity, InfersAModelAndWritesOnlyOnceItIsConfirmed)
{
    for (const QString &model : sim::EthernetModule::models()) {
        for (const QString switches :
             {"version-name=misprinted", "file-access=refused", "file-access=silent"}) {
            // Only this manual prints the right name, and one model is enough to wait out silence with.
            if (switches.endsWith(model == "DAM-E3046" ? "misprinted" : "silent"))
                continue;
            SCOPED_TRACE(qPrintable(model + ' ' + switches));
            const auto module = startModule(model, switches);
            const Connection connection =
                connectionTo(module->target(), switches.endsWith("silent") ? 2 * impatientMs : patientMs);
            const Device device = valueOf(identifyAt(connection));
            EXPECT_EQ(device.model().name, model);
            EXPECT_TRUE(device.identity.isInferred());
            const QString write = model == "DAM-E3046" ? "range=cu50" : "watchdog.timeout_ms=900";
            EXPECT_EQ(writeTo(device, write).at(0).error.value().cause, Cause::Guard);
            EXPECT_TRUE(module->writes().isEmpty());
            if (!switches.endsWith("silent")) {
                EXPECT_EQ(outcomesOf(writeTo(valueOf(identifyAt(connection, {&device.model()})), write)),
                          "verified");
            }
        }
    }
}

TEST(Identity, LeavesAnUndetectedEepromAlone)
{
    const auto module = startModule("E3070D");
    module->setEeprom(0, 0x20, QByteArray(42, '\xFF'));
    const Device device = valueOf(identifyAt(connectionTo(module->target()), {&modelNamed("E3070D")}));
    EXPECT_EQ(outcomesOf(writeTo(device, "do0.power_on=on")), "not_sent");
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST(Identity, ADeviceThatAnswersEverythingOrNothingIsForeign)
{
    ScriptedServer nothing(ScriptedServer::refuse);
    EXPECT_EQ(causeOf(identifyAt(connectionTo(nothing.target()))), Cause::Foreign);
    EXPECT_EQ(causeOf(identifyAt(connectionTo(nothing.target()), {&modelNamed("E3025")})), Cause::WrongModel);

    const auto everything = startModule("E3025", "file-access=refused reserved=zero");
    const Connection connection = connectionTo(everything->target());
    EXPECT_EQ(causeOf(identifyAt(connection)), Cause::Foreign);
    const Identity named = valueOf(identifyAt(connection, {&modelNamed("E3025")})).identity;
    EXPECT_EQ(named.source, Identity::Source::User);
    EXPECT_TRUE(named.confirmed);
    EXPECT_FALSE(valueOf(identifyAt(connection, {&modelNamed("E3025"), false})).identity.confirmed);
}

TEST(Identity, TellsAnotherModelFromAnotherModule)
{
    const auto first = startModule("E3025", "", 1);
    const auto twin = startModule("E3025", "", 2);
    const auto mute = startModule("E3025", "file-access=refused", 3);
    const Result<Device> wrong = identifyAt(connectionTo(first->target()), {&modelNamed("E3046")});
    EXPECT_EQ(causeOf(wrong), Cause::WrongModel);
    EXPECT_THAT(messageOf(wrong), hasPattern("DAM-E3025.*DAM-E3046"));

    const Expectation same{.previous = deviceAt(first->target()).identity};
    EXPECT_TRUE(identifyAt(connectionTo(first->target()), same));
    EXPECT_EQ(causeOf(identifyAt(connectionTo(twin->target()), same)), Cause::OtherModule);
    EXPECT_EQ(causeOf(identifyAt(connectionTo(mute->target()), same)), Cause::OtherModule);
    EXPECT_EQ(
        causeOf(identifyAt(connectionTo(first->target()), {.previous = deviceAt(mute->target()).identity})),
        Cause::OtherModule);
}

TEST(Identity, ALostFirstReplyDoesNotMakeAModuleAStrangerLater)
{
    const auto module = startModule("E3025");
    module->setFaults(once(hex("14"), {.disconnect = true}));
    const Identity guessed = deviceAt(module->target()).identity;
    ASSERT_TRUE(guessed.isInferred());
    EXPECT_TRUE(
        valueOf(identifyAt(connectionTo(module->target()), {.previous = guessed})).identity.confirmed);
    const auto other = startModule("E3013");
    EXPECT_EQ(causeOf(identifyAt(connectionTo(other->target()), {.previous = guessed})), Cause::WrongModel);
}

TEST(Reading, AllPointsNeedNoWriteAndNoReservedAddress)
{
    for (const QString &model : sim::EthernetModule::models()) {
        const auto module = startModule(model);
        const Device device = deviceAt(module->target());
        const Points all = device.model().select(&PointSpec::isReadable);
        for (const auto &[point, sample] :
             valueOf(await(readPoints(device.endpoint, &device.model(), all)))) {
            EXPECT_TRUE(sample.hasValue()) << qPrintable(point->name);
            EXPECT_EQ(readFrom(device, point->name).value, sample.value) << qPrintable(point->name);
        }
        EXPECT_EQ(device.endpoint.link->counts(1).refused, 0);
        EXPECT_TRUE(module->writes().isEmpty());
    }
}

TEST(Reading, ARefusalCostsOnlyItsOwnPoints)
{
    const auto module = startModule("E3025");
    module->poke(40067, 2);
    module->poke(40068, 1);
    const Device device = deviceAt(module->target());
    module->setFaults(
        once(hex("01"), {.rewrite = [](const QByteArray &frame) { return ScriptedServer::refuse(frame); }}));
    const Points points = valueOf(parsePoints(device.model(), {"relay1", "di2.count"}));
    const Readings readings = valueOf(await(readPoints(device.endpoint, &device.model(), points)));
    EXPECT_EQ(readings[0].sample.quality, Quality::Invalid);
    EXPECT_TRUE(readings[0].sample.problem.contains("illegal data address"));
    EXPECT_EQ(readings[1].sample.value, Value(65538.0));
}

} // namespace
} // namespace dam::test
