#include "core/families/catalog.h"
#include "core/model/codec.h"
#include "tests/support/devices.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

// Typed from the manuals: a name, a kind, and the place of each channel from the first on.
struct ManualRow {
    QString name;
    QString kind;
    QString places;
};
using ManualRows = QList<ManualRow>;

const ManualRows watchdogRows{
    {"watchdog.enabled", "set", "40513 bit 0"},
    {"watchdog.tripped", "in", "40513 bit 1"},
    {"watchdog.rebooted", "in", "40513 bit 15"},
    {"watchdog.timeout_ms", "set", "40514"},
    {"watchdog.feed", "cmd", "40515"},
    {"watchdog.clear", "cmd", "40513 bit 2"},
    {"watchdog.ack_reboot", "cmd", "40513 bit 15"},
};

QString bitsOf(const QString &address, int count)
{
    QStringList places;
    for (int bit = 0; bit < count; ++bit)
        places << QString("%1 bit %2").arg(address).arg(bit);
    return places.join(',');
}

ManualRows inputRows(int count)
{
    const auto first = [count](const QString &places) { return places.section(',', 0, count - 1); };
    const QString counts =
        first("40065-40066,40067-40068,40069-40070,40071-40072,40073-40074,40075-40076,40077-40078,"
              "40079-40080,40081-40082,40083-40084,40085-40086,40087-40088,40089-40090,40091-40092,"
              "40093-40094,40095-40096");
    return {{"di#", "in",
             first("10001,10002,10003,10004,10005,10006,10007,10008,10009,10010,10011,10012,10013,10014,"
                   "10015,10016")},
            {"di#.rose", "in",
             first("10033,10034,10035,10036,10037,10038,10039,10040,10041,10042,10043,10044,10045,10046,"
                   "10047,10048")},
            {"di#.fell", "in",
             first("10065,10066,10067,10068,10069,10070,10071,10072,10073,10074,10075,10076,10077,10078,"
                   "10079,10080")},
            {"di#.count", "in", counts},
            {"di#.clear_count", "cmd", counts},
            {"di#.latch_enabled", "set", bitsOf("40130", count)},
            {"di#.clear_latch", "cmd", bitsOf("40130", count)},
            {"di#.count_enabled", "set", bitsOf("40131", count)},
            {"di#.count_edge", "set", bitsOf("40132", count)}};
}

void expectPoints(const QString &model, int firstChannel, const ManualRows &rows)
{
    std::vector<QString> expected;
    for (const ManualRow &row : rows) {
        int channel = firstChannel;
        for (const QString &place : row.places.split(','))
            expected.push_back(QString(row.name).replace('#', QString::number(channel++)) + ' ' + row.kind +
                               ' ' + place);
    }
    std::vector<QString> actual;
    for (const PointSpec &point : modelNamed(model).points)
        actual.push_back(point.name + ' ' + kindKey(point.kind) + ' ' + point.where());
    EXPECT_THAT(actual, testing::UnorderedElementsAreArray(expected));
}

TEST(Points, E3025)
{
    const ManualRows relays{{"relay#", "out", "00001,00002,00003,00004,00005"},
                            {"relay#.power_on", "set", "00033,00034,00035,00036,00037"},
                            {"relay#.safe", "set", "00065,00066,00067,00068,00069"},
                            {"relay#.pulse_low_ms", "set", "40001,40003,40005,40007,40009"},
                            {"relay#.pulse_high_ms", "set", "40002,40004,40006,40008,40010"},
                            {"relay#.pulse", "out", bitsOf("40129", 5)}};
    expectPoints("E3025", 1, relays + inputRows(6) + watchdogRows);
}

TEST(Points, E3013)
{
    expectPoints("E3013", 1, inputRows(16) + watchdogRows);
}

TEST(Points, E3046)
{
    const QString pairs = "30257-30258,30259-30260,30261-30262,30263-30264,30265-30266,30267-30268";
    expectPoints("E3046", 1,
                 {{"range", "set", "40257"},
                  {"ch#", "in", pairs},
                  {"ch#.raw", "in", pairs},
                  {"calibration.slope", "expert", "432770-432771"},
                  {"calibration.zero", "expert", "432772-432773"}});
}

TEST(Points, E3070D)
{
    const ManualRows rows{{"counter#.value", "in", "40793-40794,40795-40796"},
                          {"counter#.overflow", "in", "40799 bit 0,40800 bit 0"},
                          {"counter#.mode", "set", "40769 bit 0,40770 bit 0"},
                          {"counter#.gate_time", "set", "40769 bit 1,40770 bit 1"},
                          {"counter#.input", "set", "40771 bit 0,40772 bit 0"},
                          {"counter#.count_enabled", "set", "40773 bit 0,40774 bit 0"},
                          {"counter#.frequency_enabled", "set", "40773 bit 1,40774 bit 1"},
                          {"counter#.filter_enabled", "set", "40775 bit 0,40776 bit 0"},
                          {"counter#.filter_high_us", "set", "40777,40778"},
                          {"counter#.filter_low_us", "set", "40779,40780"},
                          {"threshold.low", "set", "40781"},
                          {"threshold.high", "set", "40782"},
                          {"counter#.gate", "set", "40783 bits 0-1,40784 bits 0-1"},
                          {"counter#.max", "set", "40785-40786,40787-40788"},
                          {"counter#.preset", "set", "40789-40790,40791-40792"},
                          {"counter#.reset", "cmd", "40797,40798"},
                          {"counters.reset", "cmd", "40812"},
                          {"alarm.mode", "set", "40801 bit 0"},
                          {"counter#.alarm_enabled", "set", "40802 bit 0,40803 bit 0"},
                          {"alarm.action", "set", "40804 bits 0-1"},
                          {"alarm.clear", "cmd", "40805"},
                          {"alarm.limit#", "set", "40806-40807,40808-40809"},
                          {"do#", "out", "40810 bit 0,40810 bit 1"},
                          {"alarm.armed", "in", "40811 bits 0-1"},
                          {"do#.power_on", "set", "file 2 byte 0xBC bit 0,file 2 byte 0xBC bit 1"},
                          {"display.format", "set", "40529"},
                          {"display.source", "set", "40530"},
                          {"display.text", "out", "40531-40535"}};
    expectPoints("E3070D", 0, rows + watchdogRows);
}

TEST(Points, Dam3708)
{
    expectPoints(
        "3708", 0,
        {{"out#", "out", "M0,M1,M2,M3,M4,M5,M6,M7"}, {"in#", "in", "M8,M9,M10,M11,M12,M13,M14,M15"}});
}

TEST(Points, ManualNumbersAreOneBased)
{
    EXPECT_EQ(modbus(1), (Address{Area::Coil, 0}));
    EXPECT_EQ(modbus(10033), (Address{Area::DiscreteInput, 32}));
    EXPECT_EQ(modbus(30257), (Address{Area::InputRegister, 256}));
    EXPECT_EQ(modbus(40065), (Address{Area::HoldingRegister, 64}));
    EXPECT_EQ(modbus(432769), (Address{Area::HoldingRegister, 0x8000}));
}

} // namespace
} // namespace dam::test
