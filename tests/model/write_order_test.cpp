#include "core/families/catalog.h"
#include "core/model/codec.h"
#include "tests/support/decoded.h"
#include "tests/support/devices.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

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
