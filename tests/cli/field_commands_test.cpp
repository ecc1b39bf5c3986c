#include "tests/support/damctl.h"
#include "tests/support/field.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

QString fieldLine(const QString &command, const sim::EthernetModule &module, const QString &rest = {})
{
    return QString("%1 %2 %3 --timeout 15000").arg(command, module.target(), rest);
}

bool notes(Damctl &running, const std::string &text)
{
    return waitUntil([&] { return running.output().err.find(text) != std::string::npos; });
}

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

TEST(Cli, EepromReadsAndWritesAndLocksFile0Again)
{
    const auto module = startAt(80, "E3046", "byte-order=swapped");
    const auto write = [&](const QString &rest) {
        return damctl(fieldLine("eeprom write", *module, rest)).code;
    };
    const quint16 protection = module->peek(432769);
    EXPECT_EQ(write("4 1 CAFE"), 2);
    EXPECT_EQ(write("0 0x101 CAFE --yes"), 1);
    EXPECT_TRUE(module->writes().isEmpty());
    EXPECT_EQ(write("0 0x101 CAFE --factory-area --yes"), 0);
    EXPECT_EQ(damctl(fieldLine("eeprom read", *module, "0 --offset 0x100 --length 4 --json"))
                  .json()["hex"]
                  .toString(),
              "ffcafeff");
    module->setFaults(once(hex("15"), {.disconnect = true}));
    EXPECT_EQ(write("0 0x101 BEEF --factory-area --yes"), 4);
    EXPECT_EQ(module->peek(432769), protection);
}

TEST(Cli, BackupDiffAndRestoreCarrySettingsToASpare)
{
    const auto old = startPump();
    const auto spare = startAt(80, "E3025", "network-change=at-once");
    const QString file = scratchPath("pump.json");
    ASSERT_EQ(damctl(fieldLine("backup", *old, file)).code, 0);
    EXPECT_EQ(damctl(fieldLine("diff", *old, file)).code, 0);
    const Output differs = damctl(fieldLine("diff", *spare, old->target()));
    EXPECT_EQ(differs.code, 1);
    EXPECT_THAT(differs.out, HasSubstr("relay2.safe"));
    EXPECT_EQ(damctl(fieldLine("restore", *spare, file)).code, 2);
    EXPECT_EQ(damctl(fieldLine("restore", *spare, samplePath("backup-v1.json") + " --yes")).code, 1);
    EXPECT_TRUE(spare->writes().isEmpty());

    old->powerOff();
    Damctl restore(fieldLine("restore", *spare, file + " --network --wait 50 --yes"));
    ASSERT_TRUE(notes(restore, "Power-cycle the module now"));
    spare->clearLog();
    ASSERT_TRUE(waitUntil([&] { return spare->requests().size() > 10; }));
    ASSERT_TRUE(spare->powerCycle());
    const Output done = restore.wait();
    EXPECT_EQ(done.code, 0);
    EXPECT_THAT(done.err, testing::AllOf(HasSubstr("PLC may drive"), HasSubstr("forgot"),
                                         HasSubstr("Not carried over")));
    EXPECT_EQ(spare->peek(40131), 1);
    EXPECT_EQ(spare->peek(40513) & 1, 0);
}

TEST(Cli, CommissionChecksAPlanAndEndsWithTheAsBuiltTable)
{
    const auto module = startAt(80, "E3025");
    const QString command = "commission " + planFile({"=<b>A,E3025,5"});
    EXPECT_EQ(damctl(command + " --check --json").json()[0]["ip"].toString(), hostAt(5));
    EXPECT_EQ(damctl(fieldLine(command + " --at", *module)).code, 2);
    EXPECT_TRUE(module->writes().isEmpty());
    Damctl run(fieldLine(command + " --at", *module, "--yes --json"));
    ASSERT_TRUE(notes(run, "is written"));
    ASSERT_TRUE(module->powerCycle());
    const Output done = run.wait();
    EXPECT_EQ(done.code, 0) << done.err;
    EXPECT_EQ(done.json()[0]["result"].toString(), "verified (simulated)");
    EXPECT_THAT(contentsOf(scratchPath("plan-as-built.csv")).toStdString(),
                HasSubstr("\n'=<b>A,DAM-E3025,02:DA:00:00:00:01,"));
    EXPECT_TRUE(contentsOf(scratchPath("plan-as-built.pdf")).startsWith("%PDF"));
}

} // namespace
} // namespace dam::test
