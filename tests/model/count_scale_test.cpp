#include "core/model/count_scale.h"
#include "core/model/pt100.h"
#include "core/workspace/module_config.h"
#include "tests/support/devices.h"

namespace dam::test {
namespace {

QString shownFrequency(const CountScale &scale, double hertz)
{
    const ModelSpec &model = modelNamed("E3070D");
    const ModuleConfig config{.model = &model, .channels = {{"counter0", {.scale = scale}}}};
    return config
        .show(model.point("counter0.value"), {.value = hertz, .quality = Quality::Good, .unit = "Hz"})
        .text;
}

TEST(CountScales, ARateHasOneTimeBase)
{
    EXPECT_EQ(shownFrequency({0.25, "L"}, 10), "2.50 L/s");
    EXPECT_EQ(shownFrequency({0.25, "L", TimeBase::Minute}, 10), "150 L/min");
    EXPECT_EQ(shownFrequency({0.001, "m³", TimeBase::Hour}, 10), "36.0 m³/h");
    // As the first release had to be told: one hertz is 15 L/min.
    EXPECT_EQ(shownFrequency({15, "L/min"}, 10), "150 L/min");
    EXPECT_EQ(shownFrequency({30, "rpm"}, 10), "300 rpm");

    CountScale typed{0.25};
    typed.setUnit("L / Min");
    EXPECT_EQ(typed, (CountScale{0.25, "L", TimeBase::Minute}));
    typed.setUnit("kg/m");
    EXPECT_EQ(typed.unit, "kg/m");
}

TEST(CountScales, PulsesPerUnitShowEnoughDigitsForOneCount)
{
    CountScale scale{.unit = "L"};
    scale.setPulsesPerUnit(450);
    EXPECT_EQ(scale.text(1), "0.0022 L (1 count)");
    EXPECT_EQ(scale.amountText(450), "1.0000 L");
    scale.setPulsesPerUnit(4);
    EXPECT_EQ(scale.text(500), "125.00 L (500 counts)");
}

TEST(Pt100, FollowsTheTableOfIec60751)
{
    for (const auto &[ohms, celsius] : {std::pair{18.52, -200},
                                        {60.26, -100},
                                        {100.0, 0},
                                        {109.73, 25},
                                        {138.51, 100},
                                        {247.09, 400},
                                        {390.48, 850}})
        EXPECT_NEAR(pt100Celsius(ohms).value_or(1e9), celsius, 0.02) << ohms;
    EXPECT_FALSE(pt100Celsius(18.4));
    EXPECT_FALSE(pt100Celsius(1000));
}

} // namespace
} // namespace dam::test
