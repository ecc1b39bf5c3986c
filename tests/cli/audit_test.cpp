#include "core/base/csv.h"
#include "tests/support/damctl.h"
#include "tests/support/field.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

Rows inventoryIn(const QString &folder)
{
    return splitCsv(valueOf(decodeText(contentsOf(scratchPath(folder + "/inventory.csv")))).text.trimmed(),
                    ',');
}

TEST(Audit, OfAWorkspaceGoesOnPastADeadModule)
{
    const auto pump = startPump();
    const auto dead = startAt(6, "E3046");
    const auto bus = startBus({1, 2});
    QJsonArray modules;
    for (const auto &[name, target] : {std::pair{"=Dead", dead->target()},
                                       {"a/b", pump->target()},
                                       {"a:b", bus->path() + "@1"},
                                       {"A-B", bus->path() + "@2"}})
        modules << QJsonObject{{"name", name}, {"target", target}};
    ASSERT_TRUE(
        writeJsonFile(scratchPath("plant.json"), {"dam-workbench-workspace", 1, 1}, {{"modules", modules}}));
    const auto audit = [](const QString &rest) {
        return damctl("audit --timeout 15000 --workspace " + scratchPath("plant.json") + " --output " + rest);
    };
    ASSERT_EQ(audit(scratchPath("may")).code, 0);
    dead->powerOff();
    const Output june = audit(scratchPath("june") + " --since " + scratchPath("may"));
    EXPECT_EQ(june.code, 1);
    EXPECT_THAT(june.out, HasSubstr("missing: DAM-E3046"));
    EXPECT_EQ(audit(scratchPath("july") + " --since " + scratchPath("june")).code, 3);

    ASSERT_TRUE(dead->powerOn());
    dead->poke(40257, 0x22);
    const Output august = audit(scratchPath("august") + " --since " + scratchPath("july"));
    EXPECT_THAT(august.out, testing::AllOf(HasSubstr("new: DAM-E3046"), HasSubstr("→ pt100:0..100")));

    const Rows inventory = inventoryIn("june");
    ASSERT_EQ(inventory.size(), 5);
    EXPECT_EQ(inventory[0].join(','),
              "name,target,state,model,mac,firmware,id,ip,mask,gateway,backup,changes,note");
    EXPECT_EQ(inventory[1].mid(0, 3), (QStringList{"'=Dead", dead->target(), "absent"}));
    EXPECT_EQ(QDir(scratchPath("june")).entryList({"*.json"}).size(), 3) << "three names, one file name";
    EXPECT_EQ(damctl("diff " + scratchPath("may/a-b.json") + ' ' + scratchPath("june/a-b.json")).code, 0);
    EXPECT_TRUE(contentsOf(scratchPath("june/inventory.pdf")).startsWith("%PDF"));
    EXPECT_TRUE(pump->writes().isEmpty() && bus->writes().isEmpty());
}

TEST(Audit, TwoModulesThatChangePlacesAreSwapped)
{
    const auto pump = startPump();
    const auto fan = startAt(6, "E3025", {}, 2, pump->port());
    const QString audit =
        QString("audit %1-6 --port %2 --timeout 15000 --output ").arg(hostAt(5)).arg(pump->port());
    ASSERT_EQ(damctl(audit + scratchPath("may")).code, 0);
    pump->powerOff();
    fan->powerOff();
    EXPECT_EQ(damctl(audit + scratchPath("none")).code, 3);
    ASSERT_TRUE(pump->initReset(QHostAddress(ipAt(6))) && fan->initReset(QHostAddress(ipAt(5))));
    pump->poke(66, 1);
    const Output june = damctl(audit + scratchPath("june") + " --since " + scratchPath("may"));
    EXPECT_EQ(QString::fromStdString(june.out).count("swapped"), 2);
    EXPECT_THAT(june.out, HasSubstr(fan->target().toStdString() + "  relay2.safe: on → off"));
}

TEST(Audit, RefusesBadArgumentsBeforeItConnects)
{
    const auto pump = startPump();
    const QString output = " --output " + scratchPath("site");
    for (const QString &line :
         {pump->target(), output, pump->target() + output + " --since " + scratchPath("none"),
          pump->target() + " --output " + scratchFile("file", "x"), hostAt(0) + "/33" + output})
        EXPECT_EQ(damctl("audit " + line).code, 2) << line.toStdString();
    EXPECT_TRUE(pump->requests().isEmpty());
}

TEST(Audit, ReadsTheSampleOfVersion1)
{
    const auto pump = startAt(5, "E3025");
    const Output output = damctl(
        fieldLine("audit", *pump, "--output " + scratchPath("now") + " --since " + samplePath("audit-v1")));
    EXPECT_EQ(output.code, 1);
    EXPECT_THAT(output.out,
                testing::AllOf(HasSubstr("address: 127.0.0.1:15502"), HasSubstr("relay2.safe: on → off")));
}

} // namespace
} // namespace dam::test
