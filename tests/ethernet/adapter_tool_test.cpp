#include "core/device/adapter_tool.h"
#include "tests/ethernet/on_ethernet.h"

#include <QNetworkInterface>

namespace dam::test {
namespace {

class PrivilegedTool : public OnEthernet
{
protected:
    void startTool()
    {
        tool.start(ADAPTER_TOOL_PATH, QStringList());
        ASSERT_EQ(reply(), "ok");
    }

    QString reply()
    {
        require([this] { return tool.canReadLine(); }, "the tool");
        return tool.readLine().trimmed();
    }

    // # stands for plant0.
    QString ask(QString request)
    {
        tool.write(request.replace('#', QString::number(QNetworkInterface::interfaceIndexFromName("plant0")))
                       .toUtf8() +
                   '\n');
        return reply();
    }

    QProcess tool;
};

TEST_F(PrivilegedTool, RefusesAllButItsFourRequests)
{
    tool.start(ADAPTER_TOOL_PATH, {"--help"});
    ASSERT_TRUE(tool.waitForFinished());
    EXPECT_EQ(tool.exitCode(), 2);
    givePlantAdapter("10.30.0.5/16");
    const QString before = network->computer.run("ip -4 address; ip -4 route");
    startTool();
    for (const char *request : {"help",
                                "add",
                                "add # 10.1.0.9",
                                "add # 10.1.0.9 24 x",
                                "add # 10.1.0.9 7",
                                "add # 10.1.0.9 31",
                                "add # 10.1.0.0 24",
                                "add # 10.1.0.255 24",
                                "add # 127.0.0.9 24",
                                "add # 224.0.0.9 24",
                                "add # 0.1.0.9 24",
                                "add # 10.1.9 24",
                                "add # 1.10.1.0.9 24",
                                "add # 10.1.0.256 24",
                                "add # 10.1.0.-9 24",
                                "add 1 10.1.0.9 24",
                                "add 999 10.1.0.9 24",
                                "add plant0 10.1.0.9 24",
                                "add # 10.30.0.5 16",
                                "probe # 127.0.0.1",
                                "listen 1",
                                " "})
        EXPECT_THAT(ask(request).toStdString(), testing::StartsWith("no ")) << request;
    tool.write(QByteArray(200, 'x') + '\n');
    ASSERT_TRUE(tool.waitForFinished());
    EXPECT_EQ(network->computer.run("ip -4 address; ip -4 route"), before);
}

TEST_F(PrivilegedTool, LeavesALeaseAloneAndTakesItsOwnAddressesAway)
{
    givePlantAdapter("10.30.0.5/16 valid_lft 9000 preferred_lft 9000"); // as DHCP gives it
    for (const bool bySignal : {false, true}) {
        startTool();
        for (int subnet = 1; subnet <= 9; ++subnet)
            EXPECT_EQ(ask(QString("add # 10.1.%1.9 24").arg(subnet)).left(2), subnet <= 8 ? "ok" : "no");
        EXPECT_EQ(ask("add # 10.1.1.9 24"), "ok");
        EXPECT_EQ(plantAddresses().count("inet "), 9);
        bySignal ? tool.terminate() : tool.closeWriteChannel();
        ASSERT_TRUE(tool.waitForFinished());
        EXPECT_EQ(plantAddresses().count("inet "), 1);
        EXPECT_THAT(plantAddresses().toStdString(), has("10.30.0.5/16 scope global dynamic"));
    }
}

TEST_F(PrivilegedTool, AnAddressThatComesLaterInItsSubnetStays)
{
    const QString setting = "/proc/sys/net/ipv4/conf/plant0/promote_secondaries";
    network->computer.run("echo 0 | tee /proc/sys/net/ipv4/conf/all/promote_secondaries " + setting);
    startTool();
    ASSERT_EQ(ask("add # 10.1.0.9 24"), "ok");
    givePlantAdapter("10.1.0.5/24");
    tool.closeWriteChannel();
    ASSERT_TRUE(tool.waitForFinished());
    EXPECT_THAT(plantAddresses().toStdString(),
                testing::AllOf(has("10.1.0.5/24"), testing::Not(has("10.1.0.9"))));
    EXPECT_EQ(network->computer.run("cat " + setting), "0\n");
}

TEST_F(PrivilegedTool, AnAddressExpiresAfterAKillAndLastsWhileWeRun)
{
    const int plant = QNetworkInterface::interfaceIndexFromName("plant0");
    ASSERT_TRUE(await(AdapterTool::here().start({})));
    ASSERT_TRUE(await(AdapterTool::here().addAddress(plant, {0x0A020009, usualMask})));
    startTool();
    ASSERT_EQ(ask("add # 10.1.0.9 24"), "ok");
    tool.kill();
    ASSERT_TRUE(tool.waitForFinished());
    const auto addresses = [&] { return localAdapter(plant)->addresses; };
    EXPECT_EQ(addresses().size(), 2);
    ASSERT_TRUE(waitUntil([&] { return addresses().size() < 2; }, 120'000));
    EXPECT_EQ(addresses(), (QList<Subnet>{{0x0A020009, usualMask}}));
    bool stopped = false;
    AdapterTool::here().stop().then([&] { stopped = true; });
    ASSERT_SOON(stopped);
    EXPECT_TRUE(addresses().isEmpty() && !AdapterTool::here().isAtHand());
}

TEST_F(PrivilegedTool, ProbesForgetsAndListens)
{
    network->addHost("10.30.0.7/24", "02:00:00:00:00:01");
    const Host &second = network->addHost("10.30.0.7/24", "02:00:00:00:00:02");
    startTool();
    EXPECT_EQ(ask("probe # 10.30.0.7"), "ok 02:00:00:00:00:01 02:00:00:00:00:02");
    EXPECT_EQ(ask("probe # 10.30.0.8"), "ok");

    network->computer.run("ip neighbour add 10.30.0.8 lladdr 02:00:00:00:00:08 dev plant0 nud reachable;"
                          "ip neighbour add 10.30.0.9 lladdr 02:00:00:00:00:09 dev plant0 nud permanent");
    for (const char *request : {"forget # 10.30.0.8", "forget # 10.30.0.9", "forget # 10.30.0.10"})
        EXPECT_EQ(ask(request), "ok");
    EXPECT_THAT(network->computer.run("ip -4 neighbour").toStdString(),
                testing::AllOf(has("00:09 PERMANENT"), testing::Not(has("00:08"))));

    EXPECT_EQ(ask("listen #"), "ok");
    second.run("echo 1 >/proc/sys/net/ipv4/conf/eth0/arp_notify; ip link set eth0 address 02:00:00:00:00:02");
    ASSERT_SOON(ask("listen #") == "ok 02:00:00:00:00:02=10.30.0.7");
}

} // namespace
} // namespace dam::test
