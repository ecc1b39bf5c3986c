#include "core/service/commission/commission.h"
#include "core/workspace/recorded_points.h"
#include "tests/support/damctl.h"
#include "tests/support/field.h"

#include <QAbstractSocket>

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST(Cli, NetShowsRefusesMovesAndWaits)
{
    const auto module = startAt(7, "E3046", "network-layout=later");
    const auto net = [&](const QString &rest) { return damctl(fieldLine("net", *module, rest)); };
    EXPECT_EQ(net("--json").json()["ip"].toString(), hostAt(7));
    for (const QString &rest :
         {"--ip " + hostAt(5), "--yes --ip " + hostAt(255), QString("--yes --mask 255.0.255.0")})
        EXPECT_EQ(net(rest).code, 2) << rest.toStdString();
    EXPECT_TRUE(module->writes().isEmpty());
    const Output stored = net("--yes --ip " + hostAt(5));
    EXPECT_EQ(stored.code, 0);
    EXPECT_THAT(stored.err, HasSubstr("ends here"));
    EXPECT_EQ(net("--yes --wait 0 --ip " + hostAt(5)).code, 3);

    Damctl waiting(fieldLine("net", *module, "--yes --wait 50 --ip " + hostAt(6)));
    ASSERT_TRUE(notes(waiting, "Power-cycle the module now"));
    ASSERT_TRUE(module->powerCycle());
    EXPECT_EQ(waiting.wait().code, 0);
    EXPECT_EQ(module->address().toString(), hostAt(6));

    EXPECT_EQ(net("--yes --http-port 8080 --json").json()["http_port"].toInt(), 8080);
    EXPECT_EQ(module->eeprom(1).mid(20, 2), hex("1f90"));
    const auto plain = startAt(9, "E3013");
    EXPECT_EQ(damctl(fieldLine("net", *plain, "--factory --yes")).code, 0);
    EXPECT_EQ(plain->eeprom(1).left(18), plain->eeprom(0).left(18));

    const Output unknown =
        damctl(fieldLine("net", *startAt(8, "E3025", "network-layout=unrecognisable"), "--json"));
    EXPECT_EQ(unknown.code, 1);
    EXPECT_THAT(unknown.err, testing::AllOf(HasSubstr("02 DA 00"), HasSubstr("http://")));
}

TEST(Safeguards, AMoveWarnsOfWhatItsPowerCycleCosts)
{
    const auto module = startPump();
    const Output output = damctl("net --timeout 15000 " + module->target() + " --ip " + hostAt(6));
    EXPECT_THAT(output.err,
                testing::AllOf(HasSubstr("not stored: relay2.safe"), HasSubstr("watchdog.enabled")));
}

} // namespace
} // namespace dam::test
