// Modbus exceptions 4 (failure), 5 (acknowledge), 6 (busy) and a gateway's 0x0A and 0x0B.
#include "core/service/patch.h"
#include "tests/support/engine.h"
#include "tests/support/field.h"

namespace dam::test {
namespace {

// The request with this number, counted from 1, is not executed and gets the exception.
sim::FaultHook exceptionAt(int number, quint8 code)
{
    return [=, seen = std::make_shared<int>()](const QByteArray &) {
        return ++*seen == number ? sim::Fault{.loseRequest = true, .exception = code} : sim::Fault();
    };
}

TEST(Exceptions, ToAWriteAreReadBackWhereItMayHaveActed)
{
    const struct {
        quint8 code;
        bool acted;
        const char *outcome;
    } cases[] = {{2, false, "refused"},    {4, true, "verified"},    {4, false, "refused"},
                 {5, true, "verified"},    {5, false, "unknown"},    {6, false, "refused"},
                 {0x0A, false, "refused"}, {0x0B, true, "verified"}, {0x0B, false, "unknown"}};
    for (const auto &[code, acted, outcome] : cases) {
        SCOPED_TRACE(int(code));
        const auto module = startModule("E3025");
        const Device device = deviceAt(module->target());
        const sim::Fault fault{.loseRequest = !acted, .exception = code};
        module->setFaults(once(hex("05"), fault));
        EXPECT_EQ(outcomesOf(writeTo(device, "relay1=on")), outcome);
        module->setFaults(once(hex("15"), fault));
        EXPECT_EQ(outcomeKey(await(applyPatch(device, {eeprom(4, 0), {0xFFFF}, {0x1234}})).outcome), outcome);
        EXPECT_EQ(module->writes().size(), 2);
    }
}

TEST(Exceptions, ToACommandThatCannotBeReadBackLeaveItUnknown)
{
    const auto module = startModule("E3070D");
    const Device device = deviceAt(module->target());
    for (const quint8 code : {4, 5, 0x0B}) {
        module->setFaults(once(hex("06"), {.exception = code}));
        EXPECT_EQ(outcomesOf(writeTo(device, "counters.reset")), "unknown");
    }
}

TEST(Exceptions, OneThatPassesAtAnyRequestChangesNoIdentityAndNoBackup)
{
    const auto module = startModule("E3025");
    const Backup whole = backupOf(*module);
    const qsizetype requests = module->requests().size();
    for (int number = 1; number <= requests; ++number) {
        module->setFaults(exceptionAt(number, std::array<quint8, 3>{6, 0x0B, 4}[number % 3]));
        const Backup backup = backupOf(*module);
        EXPECT_TRUE(backup.identity.confirmed) << number;
        EXPECT_EQ(backup.identity.mac(), whole.identity.mac()) << number;
        EXPECT_EQ(backup.eeprom, whole.eeprom) << number;
    }
}

TEST(Exceptions, ThatEndAmidTheIdentificationDemoteNoModule)
{
    const auto module = startModule("E3025");
    for (const quint8 code : {4, 6, 0x0A, 0x0B}) {
        for (const int count : {1, 2}) {
            module->clearLog();
            module->setFaults([&](const QByteArray &) {
                return sim::Fault{.exception = module->requests().size() <= count ? code : quint8(0)};
            });
            EXPECT_TRUE(deviceAt(module->target()).identity.confirmed) << int(code) << ' ' << count;
        }
    }
}

TEST(Exceptions, AModuleThatStaysBusyIsNotTakenForOneWithoutEeprom)
{
    const auto module = startModule("E3025");
    const Device device = deviceAt(module->target());
    module->setFaults(
        [](const QByteArray &pdu) { return sim::Fault{.exception = quint8(pdu[0] == 20 ? 6 : 0)}; });
    EXPECT_EQ(causeOf(identifyAt(connectionTo(module->target()))), Cause::Busy);
    EXPECT_EQ(causeOf(await(takeBackup(device))), Cause::Busy);
}

using Gateway = EngineTest;

TEST_F(Gateway, ThatAnswersOnlyForItselfIsAnOfflineModule)
{
    const auto module = startModule("E3025");
    const Heard &log = add(1, module->target());
    for (const quint8 code : {0x0A, 0x0B}) {
        ASSERT_TRUE(log.becomes(State::Online));
        module->setFaults(always({.loseRequest = true, .exception = code}));
        ASSERT_TRUE(log.becomes(State::Offline));
        EXPECT_EQ(log.status.error.value_or(Error()).cause, Cause::BehindGateway);
        EXPECT_EQ(log.latest["relay1"].quality, Quality::Offline);
        module->setFaults({});
    }
    ASSERT_TRUE(log.becomes(State::Online));
    EXPECT_TRUE(log.status.identity.value_or(Identity()).confirmed);
}

} // namespace
} // namespace dam::test
