#include "core/service/calibration/calibration_record.h"
#include "core/service/calibration/settling.h"
#include "tests/support/devices.h"

namespace dam::test {
namespace {

Capture captured(double reference, double reading, qint64 time = 1, const QString &range = "a")
{
    return {.reference = reference,
            .tolerance = 0.3,
            .reading = reading,
            .shown = reading,
            .time = time,
            .device = "one",
            .basis = {{"range", range}}};
}

Correction lineFor(const QList<Capture> &captures)
{
    CalibrationRecord record;
    for (const Capture &capture : captures)
        record.add(capture);
    return valueOf(record.correction("one", {{"range", "a"}}));
}

TEST(CalibrationRecords, OnePointGivesAnOffsetTwoALineAndMoreTheBestLine)
{
    EXPECT_EQ(lineFor({captured(0, 0.4)}).text(), "reading − 0.400 °C");
    const Correction two = lineFor({captured(100, 99.1), captured(0, 0.3)});
    EXPECT_NEAR(two.apply(0.3), 0, 1e-9);
    EXPECT_NEAR(two.apply(99.1), 100, 1e-9);
    // By hand: the slope is 5010 / 5000, and the line passes through the means (50, 50.3).
    const Correction three = lineFor({captured(0.1, 0), captured(50.5, 50), captured(100.3, 100)});
    EXPECT_NEAR(three.slope(), 1.002, 1e-9);
    EXPECT_NEAR(three.apply(50), 50.3, 1e-9);
}

TEST(CalibrationRecords, WhatWasFoundIsFinalOnceAnythingIsAdjusted)
{
    CalibrationRecord record;
    record.add(captured(100, 100.9));
    record.add(captured(100.2, 100.7));
    ASSERT_EQ(record.points.size(), 1);
    EXPECT_FALSE(record.points[0].found->passes());
    EXPECT_TRUE(record.isMeasuredAsLeft(record.points[0]));

    record.noteAdjusted(10);
    EXPECT_FALSE(record.isMeasuredAsLeft(record.points[0]));
    record.add(captured(100, 100.3, 11));
    EXPECT_EQ(record.points[0].found->reading, 100.7);
    EXPECT_TRUE(record.points[0].left->passes());
    EXPECT_TRUE(record.isMeasuredAsLeft(record.points[0]));
    record.noteAdjusted(12);
    EXPECT_FALSE(record.isMeasuredAsLeft(record.points[0]));

    CalibrationRecord ranged;
    ranged.add(captured(0, 0.5));
    ranged.add(captured(0, 0.1, 5, "b"));
    EXPECT_EQ(ranged.points[0].found->reading, 0.5);
}

TEST(CalibrationRecords, NoCorrectionComesFromAnotherModuleOrASensorOutsideTheBath)
{
    CalibrationRecord record;
    record.add(captured(0, 21.0));
    EXPECT_FALSE(record.correction("spare", {}));
    EXPECT_FALSE(record.correction("one", {{"range", "b"}}));
    record.add(captured(100, 21.2));
    EXPECT_THAT(messageOf(record.correction("one", {})), testing::HasSubstr("alike"));
}

TEST(Settlings, WaitForTheWholeTimeAndForTheDriftToEnd)
{
    Settling readings(10'000, 0.3);
    const auto bath = [](int ms) {
        return 100 - 5 * std::exp(-ms / 8000.0) + (ms % 400 == 0 ? 0.02 : -0.02);
    };
    int ms = 0;
    for (; !readings.isSettled() && ms < 200'000; ms += 200)
        readings.add(ms, bath(ms));
    EXPECT_GT(ms, 30'000);
    EXPECT_NEAR(readings.mean(), 100, 0.04);
    EXPECT_EQ(readings.count(), 51);

    readings.restart();
    for (ms = 0; ms < 10'000; ms += 200) {
        readings.add(ms, 20);
        EXPECT_FALSE(readings.isSettled());
    }
    for (; ms < 30'000; ms += 200)
        readings.add(ms, ms % 400 == 0 ? 20.5 : 19.5);
    EXPECT_FALSE(readings.isSettled()) << "too noisy";
}

} // namespace
} // namespace dam::test
