#include "core/model/analog_scale.h"
#include "tests/support/devices.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

TEST(AnalogScale, TemperaturesUnderEachRawScale)
{
    const Choice wide{.low = -200, .high = 600};
    const Choice narrow{.low = -100, .high = 100};
    const std::tuple<const char *, Choice, quint32, double, bool> rows[] = {
        {"span", narrow, 0xC000, 50.002, false},
        {"span", narrow, 0xFFFF, 100, true},
        {"signed", narrow, 0x4000, 50.002, false},
        {"signed", narrow, 0xC000, -50.002, false},
        {"signed", narrow, 0xFFFFC000, -50.002, false},
        {"signed", narrow, 0x7FFF, 100, true},
        {"signed", narrow, 0x8000, -100, true},
        {"signed", wide, 0xD556, -200, true},
        {"tenths", wide, 231, 23.1, false},
        {"tenths", wide, 0xFFFFFE70, -40, false},
        {"tenths", wide, 0xFE70, -40, false},
        {"tenths", wide, 0x7FFF, 600, true},
        {"hundredths", narrow, 0xF060, -40, false},
        {"hundredths", wide, 0xFFFFF060, -40, false},
        {"hundredths", wide, 62400, 600, true},
        {"hundredths", wide, 50000, 500, false}};
    for (const auto &[scale, range, raw, celsius, isAtLimit] : rows) {
        const AnalogValue reading = valueOf(temperatureOf(raw, range, scale));
        EXPECT_EQ(reading.number, celsius) << scale << ' ' << raw;
        EXPECT_EQ(reading.isAtLimit, isAtLimit) << scale << ' ' << raw;
    }
    EXPECT_EQ(valueOf(temperatureOf(0xD8F0, wide, "hundredths", 1)).number, -100);
    EXPECT_FALSE(temperatureOf(0x10000, wide, "span"));
    EXPECT_FALSE(temperatureOf(0xFFFF4000, wide, "signed"));
}

TEST(AnalogScale, ALinearReadingBeyondItsSpanIsALimit)
{
    const Choice volts{.low = 0, .high = 10};
    const RawFormat twelveBits{1, 0, 4095};
    EXPECT_EQ(valueOf(scaledValue(819, volts, twelveBits, 3)).number, 2);
    EXPECT_FALSE(valueOf(scaledValue(0, volts, twelveBits, 3)).isAtLimit);
    EXPECT_EQ(valueOf(scaledValue(5000, volts, twelveBits, 3)).number, 10);
    EXPECT_TRUE(valueOf(scaledValue(5000, volts, twelveBits, 3)).isAtLimit);
    EXPECT_EQ(valueOf(scaledValue(0xFF9C, {.low = -1, .high = 1}, {1, -1000, 1000}, 3)).number, -0.1);
}

} // namespace
} // namespace dam::test
