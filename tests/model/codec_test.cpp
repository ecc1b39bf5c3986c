#include "core/families/catalog.h"
#include "core/model/codec.h"
#include "tests/support/decoded.h"
#include "tests/support/devices.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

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
          decoded("E3046", "ch1", {5, 0}, {{modbus(40257), 25}}), decoded("E3046", "ch1", {5, 0}),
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

} // namespace
} // namespace dam::test
