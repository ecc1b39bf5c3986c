#include "tests/support/main_jobs.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

using MainJob = void (*)(const Hardware &);

struct SwitchRow {
    const char *name;
    std::vector<MainJob> jobs;
    // The values that go wrong until the assumption of the same name is set.
    QStringList needAssumption = {};
    // The values that no setting mends, each with words of the reason given.
    QMap<QString, std::string> refused = {};
};

// Every other value is right by detection.
const std::vector<SwitchRow> &switchRows()
{
    static const std::vector<SwitchRow> rows{
        {"record-numbers", {changeAddress, operateRelays, calibrate}},
        {"byte-order", {changeAddress, operateRelays, calibrate}},
        {"network-layout", {changeAddress}, {}, {{"unrecognisable", "web page"}}},
        {"version-name", {changeAddress, operateRelays, countAndMeasure}},
        {"version-spacing", {changeAddress}},
        {"version-at", {changeAddress, operateRelays, calibrate}},
        {"file-access", {changeAddress}, {}, {{"refused", "web page"}, {"silent", "web page"}}},
        {"auto-store", {operateRelays, measureTemperatures}},
        {"stored-blocks", {operateRelays, measureTemperatures}},
        {"eeprom-writes", {changeAddress, operateRelays}, {}, {{"ignored", "kept the old bytes"}}},
        {"reserved", {operateRelays, measureTemperatures, countAndMeasure}},
        {"connections", {changeAddress, operateRelays}},
        {"unit-id", {changeAddress, operateRelays}},
        {"network-change", {changeAddress}},
        {"volatile-settings", {operateRelays, superviseWatchdog}},
        {"count-clear", {clearInputs}, {}, {{"ignored", "count is still"}, {"low-word", "partly cleared"}}},
        {"latch-clear", {clearInputs}, {}, {{"ignored", "latch is still set"}}},
        {"sixth-input", {operateRelays}},
        {"watchdog-unit", {superviseWatchdog}, {"s"}},
        {"watchdog-feed", {superviseWatchdog}, {"any-request"}},
        {"watchdog-reset", {superviseWatchdog}, {"restarts"}},
        {"watchdog-trip", {superviseWatchdog}, {"hold"}},
        {"reboot-ack", {superviseWatchdog}, {}, {{"ignored", "flag is still set"}}},
        {"other-ranges", {measureTemperatures}},
        {"range-codes", {measureTemperatures}},
        {"pt100-top", {measureTemperatures}, {"850"}},
        {"raw-scale", {measureTemperatures}, {"signed", "tenths", "hundredths"}},
        {"float-order", {calibrate}},
        {"unprotect", {calibrate}, {"1"}},
        {"alarm-outputs", {countAndMeasure}, {"writable"}},
        {"counter-reset", {countAndMeasure}, {"zero"}},
        {"frequency", {countAndMeasure}, {"per-gate"}},
        {"halves", {operateStation}, {"inputs-low"}},
        {"word-write", {operateStation}, {"short"}},
        {"output-lag", {operateStation}, {"200"}},
        {"deaf-after-reply", {operateStation}, {"20", "80"}}};
    return rows;
}

// Empty if the job came out right.
std::string outcomeOfJob(MainJob job, const Hardware &hardware)
{
    try {
        job(hardware);
        return {};
    } catch (const SilentlyWrong &wrong) {
        return std::string("Silently not true: ") + wrong.what();
    } catch (const std::exception &refusal) {
        return refusal.what();
    }
}

std::vector<std::string> switchNames()
{
    std::vector<std::string> names;
    for (const sim::Quirks::Switch &each : sim::Quirks::switches())
        names.push_back(each.name.toStdString());
    return names;
}

using EverySwitch = testing::TestWithParam<std::string>;

TEST_P(EverySwitch, IsDetectedMendedOrRefusedAtEveryValue)
{
    const QString name = QString::fromStdString(GetParam());
    const auto row = std::ranges::find(switchRows(), GetParam(), &SwitchRow::name);
    ASSERT_NE(row, switchRows().end());
    const QString manual = QString::fromUtf8(contentsOf(DAM_TESTS_DIR "/../docs/hardware.md"));
    const auto guess = std::ranges::find(allGuesses(), name, &GuessSpec::name);
    for (const QString &value :
         std::ranges::find(sim::Quirks::switches(), name, &sim::Quirks::Switch::name)->values) {
        const QString setting = name + '=' + value;
        SCOPED_TRACE(setting.toStdString());
        const bool canBeAssumed = guess != allGuesses().end() && guess->values.contains(value);
        ASSERT_TRUE(canBeAssumed || !row->needAssumption.contains(value));
        for (const MainJob job : row->jobs) {
            if (canBeAssumed) {
                EXPECT_EQ(outcomeOfJob(job, {setting, setting}), "");
                EXPECT_TRUE(manual.section("## Assumptions", 1).contains("| `" + name + "` |"));
            }
            // Whether these go wrong unaided depends on how fast this computer is.
            if ((name == "output-lag" || name == "deaf-after-reply") && row->needAssumption.contains(value))
                continue;
            const std::string unaided = outcomeOfJob(job, {setting, {}});
            if (row->refused.contains(value)) {
                EXPECT_THAT(unaided, HasSubstr(row->refused[value]));
                EXPECT_TRUE(manual.section("## What no setting corrects", 1).contains('`' + setting + '`'));
            } else {
                EXPECT_EQ(unaided.empty(), !row->needAssumption.contains(value)) << unaided;
            }
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Simulator, EverySwitch, testing::ValuesIn(switchNames()));

TEST(LaterFirmware, AllItsDifferencesTogether)
{
    const QString switches =
        "version-at=0 network-layout=later record-numbers=words byte-order=swapped range-codes=decimal "
        "float-order=high-first other-ranges=stay sixth-input=refused ";
    const QString assume = "raw-scale=signed pt100-top=850 unprotect=1 watchdog-unit=s";
    for (const MainJob job :
         {changeAddress, operateRelays, measureTemperatures, calibrate, superviseWatchdog})
        EXPECT_EQ(outcomeOfJob(job, {switches + assume, assume}), "");
}

TEST(OtherRanges, AreWrittenOnlyWhereTheyStay)
{
    const std::tuple<const char *, const char *, QByteArrayList> rows[] = {
        {"", "", {hex("06 0100 0021")}},
        {"other-ranges=stay", "", {hex("06 0100 0021"), hex("10 0101 0005 0A 0021 0021 0021 0021 0021")}},
        {"other-ranges=stay", "other-ranges=stay", {hex("10 0100 0006 0C 0021 0021 0021 0021 0021 0021")}},
        {"other-ranges=stay", "other-ranges=follow", {hex("06 0100 0021")}},
        {"range-codes=decimal", "", {hex("06 0100 0015")}}};
    for (const auto &[switches, assume, writes] : rows) {
        const auto module = startModule("E3046", switches);
        EXPECT_EQ(outcomesOf(writeTo(deviceAt(module->target(), assume), "range=pt100:-100..100")),
                  "verified");
        EXPECT_EQ(module->writes(), writes) << switches << ", " << assume;
    }
}

} // namespace
} // namespace dam::test
