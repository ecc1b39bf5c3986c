#include "core/service/commission/commission.h"
#include "core/workspace/module_alarms.h"
#include "core/workspace/recorded_points.h"
#include "tests/support/damctl.h"
#include "tests/support/field.h"

#include <QAbstractSocket>

#include <gmock/gmock.h>

namespace dam::test {
namespace {

TEST(Safeguards, AnOpenWireRaisesAnAlarmAndNeverClearsOne)
{
    const ModuleConfig config{.model = &modelNamed("E3046")};
    const AlarmRule low{.point = "ch1", .kind = AlarmRule::Low, .limit = 80};
    AlarmState state;
    const auto activeAfter = [&](double celsius, Quality quality) {
        const Reading reading{&config.model->point("ch1"), {.value = celsius, .quality = quality}};
        checkAlarm(low, state, config, State::Online, {1, config.model, {reading}});
        return state.isActive();
    };
    EXPECT_TRUE(activeAfter(-200, Quality::Limit));
    EXPECT_TRUE(activeAfter(600, Quality::Limit));
    EXPECT_FALSE(activeAfter(85, Quality::Good));
}

} // namespace
} // namespace dam::test
