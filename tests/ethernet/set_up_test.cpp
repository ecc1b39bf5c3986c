#include "core/service/backup/backup_file.h"
#include "core/service/backup/backup_store.h"
#include "tests/ethernet/on_ethernet.h"

#include <QClipboard>

#include <iostream>

namespace dam::test {
namespace {

class SettingUp : public OnEthernet
{
protected:
    // Of so many DAM-E3025s, from 10.30.0.11 on.
    static QString planOf(int rows, const QString &backup = {})
    {
        QString text = "name,model,ip,mask,gateway,template\n";
        for (int row = 1; row <= rows; ++row)
            text += QString("M%1,E3025,10.30.0.1%1,24,,%2\n").arg(row).arg(backup);
        return scratchFile("plan.csv", text.toUtf8());
    }

    // Each is power-cycled as soon as it is written, and the next plugged in. Gives the ms that each took.
    QList<qint64> commissionFive()
    {
        neverCheckArpEntries();
        Damctl run("commission " + planOf(5) + " --at 192.168.2.80 --adapter plant0 --yes --json");
        EXPECT_TRUE(run.complains("Nothing answers ARP at 192.168.2.80"));
        QList<qint64> times;
        for (int row = 1; row <= 5; ++row) {
            const PluggedModule &fresh = network->addModule("E3025", row);
            QElapsedTimer since;
            since.start();
            EXPECT_TRUE(run.complains(QString("10.30.0.1%1:502: written").arg(row).toStdString()));
            const qint64 untilWritten = since.elapsed();
            fresh->powerCycle();
            since.start();
            EXPECT_TRUE(run.complains(QString("10.30.0.1%1:502: verified").arg(row).toStdString()));
            times << untilWritten + since.elapsed();
        }
        EXPECT_EQ(run.wait().code, 0);
        EXPECT_THAT(run.output().err, testing::Not(has("ARP table")));
        return times;
    }

    // The newest automatic one.
    static Backup backupOf(const PluggedModule &module)
    {
        const QString folder = backupStoreFolder(modelNamed(module->model()), module.mac(), {});
        return valueOf(loadBackup(storedBackups(folder).value(0).path));
    }
};

TEST_F(SettingUp, AFreshModuleTakesThreeClicksAPromptAndAPowerCycle)
{
    givePlantAdapter("10.30.0.5/16");
    network->addHost("10.30.0.80/16"); // the first that would be proposed
    const PluggedModule &fresh = network->addModule("E3046", 1, {}, "connections=one");
    click("start:set-up");
    EXPECT_TRUE(says("adapter-state", "temporary one, such as 192.168.2.250/24"));
    EXPECT_EQ(prompts(), 0);
    click("set-up-find");
    ASSERT_TRUE(says("set-up-state", "Found a DAM-E3046"));
    EXPECT_TRUE(fresh->writes().isEmpty());
    click("set-up-write");
    ASSERT_TRUE(says("set-up-state", "Power-cycle the module now"));
    fresh->powerCycle();
    EXPECT_TRUE(says("set-up-state", "answers at 10.30.0.81:502"));
    ASSERT_SOON(workspace->modules().size() == 1 && workspace->modules()[0]->isLive());
    EXPECT_EQ(workspace->modules()[0]->name(), "10.30.0.81");
    EXPECT_EQ(fresh->eeprom(1).left(12), hex("0a1e0051 00000000 ffff0000"));
    EXPECT_EQ(fresh->writes().size(), 1);
    ASSERT_SOON(!plantAddresses().contains("192.168.2."));
    EXPECT_EQ(prompts(), 1);
}

TEST_F(SettingUp, WithoutRightsTheCommandIsShownAndWorks)
{
    network->addModule("E3046", 1);
    answerPrompts(false);
    trigger("set-up");
    click("set-up-find");
    EXPECT_TRUE(says("adapter-state", "cancelled"));
    click("Add manually…");
    EXPECT_THAT(answer("Copy the command"), has("\nsudo ip address del 192.168.2.250/24 dev plant0"));
    network->computer.run(QGuiApplication::clipboard()->text().remove("sudo "));
    click("Find the module");
    EXPECT_TRUE(says("set-up-state", "Without administrator rights, a second module"));
    EXPECT_EQ(prompts(), 1);
}

TEST_F(SettingUp, ClosingMidwayTakesTheAddressAwayAndKeepsTheModule)
{
    const PluggedModule &fresh = network->addModule("E3046", 1);
    trigger("set-up");
    click("set-up-find");
    ASSERT_TRUE(says("set-up-state", "Enter the module's new address"));
    type("new-ip", "172.16.0.9");
    type("name", "Oven");
    click("set-up-write");
    EXPECT_TRUE(says("set-up-state", "no address of its own in the subnet of 172.16.0.9"));
    click("Write anyway");
    ASSERT_TRUE(says("set-up-state", "Nothing answers ARP at 172.16.0.9"));
    EXPECT_EQ(plantAddresses().count("inet "), 2);
    click("Close");
    ASSERT_SOON(plantAddresses().isEmpty());
    givePlantAdapter("172.16.0.5/24");
    fresh->powerCycle();
    ASSERT_SOON(workspace->modules().size() == 1 && workspace->modules()[0]->isLive());
    EXPECT_EQ(workspace->modules()[0]->name(), "Oven");
}

TEST_F(SettingUp, AConnectionEndsBeforeItsTemporaryAddressDoes)
{
    const PluggedModule &fresh = network->addModule("E3046", 1, {}, "connections=one");
    trigger("set-up");
    click("set-up-find");
    type("new-ip", "172.16.0.9");
    click("set-up-write");
    click("Write anyway");
    ASSERT_TRUE(says("set-up-state", "Power-cycle"));
    fresh->powerCycle();
    ASSERT_TRUE(says("set-up-state", "goes offline when you close"));
    ASSERT_SOON(workspace->modules()[0]->isLive());
    click("Close");
    ASSERT_SOON(workspace->modules()[0]->status().state == State::Offline);
    EXPECT_EQ(plantAddresses(), "");
    EXPECT_EQ(fresh->connectionCount(), 0);
}

TEST_F(SettingUp, ClosingWhileTheAddressIsCheckedWritesNothing)
{
    givePlantAdapter("10.30.0.5/24");
    const PluggedModule &fresh = network->addModule("E3046", 1);
    trigger("set-up");
    click("set-up-find");
    ASSERT_TRUE(says("set-up-state", "Found"));
    fresh->clearLog();
    click("set-up-write");
    const QByteArray readOfFile1 =
        hex("14 07 06 0001 0000 000b"); // once to identify it, and once for the plan
    ASSERT_SOON(fresh->requests().count(readOfFile1) == 2);
    click("Close");
    EXPECT_TRUE(says("set-up-state", "Cancelled"));
    EXPECT_TRUE(fresh->writes().isEmpty());
}

TEST_F(SettingUp, AModuleThatIsOnlineKeepsItsRoute)
{
    // The adapter that the user picks is the other one.
    givePlantAdapter("192.168.2.17/24");
    network->addModule("E3013", 1, "192.168.2.81");
    attach("192.168.2.81");
    trigger("set-up");
    pick("adapter", "office0: link up, 10.99.0.5/24");
    click("set-up-find");
    EXPECT_TRUE(says("adapter-state", "without affecting its other adapters and modules"));
    EXPECT_THAT(network->computer.run("ip route get 192.168.2.81").toStdString(), has("plant0"));
}

TEST_F(SettingUp, TwoFreshModulesAreNoticed)
{
    const PluggedModule &first = network->addModule("E3025", 1);
    const PluggedModule &second = network->addModule("E3025", 2);
    const QString both = first.mac() + ", " + second.mac();
    const Output run = damctl("commission " + planOf(2) + " --at 192.168.2.80 --adapter plant0 --yes");
    EXPECT_EQ(run.code, 1);
    EXPECT_THAT(run.err, has(both));
    EXPECT_THAT(damctl("net 192.168.2.80 --adapter plant0 --ip 192.168.2.9 --yes").err, has(both));
    trigger("set-up");
    click("set-up-find");
    EXPECT_TRUE(says("set-up-state", both));
    EXPECT_TRUE(first->writes().isEmpty() && second->writes().isEmpty());
}

TEST_F(SettingUp, FiveModulesWaitForNoArpEntry)
{
    commissionFive();
    EXPECT_EQ(contentsOf(scratchPath("plan-as-built.csv")).count("verified"), 5);
    EXPECT_EQ(plantAddresses(), "");
}

// tests/bench/run.sh runs it.
TEST_F(SettingUp, DISABLED_TimeOfCommissioning)
{
    for (const qint64 ms : commissionFive())
        std::cout << "commissioning, beyond the power cycle: " << ms << " ms\n";
}

TEST_F(SettingUp, WithoutRightsCommissioningSaysWhyItWaits)
{
    givePlantAdapter("192.168.2.250/24");
    givePlantAdapter("10.30.0.5/24");
    neverCheckArpEntries();
    const PluggedModule &first = network->addModule("E3025", 1);
    trigger("commission");
    click("Open a plan…");
    chooseFile(planOf(2));
    click("commission-start");
    EXPECT_TRUE(says("commission-state", "a second module at 192.168.2.80 cannot be detected"));
    click("Set it up");
    ASSERT_TRUE(says("commission-state", "is written"));
    first->powerCycle();
    network->addModule("E3025", 2);
    EXPECT_TRUE(says("commission-state", "table has the MAC " + first.mac()));
    click("Use administrator rights…");
    EXPECT_TRUE(says("commission-state", "for \"M2\""));
}

TEST_F(SettingUp, AModuleThatIsNeverSeenAgainHasABackupOfItsResult)
{
    givePlantAdapter("192.168.2.250/24");
    const PluggedModule &model = network->addModule("E3025", 9, "192.168.2.9");
    model->poke(66, 1);
    ASSERT_EQ(asUser("backup 192.168.2.9 " + scratchPath("pump.json")).code, 0);
    const PluggedModule &fresh = network->addModule("E3025", 1);
    ASSERT_EQ(asUser("commission " + planOf(1, "pump.json") + " --at 192.168.2.80 --yes").code, 0);
    const Backup backup = backupOf(fresh);
    EXPECT_TRUE(backup.settings.isOn("relay2.safe"));
    EXPECT_EQ(ipv4Text(backup.identity.storedNetwork->ip), "10.30.0.11");
}

TEST_F(SettingUp, ReplaceFitsTheMaskAndGatewayToTheAddressAndBacksUpItsResult)
{
    givePlantAdapter("10.30.0.5/16");
    givePlantAdapter("172.16.0.5/24");
    neverCheckArpEntries();
    const PluggedModule &old = network->addModule("E3025", 1, "172.16.0.9");
    old->setEeprom(1, 4, hex("ac100001"));
    old->poke(66, 1);
    module = valueOf(workspace->add({.connection = connectionTo("172.16.0.9")}));
    ASSERT_SOON(module->isLive() && !storedBackups(module->backupFolder()).isEmpty());
    // Moved through its web page, of which we have no backup.
    old->setEeprom(1, 0, hex("0a1e4d32 00000000 ffff0000"));
    old->powerCycle();
    ModuleConfig moved = module->config();
    moved.connection = connectionTo("10.30.77.50", 500);
    ASSERT_TRUE(workspace->update(module, moved));
    EXPECT_EQ(module->name(), "10.30.77.50");
    ASSERT_SOON(module->isLive());
    old->powerOff();
    ASSERT_SOON(module->status().state == State::Offline);

    const PluggedModule &spare = network->addModule("E3025", 2);
    window->choose(module);
    trigger("replace");
    click("Add a temporary address…");
    ASSERT_TRUE(says("adapter-state", "is removed when this job ends"));
    click("check-spare");
    click("Unlock writes and replace");
    ASSERT_TRUE(says("replace-state", "Power-cycle"));
    EXPECT_EQ(spare->eeprom(1).left(12), hex("0a1e4d32 00000000 ffff0000"));
    EXPECT_TRUE(backupOf(spare).settings.isOn("relay2.safe"));
    spare->powerCycle();
    EXPECT_TRUE(says("replace-state", "is replaced"));
}

} // namespace
} // namespace dam::test
