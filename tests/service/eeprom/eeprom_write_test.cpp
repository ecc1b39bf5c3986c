#include "core/service/backup/backup_store.h"
#include "core/service/backup/replace.h"
#include "core/service/commission/commission.h"
#include "core/service/eeprom/eeprom_write.h"
#include "core/service/network/network_rules.h"
#include "tests/support/field.h"
#include "tests/support/writing_jobs.h"

#include <QStringEncoder>

#include <gmock/gmock.h>

namespace dam::test {
namespace {

TEST(EepromWrite, GuardsItsPlacesAndReportsBytesThatWereKept)
{
    const auto module = startAt(80, "E3025", "eeprom-writes=ignored");
    const Device device = deviceAt(module->target());
    const EepromEdit refused[] = {{0, 0x100, "x"}, {0, 17, "x", true}, {1, 13, "x"}, {1, 9, "x"},
                                  {2, 0x80, "x"},  {4, 1023, "xy"},    {8, 0, "x"}};
    for (const EepromEdit &edit : refused)
        EXPECT_FALSE(await(planEepromWrite(device, edit))) << edit.file << ' ' << edit.offset;
    const ProcedureResult report = valueOf(performOn(Job::Eeprom, *module, {}));
    EXPECT_EQ(report.changes[0].outcome, Outcome::Mismatch);
    EXPECT_EQ(report.changes[1].outcome, Outcome::NotSent);
}

} // namespace
} // namespace dam::test
