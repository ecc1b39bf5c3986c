#include "tests/ethernet/on_ethernet.h"

namespace dam::test {
namespace {

using testing::AllOf;
using testing::Not;

class GivingAnAddress : public OnEthernet
{
protected:
    // This computer is 10.30.0.5/16, and the module is at 10.30.0.80/24.
    PluggedModule &moduleInService(const QString &switches = {})
    {
        givePlantAdapter("10.30.0.5/16");
        return network->addModule("E3025", 1, "10.30.0.80", switches);
    }
};

TEST_F(GivingAnAddress, AHostThatAnswersOnlyArpHasIt)
{
    const PluggedModule &module = moduleInService();
    filter(network->addHost("10.30.0.9/24", "02:00:00:00:00:09"), "ip protocol tcp drop");
    const QString line = "net 10.30.0.80 --ip 10.30.0.9 --yes --address-is-free";
    for (const Output &output : {asUser(line), damctl(line)}) {
        EXPECT_EQ(output.code, 1);
        EXPECT_THAT(output.err, has("at 10.30.0.9: the MAC 02:00:00:00:00:09"));
    }
    EXPECT_THAT(asUser("net 10.30.0.80 --ip 10.30.0.5 --yes").err, has("this computer's own address"));
    EXPECT_TRUE(module->writes().isEmpty());
    EXPECT_EQ(asUser("net 10.30.0.80 --ip 10.30.0.10 --yes").code, 0);
}

TEST_F(GivingAnAddress, ArpIsAskedOnTheModulesCableForAnotherSubnet)
{
    const PluggedModule &module = moduleInService();
    network->addHost("172.16.0.9/24", "02:00:00:00:00:09");
    EXPECT_THAT(damctl("net 10.30.0.80 --ip 172.16.0.9 --yes").err, has("the MAC 02:00:00:00:00:09"));
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST_F(GivingAnAddress, ATemporaryAddressHidesNoHostAndNoWarning)
{
    const PluggedModule &fresh = network->addModule("E3025", 1);
    const QString net = "net 192.168.2.80 --adapter plant0 --gateway none --ip ";
    EXPECT_THAT(damctl(net + "10.99.0.1 --yes").err, has("Another device answers at 10.99.0.1"));
    network->computer.run("ip address add 10.99.0.6/24 dev office0");
    EXPECT_THAT(damctl(net + "10.99.0.6 --yes").err, has("this computer's own address"));
    network->router().run("ip address add 10.40.0.9/32 dev eth0");
    const QString plan = scratchFile("plan.csv", "name,model,ip,mask,gateway\nA,E3025,10.40.0.9,24,\n");
    for (const QString &line : {net + "10.40.0.9", "commission --at 192.168.2.80 --adapter plant0 " + plan})
        EXPECT_THAT(damctl(line + " --yes").err, has("Something at 10.40.0.9 refuses"));
    EXPECT_TRUE(fresh->writes().isEmpty());
    EXPECT_THAT(damctl(net + "10.77.0.5").err, has("no address of its own in the subnet of 10.77.0.5"));

    Damctl moving(net + "10.99.0.3 --yes --wait 50");
    ASSERT_TRUE(moving.complains("Nothing answers ARP at 10.99.0.3 on office0"));
    EXPECT_THAT(plantAddresses().toStdString(), Not(has("10.99.")));
    moving.interrupt();
    EXPECT_EQ(plantAddresses(), "");
}

TEST_F(GivingAnAddress, AnOldArpEntryIsCheckedAndNotBelieved)
{
    moduleInService();
    network->computer.run("ip neighbour add 10.30.0.9 lladdr 02:00:00:00:00:09 dev plant0 nud stale");
    const Output output = asUser("net 10.30.0.80 --ip 10.30.0.9 --yes");
    EXPECT_EQ(output.code, 0) << output.err;
    EXPECT_THAT(output.err, has("table has the MAC 02:00:00:00:00:09 at 10.30.0.9. Checking"));
}

TEST_F(GivingAnAddress, WithRightsAnOldEntryOfTheModulesAddressIsDropped)
{
    moduleInService();
    neverCheckArpEntries();
    network->computer.run("ip neighbour add 10.30.0.80 lladdr 02:00:00:00:00:09 dev plant0 nud reachable");
    EXPECT_EQ(asUser("net 10.30.0.80").code, 3);
    EXPECT_EQ(damctl("net 10.30.0.80").code, 0);
}

TEST_F(GivingAnAddress, ARoutersResetCanBeOverruled)
{
    const PluggedModule &module = moduleInService();
    network->router().run("echo 1 >/proc/sys/net/ipv4/ip_forward; ip route add 10.40.0.0/24 dev eth0;"
                          "echo 0 | tee /proc/sys/net/ipv4/conf/*/send_redirects");
    filter(network->router(), "ip protocol tcp reject with tcp reset", "forward");
    const QString line = "net 10.30.0.80 --ip 10.40.0.9 --gateway 10.40.0.1 --yes";
    const Output refused = asUser(line);
    EXPECT_EQ(refused.code, 1);
    EXPECT_THAT(refused.err, AllOf(has("router or firewall"), has("--address-is-free")));
    EXPECT_TRUE(module->writes().isEmpty());
    const Output done = asUser(line + " --address-is-free");
    EXPECT_EQ(done.code, 0);
    EXPECT_THAT(done.err, AllOf(has("sudo ip address add 10.40.0.250/24 dev plant0 valid_lft 3600"),
                                has("sudo ip address del 10.40.0.250/24 dev plant0")));
    EXPECT_EQ(module->eeprom(1).left(4), hex("0a280009"));
}

TEST_F(GivingAnAddress, AMaskThatLeavesThisComputerOutIsWarnedOf)
{
    moduleInService();
    const QString line = "net 10.30.0.80 --ip 10.30.77.50 --adapter plant0";
    EXPECT_THAT(damctl(line).err,
                AllOf(has("This computer, 10.30.0.5, is outside the module's new subnet, 10.30.77.0/24"),
                      has("never answer"), has("255.255.0.0")));
    EXPECT_THAT(damctl(line + " --gateway 10.30.77.1").err, has("only if a router is at 10.30.77.1"));
    EXPECT_THAT(damctl(line + " --mask 16").err, Not(has("outside")));
}

TEST_F(GivingAnAddress, TheCommandLineAddsAndRemovesATemporaryAddress)
{
    givePlantAdapter("10.30.0.5/16");
    network->addHost("192.168.2.250/24"); // our first choice
    const PluggedModule &module = network->addModule("E3046", 1);
    const QString line =
        "net 192.168.2.80 --ip 10.30.0.80 --mask 16 --gateway none --yes --wait 50 --adapter ";
    EXPECT_THAT(damctl(line + "eth7").err, has("plant0: link up, 10.30.0.5/16"));
    answerPrompts(false);
    const Output refused = asUser(line + "plant0");
    EXPECT_EQ(refused.code, 1);
    EXPECT_THAT(refused.err, AllOf(has("cancelled"), has("sudo ip address add 192.168.2.250/24 dev plant0")));

    Damctl moving(line + "plant0");
    ASSERT_TRUE(moving.complains("Nothing answers ARP at 10.30.0.80"));
    EXPECT_THAT(plantAddresses().toStdString(), has("192.168.2.249/24"));
    module->powerCycle();
    EXPECT_EQ(moving.wait().code, 0);
    EXPECT_THAT(plantAddresses().toStdString(), Not(has("192.168.2.")));
}

TEST_F(GivingAnAddress, AnOfficeInTheFactorysSubnetDoesNotGetTheTraffic)
{
    network->computer.run("ip address add 192.168.2.17/24 dev office0");
    network->addModule("E3046", 1);
    const Output output = damctl("net 192.168.2.80 --adapter plant0");
    EXPECT_EQ(output.code, 0) << output.err;
    EXPECT_THAT(output.err, has("plant0 has the temporary address 192.168.2.90/27"));
}

TEST_F(GivingAnAddress, ASpareDoesNotGetTheAddressOfAModuleThatAPlcHolds)
{
    PluggedModule &old = moduleInService("connections=one");
    givePlantAdapter("192.168.2.250/24");
    setArpLifetime(2000);
    ASSERT_EQ(asUser("backup 10.30.0.80 " + scratchPath("old.json")).code, 0);
    ASSERT_SOON(old->connectionCount() == 0);
    old.giveTo(network->addHost("10.30.0.2/24"), PluggedModule::Ignores);
    const PluggedModule &spare = network->addModule("E3025", 2);
    const QString line = "restore 192.168.2.80 " + scratchPath("old.json") + " --network --yes";
    for (const Output &output : {asUser(line), damctl(line)}) {
        EXPECT_EQ(output.code, 1);
        EXPECT_THAT(output.err, has("The old module is still at 10.30.0.80: the MAC " + old.mac()));
    }
    EXPECT_TRUE(spare->writes().isEmpty());

    old->powerOff();
    const Output done = asUser(line);
    EXPECT_EQ(done.code, 0) << done.err;
    EXPECT_THAT(done.err, AllOf(has("table has the MAC " + old.mac()), has("cannot be detected")));
}

TEST_F(GivingAnAddress, AResetLeavesNothingOnAndSaysWhatItCannotKnow)
{
    const PluggedModule &module = moduleInService();
    ASSERT_EQ(
        asUser(
            "write 10.30.0.80 relay1.power_on=on relay2.safe=on watchdog.timeout_ms=9000 watchdog.enabled=on")
            .code,
        0);
    ASSERT_EQ(asUser("store 10.30.0.80 --yes").code, 0);
    EXPECT_THAT(asUser("net 10.30.0.80 --factory").err,
                AllOf(has("These are not changed: relay1-5.power_on"), has("damctl reset")));
    const Output reset = asUser("reset 10.30.0.80 --yes");
    EXPECT_EQ(reset.code, 0) << reset.err;
    EXPECT_THAT(reset.err, AllOf(has("no factory value"), has("watchdog.timeout_ms")));
    EXPECT_EQ(module->peek(40513) & 1, 0);
    module->powerCycle();
    EXPECT_EQ(module->address(), QHostAddress("192.168.2.80"));
    EXPECT_EQ(module->eeprom(1).left(18), module->eeprom(0).left(18));
    EXPECT_EQ((QList{module->peek(1), module->peek(33), module->peek(66)}), QList<quint16>(3, 0));
}

TEST_F(GivingAnAddress, AModuleNamedForItsAddressFollowsIt)
{
    const PluggedModule &module = moduleInService();
    const QString path = scratchFile("plant.json", R"({"format": "dam-workbench-workspace", "version": 1,
        "modules": [{"name": "10.30.0.80", "target": "10.30.0.80"}],
        "alarms": [{"module": "10.30.0.80", "when": "offline"}]})");
    Damctl moving("net 10.30.0.80 --ip 10.30.0.81 --yes --wait 50 --workspace " + path, withoutPrivilege);
    ASSERT_TRUE(moving.complains("Power-cycle the module now"));
    module->powerCycle();
    EXPECT_EQ(moving.wait().code, 0);
    const WorkspaceData moved = valueOf(loadWorkspace(path));
    EXPECT_EQ(moved.modules[0].name, "10.30.0.81");
    EXPECT_EQ(moved.alarms[0].module, "10.30.0.81");
}

} // namespace
} // namespace dam::test
