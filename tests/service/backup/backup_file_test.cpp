#include "core/service/backup/backup_file.h"
#include "core/workspace/workspace_file.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"
#include "tests/support/sample_files.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

TEST(BackupFile, HoldsAllThatWasReadOfEachModel)
{
    for (const char *model : {"E3025", "E3013", "E3046", "E3070D"}) {
        const auto module = startModule(model, "record-numbers=words byte-order=swapped");
        const Backup taken = valueOf(await(takeBackup(deviceAt(module->target()))));
        ASSERT_TRUE(saveBackup(scratchPath("backup.json"), taken));
        const Backup loaded = valueOf(loadBackup(scratchPath("backup.json")));
        EXPECT_TRUE(loaded.identity.isSameModule(taken.identity));
        EXPECT_EQ(loaded.time, taken.time);
        for (const PointSpec &point : modelNamed(model).points)
            EXPECT_EQ(loaded.settings[point].value, taken.settings[point].value) << point.name.toStdString();
        for (int file = 0; file < 8; ++file)
            EXPECT_EQ(loaded.eeprom.value(file), module->eeprom(file));
        EXPECT_TRUE(module->writes().isEmpty());
    }
}

TEST(BackupFile, Version1ReadsAndErrorsNameThePlace)
{
    const Backup backup = valueOf(loadBackup(samplePath("backup-v1.json")));
    EXPECT_TRUE(backup.settings.is("range", "pt100:-200..600"));
    EXPECT_EQ(backup.settings.number("calibration.slope"), 1);
    EXPECT_EQ(backup.writeProtection, 1);
    EXPECT_EQ(backup.eeprom.value(0).mid(0x20, 9), "DAM-E3046");

    const Damage damages[] = {{"\"version\": 1", "\"version\": 2", "newer"},
                              {"pt100:-200..600", "pt1000", "settings.range"},
                              {"\"range\"", "\"relay1\"", "settings.relay1"},
                              {"\"bytes\"", "\"bits\"", "identity.record_numbering"},
                              {"\"time\": \"", "\"time\": \"x", "at time"},
                              {"2026-12-25T04:02:42.747Z", "9999-12-31T23:30:00-05:00", "at time"},
                              {"2026-12-25T04:02:42.747Z", "0001-01-01T00:30:00+05:00", "at time"},
                              {"02:DA:00:00:00:01", "02:DA", "identity.mac"},
                              {"44414d2d", "44414d", "eeprom[0]"},
                              {"44414d2d", "44414d2g", "eeprom[0][1]"}};
    for (const auto &[before, after, complaint] : damages)
        EXPECT_THAT(messageOf(loadBackup(editedSample("backup-v1.json", before, after))),
                    testing::HasSubstr(complaint));
}

} // namespace
} // namespace dam::test
