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

using testing::HasSubstr;

TEST(Restore, KeepsItsOrderAndRefusesAnotherModel)
{
    const auto old = startPump();
    const Backup pump = backupOf(*old);
    const auto spare = startAt(80, "E3025");
    EXPECT_THAT(messageOf(performOn(Job::Replace, *spare, pump)), HasSubstr("still answers"));
    old->powerOff();
    EXPECT_EQ(causeOf(performOn(Job::Restore, *startAt(81, "E3013"), pump)), Cause::Guard);
    EXPECT_FALSE(performOn(Job::Replace, *startAt(81, "E3013"), pump));
    EXPECT_TRUE(valueOf(await(planRestore(deviceAt(spare->target()), {pump.settings}))).watchdog.empty());

    QStringList order;
    for (const Change &change : valueOf(performOn(Job::Replace, *spare, pump)).changes)
        order << change.what;
    EXPECT_EQ(order.join(',').toStdString(),
              "relay2.safe,watchdog.timeout_ms,di1.count_enabled,power-on settings,ip,watchdog.enabled");
    ASSERT_TRUE(spare->powerCycle());
    const ProcedureResult again =
        valueOf(await(reapplyForgotten(deviceAt(spare->target()), {pump.settings})));
    EXPECT_THAT(again.notes.join(' ').toStdString(),
                testing::AllOf(HasSubstr("di1.count_enabled"), Not(HasSubstr("relay2"))));
    EXPECT_EQ(spare->peek(40131), 1);
}

TEST(Restore, CarriesEachModelsSettingsThroughAPowerCycle)
{
    const std::pair<const char *, const char *> cases[] = {
        {"E3013", "di16.count_edge=rising di16.count_enabled=on di2.latch_enabled=on"},
        {"E3046", "range=cu50"},
        {"E3070D",
         "threshold.high=4.5 threshold.low=3 counter1.mode=frequency counter0.preset=70000 "
         "alarm.limit0=80000 "
         "counter0.alarm_enabled=on counter0.count_enabled=on do1.power_on=on display.source=host"}};
    for (const auto &[model, settings] : cases) {
        SCOPED_TRACE(model);
        const auto old = startAt(5, model);
        EXPECT_FALSE(outcomesOf(writeTo(deviceAt(old->target()), settings)).contains("not_sent"));
        const Backup backup = backupOf(*old);
        const auto spare =
            startAt(80, model, "record-numbers=words byte-order=swapped stored-blocks=blank", 2);
        const QByteArray own = spare->eeprom(0) + spare->eeprom(1);
        EXPECT_EQ(valueOf(performOn(Job::Restore, *spare, backup)).failure(), nullptr);
        EXPECT_TRUE(valueOf(compareSettings(backupOf(*spare).settings, backup.settings)).empty());
        ASSERT_TRUE(spare->powerCycle());
        EXPECT_EQ(valueOf(await(reapplyForgotten(deviceAt(spare->target()), {backup.settings}))).failure(),
                  nullptr);
        EXPECT_TRUE(valueOf(compareSettings(backupOf(*spare).settings, backup.settings)).empty());
        EXPECT_EQ(spare->eeprom(0) + spare->eeprom(1), own);
    }
}

} // namespace
} // namespace dam::test
