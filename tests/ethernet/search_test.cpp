#include "core/base/platform/ethernet.h"
#include "tests/ethernet/on_ethernet.h"

#include <QProgressBar>
#include <QTabWidget>

namespace dam::test {
namespace {

class Searching : public OnEthernet
{
protected:
    void guideStep(int step) const { find<QTabWidget>()->setCurrentIndex(step); }

    // It is in the workspace as "Pump", and then goes off.
    PluggedModule &loseModule()
    {
        givePlantAdapter("10.30.0.5/24");
        PluggedModule &pump = network->addModule("E3025", 1, "10.30.0.80", "connections=one");
        module = valueOf(workspace->add({.name = "Pump", .connection = connectionTo("10.30.0.80", 500)}));
        require([this] { return module->isLive() && QDir(module->backupFolder()).count() > 2; },
                "its first backup");
        window->choose(module);
        pump->powerOff();
        require([this] { return module->status().state == State::Offline; }, "the outage");
        return pump;
    }
};

TEST_F(Searching, AScanListsAllInOrderWithThoseThatAPlcHolds)
{
    givePlantAdapter("10.30.0.5/24");
    Host &plc = network->addHost("10.30.0.2/24", "02:00:00:00:00:02");
    QStringList expected;
    for (int last = 121; last > 100; --last) {
        PluggedModule &each =
            network->addModule("E3013", last, QString("10.30.0.%1").arg(last), "connections=one");
        if (last > 103)
            expected.prepend(each->target());
        else
            each.giveTo(plc, PluggedModule::Busy(last - 101));
    }
    const QString known = scratchFile("plant.json", R"({"format": "dam-workbench-workspace", "version": 1,
        "modules": [{"name": "Pump", "target": "10.30.0.9", "mac": "02:DA:00:00:00:67"}]})");
    const Output text = asUser("scan 10.30.0.0/24 --workspace " + known);
    QStringList listed = QString::fromStdString(text.out).split('\n', Qt::SkipEmptyParts);
    EXPECT_EQ(listed.replaceInStrings(QRegularExpression(" .*"), QString()), expected);
    EXPECT_THAT(text.err,
                testing::AllOf(has("02:DA:00:00:00:65  takes a connection, but no request"),
                               has("02:DA:00:00:00:66  refuses the connection"),
                               has("02:DA:00:00:00:67  answers ARP, but takes no connection  \"Pump\""),
                               has("not Modbus: 0"), has("Found: 18")));
    EXPECT_EQ(asUser("scan 10.30.0.101-104 --json").json().array().size(), 1);
    const QJsonArray all = asUser("scan 10.30.0.101-104 --json --all-hosts").json().array();
    EXPECT_EQ(all.size(), 4);
    EXPECT_EQ(all[0]["mac"].toString(), "02:DA:00:00:00:65");
}

TEST_F(Searching, OneLostPacketHidesNoModule)
{
    givePlantAdapter("10.30.0.5/24");
    filter(network->addModule("E3013", 1, "10.30.0.11").host(), "tcp flags syn numgen inc mod 1000 0 drop");
    network->addModule("E3013", 2, "10.30.0.12")
        .host()
        .run("nft 'add table arp test; add chain arp test in { type filter hook input priority 0; };"
             "add rule arp test in arp daddr ip 10.30.0.12 numgen inc mod 1000 0 drop'");
    EXPECT_EQ(asUser("scan 10.30.0.10-13 --json").json().array().size(), 2);
}

TEST_F(Searching, NoRouteIsNotNoAnswer)
{
    network->computer.run("ip route del default");
    const Output scan = asUser("scan 10.30.0.0/24");
    EXPECT_EQ(scan.code, 0);
    EXPECT_THAT(scan.err, testing::AllOf(has("no route to 10.30.0.0/24"), testing::Not(has("no answer"))));
    EXPECT_THAT(asUser("scan 10.30.0.1-3 10.99.0.1").err, has("no link to them: 3"));
    const Output info = asUser("info 10.30.0.80");
    EXPECT_EQ(info.code, 3);
    EXPECT_THAT(info.err, has("no route to 10.30.0.80"));
}

TEST_F(Searching, NeitherOurOwnCableNorAPlcIsBlamedOnTheModule)
{
    givePlantAdapter("10.30.0.5/24");
    network->addModule("E3025", 1, "10.30.0.80", "connections=one")
        .giveTo(network->addHost("10.30.0.2/24"), PluggedModule::Ignores);
    EXPECT_THAT(asUser("info 10.30.0.80").err,
                has("02:DA:00:00:00:01 answers ARP there, but accepts no connection"));
    network->setPlantCable(false);
    ASSERT_SOON(network->computer.run("ip link show plant0").contains("state DOWN"));
    for (const char *line : {"info 10.30.0.80", "scan 10.30.0.80-89"})
        EXPECT_THAT(asUser(line).err, has("plant0 has no link"));
}

TEST_F(Searching, ALongSearchShowsProgressAndSparesTheArpTable)
{
    PluggedModule &pump = loseModule();
    network->computer.run("ip address flush plant0; ip address add 10.30.0.5/16 dev plant0");
    pump->setEeprom(1, 0, hex("0a1e04fe 00000000 ffff0000"));
    pump->powerOn();
    trigger("guide");
    guideStep(1);
    type("range", "10.30.0.0-10.30.4.255");
    click("guide-search");
    qsizetype mostEntries = 0;
    int mostProgress = 0;
    ASSERT_TRUE(waitUntil(
        [&] {
            mostEntries = std::max(mostEntries, neighbourTable().size());
            mostProgress = std::max(mostProgress, shown<QProgressBar>()->value());
            return textOf("guide-result").contains("at 10.30.4.254");
        },
        240'000));
    EXPECT_LT(mostEntries, 700);
    EXPECT_GT(mostProgress, 900);
}

TEST_F(Searching, TheGuideFindsABusyModuleByItsMacAndAdvisesNoReset)
{
    PluggedModule &pump = loseModule();
    pump->setEeprom(1, 0, hex("0a1e0051"));
    pump->powerOn();
    pump.giveTo(network->addHost("10.30.0.2/24"), PluggedModule::Ignores);
    trigger("guide");
    guideStep(1);
    pick("range", "10.30.0.0/24");
    click("guide-search");
    EXPECT_TRUE(says("guide-result", pump.mac() + " is at 10.30.0.81"));
    EXPECT_TRUE(says("guide-result", "do not reset it"));
    guideStep(3);
    EXPECT_TRUE(says("guide-result", "needs no reset"));
}

TEST_F(Searching, TheGuideNamesThePlantAdapterAndSeesAPulledCable)
{
    trigger("guide");
    EXPECT_TRUE(says("adapter-state", "plant0 has no address in the subnet of 192.168.2.80"));
    network->setPlantCable(false);
    EXPECT_TRUE(says("adapter-state", "plant0 has no link"));
    EXPECT_EQ(find<QComboBox>("adapter")->currentText(), "plant0: no link, no address");
    EXPECT_EQ(find<QComboBox>("adapter")->itemText(0), "office0: link up, 10.99.0.5/24");
}

TEST_F(Searching, TheGuideHearsAModuleInAForeignSubnet)
{
    PluggedModule &pump = loseModule();
    pump->setEeprom(1, 0, hex("ac100507"));
    pump.announceAtPowerOn();
    trigger("guide");
    guideStep(2);
    click("guide-listen");
    ASSERT_TRUE(says("guide-result", "Listening"));
    ASSERT_SOON(!network->computer.run("grep 0806 /proc/net/packet || true").isEmpty());
    pump->powerOn();
    click("Try 172.16.5.7");
    EXPECT_TRUE(says("guide-result", "at 172.16.5.7:502"));
    EXPECT_EQ(prompts(), 1);
    EXPECT_TRUE(pump->writes().isEmpty());
}

TEST_F(Searching, AfterAResetTheOldAddressIsOfferedBack)
{
    const PluggedModule &pump = loseModule();
    pump->initReset(QHostAddress("192.168.2.80"));
    trigger("guide");
    guideStep(3);
    click("guide-wait");
    EXPECT_TRUE(says("guide-result", "no address in the subnet of 192.168.2.80"));
    click("Add a temporary address…");
    click("Change back to 10.30.0.80…");
    ASSERT_TRUE(says("set-up-state", "It is \"Pump\""));
    click("set-up-write");
    ASSERT_TRUE(says("set-up-state", "Power-cycle"));
    pump->powerCycle();
    ASSERT_SOON(module->isLive());
    EXPECT_EQ(pump->eeprom(1).left(12), hex("0a1e0050 00000000 ffffff00"));
    EXPECT_EQ(workspace->modules(), QList{module});
    EXPECT_EQ(module->name(), "Pump");
    EXPECT_EQ(prompts(), 1);
}

TEST_F(Searching, AKnownMacAtANewAddressMovesItsEntry)
{
    const PluggedModule &pump = loseModule();
    pump->setEeprom(1, 0, hex("0a1e0051"));
    pump->powerOn();
    network->addModule("E3013", 2, "10.30.0.90");
    network->addModule("E3013", 3, "10.30.0.70")->setFaults(once(hex("14"), {.delayMs = 300}));
    trigger("scan");
    type("range", "10.30.0.70,10.30.0.81,10.30.0.90");
    click("start");
    ASSERT_TRUE(says("summary", "Found: 3"));
    EXPECT_THAT(textOf("Modules found").split('\n').replaceInStrings(QRegularExpression(":.*"), QString()),
                testing::ElementsAre("10.30.0.70", "10.30.0.81", "10.30.0.90", ""));
    EXPECT_TRUE(says("Modules found", "\"Pump\", moved from 10.30.0.80"));
    click("accept");
    ASSERT_SOON(module->isLive());
    EXPECT_EQ(workspace->modules().size(), 3);
}

} // namespace
} // namespace dam::test
