#include "core/recording/alarm.h"

#include <gtest/gtest.h>

namespace dam::test {
namespace {

// A reading each second, and for each whether the alarm is then active.
std::string alarmCourse(const AlarmRule &rule, const QList<std::optional<double>> &values)
{
    AlarmState state;
    std::string course;
    for (const std::optional<double> &value : values) {
        const bool before = state.isActive;
        const bool changed = state.take(rule, qint64(course.size()) * 1000, value);
        EXPECT_EQ(changed, state.isActive != before);
        course += state.isActive ? '!' : '.';
    }
    EXPECT_TRUE(state.needsAcknowledging);
    return course;
}

TEST(AlarmRules, FollowHysteresisDelayAndState)
{
    const std::optional<double> failed;
    EXPECT_EQ(alarmCourse({.limit = 90, .hysteresis = 2}, {90, 91, 89, failed, 88, 89}), ".!!!..");
    EXPECT_EQ(alarmCourse({.kind = AlarmRule::Low, .limit = 5, .hysteresis = 2}, {5, 4, 6, 7}), ".!!.");
    EXPECT_EQ(alarmCourse({.limit = 90, .delaySeconds = 2}, {91, 91, 80, 91, failed, 91, 80}), ".....!.");
    EXPECT_EQ(alarmCourse({.kind = AlarmRule::Off}, {1, 0, 1}), ".!.");
    EXPECT_EQ(alarmCourse({.kind = AlarmRule::Offline, .delaySeconds = 1}, {0, 1, 1, 0}), "..!.");
}

TEST(AlarmRules, CanWaitUntilFirstInside)
{
    EXPECT_EQ(
        alarmCourse({.kind = AlarmRule::Low, .limit = 80, .waits = true}, {20, 50, std::nullopt, 79, 80, 79}),
        ".....!");
}

TEST(AlarmRules, ChatterIsOneAlarmUntilAQuietMinute)
{
    const AlarmRule rule{.limit = 90};
    AlarmState state;
    int changes = 0;
    for (int poll = 0; poll < 1000; ++poll)
        changes += state.take(rule, poll * 10LL, poll % 2 == 0 ? 91 : 89);
    EXPECT_EQ(changes, 5);
    EXPECT_TRUE(state.isActive && state.chatters);
    EXPECT_FALSE(state.take(rule, 69'989, 89));
    EXPECT_TRUE(state.take(rule, 69'990, 89));
    EXPECT_EQ(state.repeats, 497);
    EXPECT_TRUE(state.take(rule, 70'000, 91));
    EXPECT_FALSE(state.chatters);
}

} // namespace
} // namespace dam::test
