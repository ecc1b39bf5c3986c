#include "core/device/read.h"
#include "core/service/doctor/known_inputs.h"
#include "core/service/doctor/trials.h"
#include "tests/support/devices.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

QString settled(const Observations &observations)
{
    QStringList texts;
    for (const auto &[guess, value, evidence] : observations) {
        if (!value.isEmpty())
            texts << Assumption{guess, value}.text();
    }
    return texts.join(' ');
}

KnownTemperature knownOn(sim::EthernetModule &module, double celsius)
{
    module.setTemperature(1, celsius);
    const Device device = deviceAt(module.target());
    return {"", std::get<QString>(readFrom(device, "range").value), *readFrom(device, "ch1").raw, celsius};
}

TEST(GuidedTemperature, ResistancesAreThoseOfTheStandardsTable)
{
    for (const auto &[ohms, celsius] : {std::pair{100.0, 0}, {138.51, 100}, {60.26, -100}, {313.71, 600}})
        EXPECT_NEAR(pt100Celsius(ohms).value_or(-999), celsius, 0.02);
    EXPECT_FALSE(pt100Celsius(1000));
}

TEST(GuidedTemperature, ARoomTellsEveryScaleAndNeverTheWrongOne)
{
    for (const QString &scale : specOf(Guess::RawScale).values) {
        for (const QString &top : specOf(Guess::Pt100Top).values) {
            const QString both = "raw-scale=" + scale + " pt100-top=" + top;
            const auto module = startModule("E3046", both);
            const bool topShows = scale == "span" || scale == "signed";
            KnownTemperature room = knownOn(*module, 23);
            room.celsius = 21; // the user's thermometer
            EXPECT_EQ(settled(judgeTemperatures(modelNamed("E3046"), {room})),
                      topShows ? both : both.section(' ', 0, 0));
            // Three of the scales read 0 at 0 °C.
            EXPECT_EQ(settled(judgeTemperatures(modelNamed("E3046"), {knownOn(*module, 0)})),
                      scale == "span" ? both : "");
            // From 0 to 600 °C a step of the span is nearly a hundredth.
            module->poke(40257, 0x24);
            EXPECT_EQ(settled(judgeTemperatures(modelNamed("E3046"),
                                                {knownOn(*module, 23), knownOn(*module, 100)})),
                      both.section(' ', 0, 0));
            for (const int code : {0x21, 0x22, 0x23, 0x40, 0x42}) {
                module->poke(40257, code);
                EXPECT_EQ(settled(judgeTemperatures(modelNamed("E3046"), {knownOn(*module, 23)})),
                          both.section(' ', 0, 0));
            }
        }
    }
}

TEST(GuidedTemperature, AnOpenWireSettlesNothing)
{
    const Observations found = judgeTemperatures(modelNamed("E3046"), {{"", "pt100:-200..600", 65535, 23}});
    EXPECT_EQ(settled(found), "");
    EXPECT_THAT(found.first().evidence.toStdString(), HasSubstr("Check the wiring"));
}

TEST(GuidedHalves, OnlyInputZeroTells)
{
    EXPECT_EQ(judgeHalves(0x0001, 0x0101)->value, "outputs-low");
    EXPECT_EQ(judgeHalves(0x0101, 0x0100)->value, "inputs-low");
    EXPECT_FALSE(judgeHalves(0, 0x0200));
    EXPECT_EQ(judgeHalves(0, 0x0101)->value, "");
}

// Its clock moves with each request, so that a slow computer does not starve it of them.
std::unique_ptr<sim::EthernetModule> startInService(const QString &switches)
{
    auto module = sim::makeEthernetModule("DAM-E3025", 1, quirksOf(switches));
    if (switches.contains("any-request")) {
        module->clock().freeze();
        module->setFaults([clock = &module->clock()](const QByteArray &) {
            clock->advance(50);
            return sim::Fault();
        });
    }
    EXPECT_TRUE(module->listen());
    for (const auto &[address, value] : {std::pair{1, 1}, {66, 1}, {40131, 5}, {40514, 7}})
        module->poke(address, value);
    return module;
}

void expectAsInService(sim::EthernetModule &module)
{
    for (const auto &[address, value] : {std::pair{1, 1}, {2, 0}, {66, 1}, {40131, 5}, {40514, 7}})
        EXPECT_EQ(module.peek(address), value) << address;
    EXPECT_EQ(module.peek(40513) & 3, 0);
}

using GuidedWatchdog = testing::TestWithParam<const char *>;

TEST_P(GuidedWatchdog, FindsHowItWorksAndPutsAllBack)
{
    const auto module = startInService(GetParam());
    const auto seen = std::make_shared<Observations>();
    const ProcedureResult report = valueOf(await(tryWatchdog(seen, deviceAt(module->target()))));
    Assumptions truth =
        assumptionsOf("watchdog-unit=ms watchdog-feed=feed watchdog-trip=safe watchdog-reset=clears");
    truth.insert(assumptionsOf(GetParam()));
    EXPECT_EQ(settled(*seen), truth.texts().join(' '));
    EXPECT_EQ(report.notes, QStringList());
    expectAsInService(*module);
}

INSTANTIATE_TEST_SUITE_P(Simulator, GuidedWatchdog,
                         testing::Values("watchdog-unit=ms", "watchdog-unit=s", "watchdog-feed=any-request",
                                         "watchdog-trip=hold", "watchdog-reset=restarts"));

TEST(GuidedWatchdogCutShort, PutsAllBackAfterACancelOrALostConnection)
{
    for (const bool cancels : {true, false}) {
        const auto module = startInService("");
        std::stop_source stop;
        Device device = deviceAt(module->target());
        device.endpoint.stop = stop.get_token();
        bool spent = false;
        module->setFaults([&](const QByteArray &) {
            if ((module->peek(40513) & 1) == 0 || std::exchange(spent, true))
                return sim::Fault();
            if (cancels)
                stop.request_stop();
            return sim::Fault{.disconnect = !cancels};
        });
        const ProcedureResult report = valueOf(await(tryWatchdog(std::make_shared<Observations>(), device)));
        EXPECT_FALSE(report.needsRepair) << qPrintable(report.notes.join(" "));
        expectAsInService(*module);
    }
}

TEST(GuidedWatchdogAmidAPlc, LeavesItsSettingsAloneAndOutlastsAPassingFault)
{
    const auto module = startInService("");
    int readsSinceTrip = 0;
    module->setFaults([&](const QByteArray &request) {
        if ((module->peek(40513) & 2) == 0)
            return sim::Fault();
        module->poke(40130, 3);
        return sim::Fault{.exception = quint8(request.startsWith(1) && ++readsSinceTrip == 4 ? 11 : 0)};
    });
    EXPECT_FALSE(valueOf(await(tryWatchdog(std::make_shared<Observations>(), deviceAt(module->target()))))
                     .needsRepair);
    expectAsInService(*module);
    EXPECT_EQ(module->peek(40130), 3);
}

TEST(GuidedWatchdogInUse, IsLeftAlone)
{
    const auto module = startModule("E3025");
    module->poke(40513, 1);
    EXPECT_EQ(causeOf(await(tryWatchdog(std::make_shared<Observations>(), deviceAt(module->target())))),
              Cause::Guard);
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST(GuidedFrequency, FindsTheUnitAndPutsTheCounterBack)
{
    for (const char *switches : {"frequency=hertz", "frequency=per-gate"}) {
        const auto module = sim::makeEthernetModule("DAM-E3070D", 1, quirksOf(switches));
        ASSERT_TRUE(module->listen());
        module->setFrequency(1, 1000);
        module->poke(40770, 2);
        module->poke(40774, 1);
        const auto seen = std::make_shared<Observations>();
        EXPECT_EQ(valueOf(await(tryFrequency(1, 1000, seen, deviceAt(module->target())))).failure(), nullptr);
        EXPECT_EQ(settled(*seen), switches);
        EXPECT_EQ(module->peek(40770), 2);
        EXPECT_EQ(module->peek(40774), 1);
    }
}

} // namespace
} // namespace dam::test
