#include "core/families/dip.h"
#include "core/service/backup/backup_store.h"
#include "core/service/calibration/calibration.h"
#include "core/service/eeprom/store.h"
#include "core/service/raw.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

CalibrationPlan planFor(const Device &device, const FactorValues &values, bool store = true)
{
    return valueOf(planCalibration(valueOf(await(readCalibration(device))), values, store));
}

TEST(Factors, TheProtectionIsPutBackWhereverTheLinkIsCut)
{
    for (const bool executed : {false, true}) {
        bool wasCut = true;
        for (int cutAt = 0; wasCut; ++cutAt) {
            SCOPED_TRACE(testing::Message() << "request " << cutAt << ", executed " << executed);
            const auto module = startModule("E3046");
            const Device device = deviceAt(module->target());
            const CalibrationPlan plan = planFor(device, {std::nullopt, 1.5});
            int seen = 0;
            wasCut = false;
            // Counted from the first write: before it there is only the backup.
            module->setFaults([&](const QByteArray &) {
                const bool cut = !module->writes().isEmpty() && seen++ == cutAt;
                wasCut |= cut;
                return sim::Fault{.loseRequest = cut && !executed, .disconnect = cut};
            });
            const ProcedureResult report = valueOf(await(applyCalibration(device, plan)));
            EXPECT_EQ(module->peek(432769), 1) << report.notes.join(' ').toStdString();
            EXPECT_TRUE(wasCut || !report.failure());
            EXPECT_LE(std::ranges::count(module->writes(), 0x15, [](const QByteArray &w) { return w[0]; }),
                      1);
        }
    }
}

TEST(Factors, AModuleThatStaysAwayLeavesANoteOnTheProtection)
{
    const auto module = startModule("E3046");
    const Device device = deviceAt(module->target());
    module->setFaults(
        [&](const QByteArray &) { return sim::Fault{.disconnect = module->peek(432769) == 0}; });
    const ProcedureResult report =
        valueOf(await(applyCalibration(device, planFor(device, {1.0, std::nullopt}))));
    EXPECT_THAT(report.notes.join(' ').toStdString(), HasSubstr("06 80 00 00 01"));
}

TEST(Factors, NothingIsWrittenWithoutABackupOrASoundValue)
{
    const auto module = startModule("E3046");
    const Device device = deviceAt(module->target());
    const Calibration present = valueOf(await(readCalibration(device)));
    for (const double slope : {0.0, 1e-60, 1e60, std::nan("")})
        EXPECT_EQ(causeOf(planCalibration(present, {std::nullopt, slope}, true)), Cause::BadInput) << slope;
    scratchFile(QFileInfo(dataFolder()).fileName(), "a file where the data folder should be");
    EXPECT_EQ(causeOf(await(applyCalibration(device, planFor(device, {1.0, 1.0})))), Cause::Guard);
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST(Factors, AreStoredBehindABackupAndTheProtectionIsPutBack)
{
    for (const char *switches : {"", "record-numbers=words byte-order=swapped"}) {
        const auto module = startModule("E3046", switches);
        module->poke(432769, 7);
        const Device device = deviceAt(module->target());
        const ProcedureResult report = valueOf(await(applyCalibration(device, planFor(device, {2.0, 1.5}))));
        EXPECT_EQ(report.failure(), nullptr);
        EXPECT_EQ(module->peek(432769), 7);
        EXPECT_THAT(contentsOf(report.backupPath).toStdString(), HasSubstr("\"write_protection\": 7"));
        ASSERT_TRUE(module->powerCycle());
        EXPECT_EQ(module->peek(432771), 0x3FC0);
        EXPECT_EQ(module->peek(432773), 0x4000);
        EXPECT_EQ(valueOf(factorsFirstFound(backupStoreFolder(device.identity, device.target),
                                            valueOf(await(readCalibration(deviceAt(module->target())))))),
                  (FactorValues{0.0, 1.0}));
    }
}

TEST(Factors, AFailedStoreLeavesTheProtectionAsFound)
{
    for (const char *switches : {"unprotect=1", "eeprom-writes=ignored"}) {
        const auto module = startModule("E3046", switches);
        const quint16 found = module->peek(432769);
        const Device device = deviceAt(module->target());
        EXPECT_NE(valueOf(await(applyCalibration(device, planFor(device, {1.0, 1.0})))).failure(), nullptr);
        EXPECT_EQ(module->peek(432769), found);
    }
}

} // namespace
} // namespace dam::test
