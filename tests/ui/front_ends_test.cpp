// Each script runs on two like modules, once in the window and once with damctl.
#include "tests/support/damctl.h"
#include "tests/support/field.h"
#include "tests/support/window.h"
#include "ui/controls/hex_editor.h"

namespace dam::test {
namespace {

class BothFrontEnds : public Window
{
protected:
    struct Step {
        QString command; // %1 is the target
        QString tab;
        std::function<void()> inWindow;
    };

    // What a front end has done.
    struct Record {
        QByteArrayList writes;
        QStringList events;
    };

    void compare(const QString &model, const QList<Step> &script,
                 const std::function<void(sim::EthernetModule &)> &prepare = {})
    {
        const auto twin = startModule(model);
        device = startModule(model);
        for (sim::EthernetModule *each : {twin.get(), device.get()})
            prepare ? prepare(*each) : void();

        QList<Record> byDamctl;
        for (const Step &step : script) {
            ASSERT_EQ(damctl(step.command.arg(twin->target()) + " --yes --timeout 15000").code, 0);
            byDamctl << Record{twin->writes(), events()};
        }
        ASSERT_FALSE(byDamctl.last().writes.isEmpty());
        ASSERT_GE(byDamctl.last().events.size(), script.size());
        QFile::remove(EventLog::defaultPath());

        attach(device->target());
        workspace->setLocked(false);
        for (qsizetype i = 0; i < script.size(); ++i) {
            SCOPED_TRACE(script[i].command.toStdString());
            openTab(script[i].tab);
            awaitPolls();
            script[i].inWindow();
            EXPECT_TRUE(waitUntil([&] { return events().size() >= byDamctl[i].events.size(); }));
            awaitPolls();
            EXPECT_EQ(device->writes(), byDamctl[i].writes);
            ASSERT_EQ(events().join('\n'), byDamctl[i].events.join('\n'));
        }
    }

private:
    // Only a program that polls can see a trip or an outage.
    static QStringList events()
    {
        QStringList lines;
        for (const auto &[name, event] : EventLog().latest(100)) {
            if (event.kind != Event::Kind::Trip)
                lines << QStringList{eventKindKey(event.kind),
                                     event.point,
                                     event.before,
                                     event.wanted,
                                     event.outcome ? outcomeKey(*event.outcome) : "",
                                     event.text}
                             .join('|');
        }
        return lines;
    }
};

TEST_F(BothFrontEnds, SwitchPulseAndClearAlike)
{
    compare("E3025", {{"write %1 relay2=on", "live", [this] { click("switch:relay2"); }},
                      {"write %1 relay3.pulse=on", "live", [this] { click("switch:relay3.pulse"); }},
                      {"write %1 relay3.pulse=off", "live", [this] { click("switch:relay3.pulse"); }},
                      {"write %1 di1.clear_count", "live",
                       [this] { clickInMenu("actions:di1", "command:di1.clear_count"); }},
                      {"raw %1 050003ff00", "diagnostics", [this] {
                           enter("raw-request", "05 0003 ff00");
                           answer("Send");
                       }}});
}

TEST_F(BothFrontEnds, SetAndStoreAlike)
{
    compare("E3025", {{"write %1 watchdog.enabled=on relay1.safe=on watchdog.timeout_ms=900", "settings",
                       [this] {
                           click("field:watchdog.enabled");
                           type("field:watchdog.timeout_ms", "900");
                           click("field:relay1.safe");
                           click("apply");
                           answer("Enable without feeding");
                       }},
                      {"store %1", "settings", [this] {
                           click("Store for power-on…");
                           answer("Store");
                       }}});
}

TEST_F(BothFrontEnds, MeetATripAndAnExceptionAlike)
{
    const auto trip = [](sim::EthernetModule &each) {
        each.poke(40513, 1);
        each.clock().advance(3001);
        each.setFaults(once(hex("05"), {.exception = 4}));
    };
    compare("E3025",
            {{"write %1 relay1=on", "live",
              [this] {
                  click("switch:relay1");
                  answer("Switch");
              }},
             {"write %1 watchdog.clear", "live",
              [this] {
                  click("command:watchdog.clear");
                  answer("Clear watchdog trip");
              }}},
            trip);
}

TEST_F(BothFrontEnds, CalibrateAndEditEepromAlike)
{
    compare("E3046", {{"calibrate %1 --slope 1.5", "calibration",
                       [this] {
                           type("field:calibration.slope", "1.5");
                           click("Set and store…");
                           answer("Write");
                       }},
                      {"eeprom write %1 4 0x101 CA", "eeprom", [this] {
                           auto *editor = find<ui::HexEditor>();
                           pick("eeprom-file", "File 4");
                           require([&] { return editor->bytes() == device->eeprom(4); }, "file 4");
                           enter("eeprom-goto", "0x101");
                           QTest::keyClicks(editor, "ca");
                           click("eeprom-write");
                           answer("Write");
                       }}});
}

TEST_F(BothFrontEnds, RestoreAlike)
{
    const QString path = scratchPath("pump.json");
    ASSERT_TRUE(saveBackup(path, backupOf(*startPump())));
    compare("E3025", {{"restore %1 " + path, "backup", [&] {
                           click("Open a backup…");
                           chooseFile(path);
                           click("restore");
                           answer("Write");
                       }}});
}

} // namespace
} // namespace dam::test
