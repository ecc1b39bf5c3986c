#include "core/service/backup/comparison.h"
#include "core/service/backup/restore.h"
#include "tests/support/field.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

// Through its file.
Backup backupUnder(const sim::EthernetModule &module, const QString &assume)
{
    const QString path = scratchPath("backup.json");
    EXPECT_TRUE(saveBackup(path, valueOf(await(takeBackup(deviceAt(module.target(), assume))))));
    return valueOf(loadBackup(path));
}

// Gives the warnings.
std::string restoreUnder(const sim::EthernetModule &module, const QString &assume, const Backup &backup)
{
    const Device device = deviceAt(module.target(), assume);
    const RestorePlan plan =
        valueOf(await(planRestore(device, {backup.settings, std::nullopt, true, backup.identity})));
    EXPECT_EQ(valueOf(await(applyRestore(device, plan))).failure(), nullptr);
    return plan.warnings.join(' ').toStdString();
}

TEST(OtherReading, ARangeGoesBetweenCodesAndTops)
{
    const auto hexModule = startModule("E3046");
    const auto decimal = startModule("E3046", "range-codes=decimal pt100-top=850", 2);
    const Backup widest = backupUnder(*decimal, "pt100-top=850");
    EXPECT_TRUE(widest.settings.is("range", "pt100:-200..850"));
    hexModule->poke(40257, 0x23);
    restoreUnder(*decimal, "pt100-top=850", backupUnder(*hexModule, ""));
    EXPECT_EQ(decimal->peek(40257), 23);
    EXPECT_EQ(decimal->eeprom(3).left(2), hex("0017"));
    EXPECT_THAT(restoreUnder(*hexModule, "", widest), HasSubstr("made with pt100-top=850"));
    EXPECT_EQ(hexModule->peek(40257), 0x20);
}

TEST(OtherReading, ATimeoutKeepsItsMeaningOnAnotherModule)
{
    const auto ms = startModule("E3013");
    const auto seconds = startModule("E3013", "watchdog-unit=s");
    const Backup threeSeconds = backupUnder(*seconds, "watchdog-unit=s");
    ms->poke(40514, 5000);
    restoreUnder(*seconds, "watchdog-unit=s", backupUnder(*ms, ""));
    EXPECT_EQ(seconds->peek(40514), 5);
    restoreUnder(*ms, "", threeSeconds);
    EXPECT_EQ(ms->peek(40514), 3000);

    ms->poke(40514, 2500);
    ms->poke(40513, 1);
    EXPECT_THAT(restoreUnder(*seconds, "watchdog-unit=s", backupUnder(*ms, "")),
                HasSubstr("its timeout is not restored"));
    EXPECT_EQ(seconds->peek(40514), 5);
    EXPECT_EQ(seconds->peek(40513) & 1, 0);
}

TEST(OtherReading, ASpareOfTheSameFirmwareIsNotTakenToCountMilliseconds)
{
    const auto module = startModule("E3013", "watchdog-unit=s");
    const auto spare = startModule("E3013", "watchdog-unit=s", 2);
    module->poke(40514, 5);
    module->poke(40513, 1);
    EXPECT_THAT(restoreUnder(*spare, "", backupUnder(*module, "watchdog-unit=s")),
                HasSubstr("--assume watchdog-unit"));
    EXPECT_TRUE(spare->writes().isEmpty());
}

TEST(OtherReading, AModulesOwnBackupPutsItsRegisterBack)
{
    const auto module = startModule("E3013", "watchdog-unit=s");
    for (const auto &[then, now] : {std::pair{"", "watchdog-unit=s"}, {"watchdog-unit=s", ""}}) {
        const Backup backup = backupUnder(*module, then);
        EXPECT_FALSE(valueOf(compareBackups(backupUnder(*module, now), backup)).differs());
        module->poke(40514, 9);
        restoreUnder(*module, now, backup);
        EXPECT_EQ(module->peek(40514), 3);
    }
}

TEST(OtherReading, TheSameFactorsAreNoDifference)
{
    const auto module = startModule("E3046", "float-order=high-first version-at=0");
    const Backup detected = backupUnder(*module, "");
    const Backup misread = backupUnder(*module, "float-order=low-first pt100-top=850");
    EXPECT_EQ(detected.settings.number("calibration.slope"), 1);
    EXPECT_EQ(detected.identity.mac(), "02:DA:00:00:00:01");
    EXPECT_TRUE(valueOf(compareBackups(detected, misread)).differences.isEmpty());
    EXPECT_TRUE(valueOf(compareBackups(misread, detected)).differences.isEmpty());
}

} // namespace
} // namespace dam::test
