#include "core/families/catalog.h"
#include "core/model/codec.h"
#include "tests/support/devices.h"
#include "tests/support/pattern.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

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
        EXPECT_THAT(messageOf(parsed), hasPattern(message));
    }
    EXPECT_THAT(messageOf(findModel("E3024")), hasPattern("E3024.*DAM-E3025"));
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

} // namespace
} // namespace dam::test
