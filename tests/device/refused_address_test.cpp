#include "core/device/read.h"
#include "core/service/backup/restore.h"
#include "tests/support/devices.h"
#include "tests/support/user_models.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

QString invalidAmong(const Device &device, const QString &pattern)
{
    Points invalid;
    for (const auto &[point, sample] :
         valueOf(await(readPoints(device.endpoint, &device.model(), device.model().match(pattern))))) {
        if (!sample.hasValue() && !sample.problem.isEmpty())
            invalid.push_back(point);
    }
    return invalid.size() == 1 ? invalid.front()->name : QString::number(invalid.size());
}

TEST(RefusedAddress, CostsOnlyItsOwnPointAndOneRequestAPoll)
{
    const auto module = startModule("E3025", "sixth-input=refused");
    const Device device = deviceAt(module->target());
    EXPECT_EQ(invalidAmong(device, "di?"), "di6");
    module->clearLog();
    EXPECT_EQ(invalidAmong(device, "di?"), "di6");
    EXPECT_EQ(module->requests(), (QByteArrayList{hex("02 0000 0005"), hex("02 0005 0001")}));
}

TEST(RefusedAddress, InTheMiddleOfABlockIsTriedAgainAndRejoins)
{
    const auto module = startModule("E3013");
    bool refuses = true;
    module->setFaults([&](const QByteArray &request) {
        const bool coversThird = request[0] == 2 && request[2] <= 2 && request[2] + request[4] > 2;
        return refuses && coversThird ? sim::Fault{.exception = 2} : sim::Fault();
    });
    const Device device = deviceAt(module->target());
    for (int poll = 0; poll < 2; ++poll)
        EXPECT_EQ(invalidAmong(device, "di?"), "di3");
    refuses = false;
    EXPECT_EQ(invalidAmong(device, "di?"), "0");
    module->clearLog();
    EXPECT_EQ(invalidAmong(device, "di?"), "0");
    EXPECT_EQ(module->requests().size(), 1);
}

TEST(RefusedAddress, APassingRefusalOfItsNeighboursIsForgotten)
{
    const auto module = startModule("E3025", "sixth-input=refused");
    const Device device = deviceAt(module->target());
    module->setFaults(always({.exception = 2}));
    EXPECT_EQ(invalidAmong(device, "di?"), "6");
    module->setFaults({});
    EXPECT_EQ(invalidAmong(device, "di?"), "di6");
}

TEST(RefusedAddress, LeavesOneSettingOutOfABackupARestoreAndAStore)
{
    const UserModels models({modelText("DAM-E3025", R"("replaces_built_in": true,
        "relays": {"count": 6, "state": 1, "safe": 65}, "eeprom": {"stored": [{"file": 2, "byte": 4, "from": ["00065-00070"]}]})")});
    const auto module = startModule("E3025");
    const Backup backup = valueOf(await(takeBackup(deviceAt(module->target()))));
    EXPECT_TRUE(backup.settings["relay5.safe"].hasValue());
    EXPECT_FALSE(backup.settings["relay6.safe"].hasValue());

    Snapshot wanted = backup.settings;
    for (const Assignment &each : assignmentsOf(*wanted.model(), "relay2.safe=on relay6.safe=on"))
        wanted.assume(each);
    const Device device = deviceAt(module->target());
    const RestorePlan plan = valueOf(await(planRestore(device, {wanted})));
    EXPECT_TRUE(plan.warnings.join(' ').contains("relay6.safe cannot be read"));
    EXPECT_EQ(valueOf(await(applyRestore(device, plan))).failure(), nullptr);
    EXPECT_EQ(module->eeprom(2).mid(4, 2), hex("0002"));
}

} // namespace
} // namespace dam::test
