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

Sample decoded(const QString &modelName, const QString &name, const Words &words, Image image = {})
{
    const ModelSpec &model = modelNamed(modelName);
    for (int i = 0; i < words.size(); ++i)
        image[model.point(name).at + i] = words[i];
    return decode(model, model.point(name), image, 0);
}

TEST(Codec, ValuesAndWordsMatchBothWays)
{
    const struct {
        QString model, point, text;
        Words words;
    } rows[] = {{"E3025", "relay2", "on", {1}},
                {"E3025", "relay3.pulse", "on", {4}},
                {"E3025", "relay1.pulse_low_ms", "65535", {0xFFFF}},
                {"E3013", "di16.count_edge", "rising", {0x8000}},
                {"E3013", "di16.count_edge", "falling", {0}},
                {"E3013", "di2.count", "305419896", {0x5678, 0x1234}},
                {"E3046", "calibration.slope", "1.1", {0xCCCD, 0x3F8C}},
                {"E3070D", "counter1.mode", "frequency", {1}},
                {"E3070D", "counter1.gate_time", "1s", {2}},
                {"E3070D", "counter0.input", "isolated", {1}},
                {"E3070D", "counter0.gate", "low", {0}},
                {"E3070D", "counter0.gate", "high", {1}},
                {"E3070D", "counter0.gate", "ignored", {2}},
                {"E3070D", "counter0.max", "4294967295", {0xFFFF, 0xFFFF}},
                {"E3070D", "threshold.high", "2.4", {24}},
                {"E3070D", "alarm.mode", "high_highhigh", {1}},
                {"E3070D", "alarm.action", "momentary", {1}},
                {"E3070D", "alarm.action", "latched", {2}},
                {"E3070D", "display.source", "counter1", {1}},
                {"E3070D", "display.source", "host", {0x8000}},
                {"E3070D", "display.format", "ohms", {2}},
                {"E3070D", "display.text", "001.AF.", {0, 0, 0x81, 0x0A, 0x8F}},
                {"3708", "in7", "on", {0x8000}}};
    for (const auto &[model, name, text, words] : rows) {
        const PointSpec &point = modelNamed(model).point(name);
        EXPECT_EQ(valueText(point, decoded(model, name, words).value), text) << qPrintable(name);
        EXPECT_EQ(encode(point, valueOf(parseValue(point, text))), words) << qPrintable(name);
    }
}

TEST(Codec, TemperaturesSpanEachRange)
{
    const struct {
        QString name;
        quint16 code;
        double low, high;
    } ranges[] = {{"pt100:-200..600", 0x20, -200, 600},
                  {"pt100:-100..100", 0x21, -100, 100},
                  {"pt100:0..100", 0x22, 0, 100},
                  {"pt100:0..200", 0x23, 0, 200},
                  {"pt100:0..600", 0x24, 0, 600},
                  {"cu50", 0x40, -50, 150},
                  {"cu100", 0x41, -50, 150},
                  {"ba1", 0x42, -200, 650},
                  {"ba2", 0x43, -200, 650},
                  {"g53", 0x44, -50, 150}};
    for (const auto &[name, code, low, high] : ranges) {
        EXPECT_EQ(decoded("E3046", "range", {code}).value, Value(name));
        for (const int fifths : {0, 1, 5}) {
            const Sample sample =
                decoded("E3046", "ch6", {quint16(13107 * fifths), 0}, {{modbus(40257), code}});
            EXPECT_EQ(sample.value, Value(low + (high - low) * fifths / 5)) << qPrintable(name);
            EXPECT_EQ(sample.quality, fifths == 1 ? Quality::Good : Quality::Limit);
        }
    }
}

TEST(Codec, WordsWithoutMeaningGiveNoValue)
{
    for (const Sample &sample :
         {decoded("E3046", "ch1", {5, 1}, {{modbus(40257), 0x20}}),
          decoded("E3046", "ch1", {5, 0}, {{modbus(40257), 20}}), decoded("E3046", "ch1", {5, 0}),
          decoded("E3046", "range", {0x25}), decoded("E3046", "calibration.zero", {0xFFFF, 0xFFFF}),
          decoded("E3070D", "alarm.action", {3}), decoded("E3070D", "display.text", {0, 0, 0x10, 0, 0})}) {
        EXPECT_EQ(sample.quality, Quality::Invalid);
        EXPECT_EQ(sample.value, Value());
        EXPECT_FALSE(sample.problem.isEmpty());
    }
}

TEST(Codec, SomeBitsDependOnOthers)
{
    EXPECT_EQ(decoded("E3070D", "counter1.value", {7, 0}, {{modbus(40770), 3}}).unit, "Hz");
    EXPECT_EQ(decoded("E3070D", "counter1.value", {7, 0}, {{modbus(40770), 2}}).unit, "");
    EXPECT_EQ(decoded("E3070D", "counter0.gate", {3}).value, Value(QString("ignored")));
    EXPECT_EQ(decoded("E3070D", "display.source", {0x8001}).value, Value(QString("host")));
    EXPECT_EQ(decoded("E3070D", "do1.power_on", {0xFFFF}).value, Value(false));
    EXPECT_EQ(encode(modelNamed("E3070D").point("do1.power_on"), true, 0xFFFF), Words{2});
}

TEST(Codec, WatchdogWritesNeverEchoTheTripOrTheReset)
{
    const ModelSpec &model = modelNamed("E3013");
    EXPECT_EQ(encode(model.point("watchdog.enabled"), false, 0x8007), Words{0x8000});
    EXPECT_EQ(encode(model.point("watchdog.enabled"), true, 0x0006), Words{0x0001});
    EXPECT_EQ(encode(model.point("watchdog.clear"), {}, 0x8003), Words{0x8005});
    EXPECT_EQ(encode(model.point("watchdog.ack_reboot"), {}, 0x8007), Words{0x0001});
    EXPECT_EQ(encode(model.point("watchdog.feed"), {}), Words{0x55AA});
}

TEST(Parsing, AcceptsEachSpelling)
{
    const QList<QStringList> rows{{"E3025", "RELAY1=True", "on"},
                                  {"E3025", "relay1=0", "off"},
                                  {"E3025", "relay1.pulse_low_ms=0x10", "16"},
                                  {"E3046", "range=0x21", "pt100:-100..100"},
                                  {"E3046", "range=CU50", "cu50"},
                                  {"E3070D", "threshold.low=0.7", "0.7"},
                                  {"E3070D", "display.text=1.f", "0001.F"}};
    for (const QStringList &row : rows) {
        const Assignment assignment = assignmentsOf(modelNamed(row[0]), row[1]).at(0);
        EXPECT_EQ(valueText(*assignment.point, assignment.value), row[2]);
    }
}

TEST(Parsing, NamesTheMistakeAndWhatIsAllowed)
{
    const char *const rows[][3] = {{"E3025", "relay6=on", "no point \"relay6\".*relay1-5"},
                                   {"E3025", "relay1=2", "\"2\".*relay1.*on, off"},
                                   {"E3025", "relay1", "relay1 needs a value.*on, off"},
                                   {"E3025", "relay1=", "relay1.*on, off"},
                                   {"E3025", "di1=on", "di1 is read-only"},
                                   {"E3025", "di1.clear_count=1", "takes no value"},
                                   {"E3025", "di*.clear_count", "no point"},
                                   {"E3025", "watchdog.timeout_ms=0", "1 to 65535"},
                                   {"E3025", "relay1.pulse_low_ms=65536", "0 to 65535"},
                                   {"E3025", "relay1.pulse_low_ms=-1", "0 to 65535"},
                                   {"E3025", "relay1.pulse_low_ms=1.5", "whole numbers"},
                                   {"E3025", "relay1.pulse_low_ms=nan", "whole numbers"},
                                   {"E3046", "range=21", "pt100:-200..600.*g53"},
                                   {"E3046", "calibration.zero=0", "calibration procedure"},
                                   {"E3046", "watchdog.feed", "no point"},
                                   {"E3070D", "counter0.max=4294967296", "0 to 4294967295"},
                                   {"E3070D", "counter0.filter_low_us=1", "2 to 65535"},
                                   {"E3070D", "threshold.low=0.85", "steps of 0.1"},
                                   {"E3070D", "threshold.high=5.1", "0.0 to 5.0"},
                                   {"E3070D", "display.text=123456", "up to five"},
                                   {"E3070D", "display.text=.1", "up to five"},
                                   {"E3070D", "display.format=ohms", "read-only"}};
    for (const auto &[model, argument, message] : rows) {
        const Result<Assignments> parsed = parseAssignments(modelNamed(model), {argument});
        EXPECT_EQ(causeOf(parsed), Cause::BadInput) << argument;
        EXPECT_THAT(messageOf(parsed), testing::ContainsRegex(message));
    }
    EXPECT_THAT(messageOf(findModel("E3024")), testing::ContainsRegex("E3024.*DAM-E3025"));
}

TEST(Parsing, PatternsNeverCrossADot)
{
    const auto listed = [](const QStringList &patterns) {
        return pointList(valueOf(parsePoints(modelNamed("E3013"), patterns)));
    };
    EXPECT_EQ(listed({"*"}), "di1-16");
    EXPECT_EQ(listed({"DI*.count", "di2.count"}), "di1-16.count");
    EXPECT_EQ(listed({"di1?.rose", "di3"}), "di10-16.rose, di3");
    EXPECT_EQ(listed({"watchdog.*"}),
              "watchdog.enabled, watchdog.tripped, watchdog.rebooted, watchdog.timeout_ms");
    EXPECT_EQ(causeOf(parsePoints(modelNamed("E3013"), {"watchdog.feed"})), Cause::BadInput);
}

// The names in the order of writing, or "!" and the point that is blocked.
QString ordered(const QString &modelName, const QString &state, const QString &writes)
{
    const ModelSpec &model = modelNamed(modelName);
    Snapshot snapshot(model);
    for (const Assignment &fact : assignmentsOf(model, state))
        snapshot.assume(fact);
    const auto plan = orderWrites(snapshot, assignmentsOf(model, writes));
    if (!plan)
        return '!' + plan.error().point->name;
    QStringList names;
    for (const Assignment &step : plan->steps)
        names << step.point->name;
    return names.join(' ');
}

TEST(WriteOrder, EnablesWaitAndGuardsBlock)
{
    const char *const widths = "relay1.pulse_low_ms=100 relay1.pulse_high_ms=100";
    const char *const thresholds = "threshold.low=0.8 threshold.high=2.4";
    const char *const alarm = "counter0.count_enabled=on counter0.alarm_enabled=on";
    const char *const rows[][4] = {
        {"E3025", "", "relay2=on relay1=on", "relay2 relay1"},
        {"E3025", "", "watchdog.enabled=on watchdog.timeout_ms=900 relay1.safe=on",
         "watchdog.timeout_ms relay1.safe watchdog.enabled"},
        {"E3025", "", "watchdog.enabled=off watchdog.timeout_ms=900", "watchdog.enabled watchdog.timeout_ms"},
        {"E3025", widths, "relay1.pulse=on relay1.pulse_low_ms=200", "relay1.pulse_low_ms relay1.pulse"},
        {"E3025", widths, "relay1.pulse=on relay1.pulse_high_ms=99", "!relay1.pulse"},
        {"E3025", "relay1.pulse=on", "relay1.pulse_low_ms=99", "!relay1.pulse_low_ms"},
        {"E3025", "relay1.pulse=on", "relay2=on relay1=on", "!relay1"},
        {"E3025", "relay1.pulse=on", "relay1=off relay1.pulse=off", "relay1.pulse relay1"},
        {"E3013", "", "di9.count_enabled=on di9.count_edge=rising", "di9.count_edge di9.count_enabled"},
        {"E3070D", thresholds, "threshold.low=3 threshold.high=4", "threshold.high threshold.low"},
        {"E3070D", thresholds, "threshold.low=2.4", "!threshold.low"},
        {"E3070D", "", "counter0.count_enabled=on counter0.filter_enabled=on counter0.filter_low_us=9",
         "counter0.filter_low_us counter0.filter_enabled counter0.count_enabled"},
        {"E3070D", "", "alarm.action=latched alarm.limit1=5", "alarm.limit1 alarm.action"},
        {"E3070D", alarm, "do0=on", "!do0"},
        {"E3070D", alarm, "do1=on", "!do1"},
        {"E3070D", alarm, "do0=on counter0.alarm_enabled=off", "counter0.alarm_enabled do0"},
        {"E3070D", "counter0.count_enabled=on alarm.mode=high_highhigh alarm.action=latched", "do1=on",
         "!do1"}};
    for (const auto &[model, state, writes, order] : rows)
        EXPECT_EQ(ordered(model, state, writes), QString(order)) << writes;
}

TEST(WriteOrder, WarnsOfAnUnknownRangeAndOfTheResetBit)
{
    const ModelSpec &rtd = modelNamed("E3046");
    Snapshot state(rtd);
    state.update({{&rtd.point("range"), decoded("E3046", "range", {0x77})}});
    EXPECT_TRUE(
        orderWrites(state, assignmentsOf(rtd, "range=cu50")).value().warnings.join(' ').contains("0x77"));
    const ModelSpec &inputs = modelNamed("E3013");
    EXPECT_TRUE(orderWrites(Snapshot(inputs), assignmentsOf(inputs, "watchdog.clear"))
                    ->warnings.join(' ')
                    .contains("restart"));
}

} // namespace
} // namespace dam::test
