#include "core/workspace/workspace_file.h"
#include "tests/support/damctl.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"
#include "tests/support/recorded_run.h"
#include "tests/support/system.h"
#include <gmock/gmock.h>

namespace dam::test {
namespace {

Output ioListOf(const QList<ModuleConfig> &modules, const QString &rest = "--json")
{
    EXPECT_TRUE(saveWorkspace(scratchPath("w.json"), {modules}));
    return damctl(QString("iolist --workspace \"%1\" %2").arg(scratchPath("w.json"), rest));
}

QJsonObject ioPointIn(const Output &output, const QString &name)
{
    const QJsonArray all = output.json().array();
    const auto found =
        std::find_if(all.begin(), all.end(), [&](const QJsonValue &each) { return each["point"] == name; });
    return found == all.end() ? QJsonObject() : found->toObject();
}

TEST(IoLists, ThePdfListsALaterModulesChannelsAndWhatDiffers)
{
    NEEDS_LINUX("pdftotext");
    std::vector<std::unique_ptr<sim::EthernetModule>> devices;
    QList<ModuleConfig> racks;
    for (int serial = 1; serial <= 3; ++serial) {
        devices.push_back(startModule("E3013", {}, serial));
        racks.append(
            {.name = QString("Rack %1").arg(serial), .connection = connectionTo(devices.back()->target())});
        racks.last().channels["di16"].label = QString("LS-%1").arg(serial);
    }
    racks[2].channels["di16"].scale.perCount = 0.25;
    ASSERT_EQ(damctl(fieldLine("write", *devices[2], "di2.count_edge=rising")).code, 0);
    ASSERT_EQ(ioListOf(racks, "--output " + scratchPath("list.pdf")).code, 0);
    const QString text = QString::fromStdString(pdfText(scratchPath("list.pdf")));
    for (const char *part :
         {"LS-1 di16.count ", "LS-2 di16 2", "LS-3 di16.count ", "Rack 3: write these again"})
        EXPECT_TRUE(text.contains(part)) << part;
    EXPECT_EQ(text.count("di16.count "), 2);
    EXPECT_EQ(text.count("di15.count "), 1);
    EXPECT_EQ(text.count("scalings listed for Rack 1,"), 2);
    EXPECT_EQ(text.count("After a reboot, write the same"), 1);
}

TEST(IoLists, WarnOfAScalingThatAPowerCycleWouldChange)
{
    const auto module = startModule("E3046");
    const ModuleConfig oven{.name = "Oven", .connection = connectionTo(module->target())};
    ASSERT_EQ(damctl(fieldLine("write", *module, "range=pt100:0..200")).code, 0);
    const Output running = ioListOf({oven});
    EXPECT_EQ(running.code, 0);
    EXPECT_THAT(running.err, testing::HasSubstr("a power cycle undoes: range"));
    EXPECT_TRUE(ioPointIn(running, "ch1")["note"].toString().contains("range is not stored"));

    ASSERT_EQ(damctl(fieldLine("store", *module, "--yes")).code, 0);
    EXPECT_THAT(ioListOf({oven}).out, testing::Not(testing::HasSubstr("not stored")));
}

TEST(IoLists, NameACountersModeAndTheValueThatIsNotStored)
{
    const auto module = startModule("E3070D");
    ASSERT_EQ(damctl(fieldLine("write", *module, "counter1.mode=frequency")).code, 0);
    const Output list = ioListOf({{.name = "Flow", .connection = connectionTo(module->target())}});
    EXPECT_THAT(ioPointIn(list, "counter1.value")["note"].toString().toStdString(),
                testing::HasSubstr("Its mode is: Frequency."));
    EXPECT_THAT(ioPointIn(list, "counter1.mode")["note"].toString().toStdString(),
                testing::HasSubstr("its present value, Frequency, is not stored"));
}

TEST(IoLists, NeverGuessAScalingAndSayWhereEachCameFrom)
{
    const auto module = startModule("E3046");
    ModuleConfig oven{.name = "Oven",
                      .connection = connectionTo(module->target()),
                      .model = &modelNamed("E3046"),
                      .disconnected = true};
    const Output unknown = ioListOf({oven});
    EXPECT_EQ(unknown.code, 3);
    EXPECT_TRUE(ioPointIn(unknown, "ch1")["gain"].isNull());
    EXPECT_EQ(ioPointIn(unknown, "ch1")["start"], 256);
    EXPECT_EQ(ioPointIn(unknown, "ch1")["function"], 4);
    EXPECT_TRUE(module->requests().isEmpty());

    ASSERT_EQ(damctl(fieldLine("write", *module, "range=pt100:-100..100")).code, 0);
    oven.mac = deviceAt(module->target()).identity.mac();
    const Output backedUp = ioListOf({oven});
    EXPECT_EQ(backedUp.code, 0);
    EXPECT_EQ(ioPointIn(backedUp, "ch1")["offset"], -100);
    EXPECT_EQ(ioPointIn(backedUp, "ch1")["settings_from"], "backup");

    oven.prepared["range"] = "cu50";
    EXPECT_EQ(ioPointIn(ioListOf({oven}), "ch1")["offset"], -50);
    oven.disconnected = false;
    const Output read = ioListOf({oven});
    EXPECT_EQ(ioPointIn(read, "ch1")["offset"], -100);
    EXPECT_EQ(ioPointIn(read, "ch1")["settings_from"], "module");
}

TEST(IoLists, GiveAStationItsMNumbersAndKeepToAGroup)
{
    const ModuleConfig valves{.name = "Valves",
                              .connection = connectionTo("COM9@3"),
                              .model = &modelNamed("3708"),
                              .disconnected = true,
                              .group = "B"};
    const ModuleConfig unseen{
        .name = "Unseen", .connection = connectionTo("127.0.0.1:1"), .disconnected = true};
    const Output list = ioListOf({valves, unseen}, "--json --group b");
    EXPECT_EQ(list.code, 0);
    EXPECT_EQ(list.json().array().size(), 16);
    EXPECT_EQ(ioPointIn(list, "in2")["start"], 10);
    EXPECT_TRUE(ioPointIn(list, "in2")["function"].isNull());
    EXPECT_THAT(ioListOf({valves, unseen}).err, testing::HasSubstr("Unseen: Its model is not known"));
    EXPECT_EQ(ioListOf({valves}, QString("--output \"%1\"").arg(scratchPath("w.json"))).code, 2);
    EXPECT_EQ(damctl("iolist").code, 2);
}

} // namespace
} // namespace dam::test
