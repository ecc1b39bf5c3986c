#include "core/base/csv.h"
#include "tests/ethernet/on_ethernet.h"

#include <iostream>

namespace dam::test {
namespace {

class Auditing : public OnEthernet
{
protected:
    // A DAM-E3025 at each of 10.30.0.11 and up, whose serial number ends its address.
    QList<PluggedModule *> site(int count)
    {
        givePlantAdapter("10.30.0.5/24");
        QList<PluggedModule *> modules;
        for (int last = 11; last < 11 + count; ++last)
            modules << &network->addModule("E3025", last, QString("10.30.0.%1").arg(last), "connections=one");
        return modules;
    }
};

TEST_F(Auditing, EveryKindOfChangeIsFoundByReadsAlone)
{
    const QList<PluggedModule *> modules = site(7);
    setArpLifetime(2000);
    const auto audit = [](const QString &rest) {
        return asUser("audit 10.30.0.10-30 --json --output " + rest);
    };
    ASSERT_EQ(audit(scratchPath("may")).code, 0);
    EXPECT_EQ(audit(scratchPath("again") + " --since " + scratchPath("may")).code, 0);

    (*modules[0])->poke(66, 1);
    (*modules[1])->setEeprom(0, 0x20, "DAM-E3025 V6.21");
    (*modules[2])->setEeprom(1, 3, hex("1d"));
    (*modules[2])->powerCycle();
    (*modules[3])->powerOff();
    (*modules[4])->powerOff();
    network->addModule("E3025", 55, "10.30.0.15");
    modules[5]->giveTo(network->addHost("10.30.0.10/24"), PluggedModule::Resets);
    network->addModule("E3046", 66, "10.30.0.20");
    const Output june = audit(scratchPath("june") + " --since " + scratchPath("may"));
    EXPECT_EQ(june.code, 1);
    QStringList changes;
    for (const auto &change : june.json()["changes"].toArray())
        changes << change.toObject()["target"].toString().mid(8, 2) + ' ' +
                       change.toObject()["message"].toString();
    EXPECT_THAT(changes,
                testing::UnorderedElementsAre(
                    "11 relay2.safe: off → on", "12 firmware: V6.20 → V6.21",
                    "29 address: 10.30.0.13:502 → 10.30.0.29:502", "29 network.ip: 10.30.0.13 → 10.30.0.29",
                    "14 missing: DAM-E3025 02:DA:00:00:00:0E",
                    "15 swapped: DAM-E3025 02:DA:00:00:00:0F → DAM-E3025 02:DA:00:00:00:37",
                    "16 not compared: It could not be read.", "20 new: DAM-E3046 02:DA:00:00:00:42"));
    for (const PluggedModule *each : modules)
        EXPECT_TRUE((*each)->writes().isEmpty());
    const Rows inventory = splitCsv(QString(contentsOf(scratchPath("june/inventory.csv"))).trimmed(), ',');
    EXPECT_EQ(inventory.size(), 1 + 8);
    EXPECT_EQ(inventory.last().mid(1, 2), (QStringList{"10.30.0.14:502", "absent"}));
    EXPECT_EQ(inventory[4].mid(1, 4), (QStringList{"10.30.0.16:502", "busy", "", "02:DA:00:00:00:10"}));
}

TEST_F(Auditing, TheWindowSharesItsConnectionsAndComparesWithTheLastAudit)
{
    const QList<PluggedModule *> modules = site(2);
    for (const char *address : {"10.30.0.11", "10.30.0.12", "10.30.0.99"})
        ASSERT_TRUE(workspace->add({.connection = {.target = {address}}}));
    ASSERT_SOON(workspace->modules()[0]->isLive() && workspace->modules()[1]->isLive());
    trigger("audit");
    type("audit-folder", scratchPath("audits"));
    click("audit-start");
    ASSERT_TRUE(says("audit-summary", "Modules backed up: 2 of 3. No answer: 1."));
    (*modules[1])->poke(66, 1);
    click("audit-start");
    ASSERT_TRUE(says("audit-summary", "Differences from the audit of"));
    EXPECT_THAT(
        textOf("Modules audited").toStdString(),
        testing::StartsWith("10.30.0.12|10.30.0.12:502|DAM-E3025|backed up|Relay 2 safe state: off → on|"));
    EXPECT_TRUE(workspace->isLocked());
    EXPECT_EQ(workspace->modules()[0]->counts().unanswered, 0);
}

// tests/bench/run.sh runs it.
TEST_F(Auditing, DISABLED_TimeOfAnAudit)
{
    givePlantAdapter("10.30.0.5/16");
    for (int serial = 0; serial < 256; ++serial) {
        const PluggedModule &each = network->addModule("E3025", serial + 1);
        each->setEeprom(
            1, 0, hex("0a1e") + char(1 + serial / 128) + char(1 + serial % 128) + hex("00000000 ffff0000"));
        each->setFaults(always({.delayMs = 10}));
        each->powerCycle();
    }
    QElapsedTimer since;
    since.start();
    const Output output = asUser("audit 10.30.1.0/24 10.30.2.0/24 --output " + scratchPath("site"));
    EXPECT_THAT(output.err, has("256 of 256"));
    std::cout << "audit of 256 modules that answer in 10 ms: " << since.elapsed() << " ms\n";
}

} // namespace
} // namespace dam::test
