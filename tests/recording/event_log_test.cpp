#include "core/base/platform/platform.h"
#include "core/recording/event_log.h"
#include "core/recording/series.h"
#include "tests/support/home.h"

#include <rapidcheck.h>

#include <random>

namespace dam::test {
namespace {

TEST(EventLog, KeepsEveryFieldAndOutlivesATornLine)
{
    const EventLog log(scratchPath("new/events.jsonl"));
    EXPECT_TRUE(log.latest(5).isEmpty());
    ASSERT_TRUE(log.append(
        {"泵\n1", {1234, Event::Kind::Write, "why", "relay1", {}, "off", "on", Outcome::Unknown}}));
    scratchFile("new/events.jsonl", contentsOf(log.path()) + R"({"version":1,"kind":"wri)");
    ASSERT_TRUE(log.append({"b", {5678, Event::Kind::Trip}}));

    const QList<LoggedEvent> entries = log.latest(5);
    ASSERT_EQ(entries.size(), 2);
    const Event &write = entries[0].event;
    EXPECT_EQ(QStringList({entries[0].module, write.text, write.point, write.before, write.wanted}).join('|'),
              "泵\n1|why|relay1|off|on");
    EXPECT_EQ(write.time, 1234);
    EXPECT_EQ(write.outcome, Outcome::Unknown);
    EXPECT_EQ(log.latest(1).value(0).event.kind, Event::Kind::Trip);
}

TEST(EventLog, TwoWritersNeverOverwriteEachOther)
{
    QFile one(scratchFile("shared.jsonl", "old\n"));
    QFile other(one.fileName());
    ASSERT_TRUE(openToAppend(one) && openToAppend(other));
    for (QFile *file : {&one, &other, &one}) {
        file->write(file == &one ? "one\n" : "other\n");
        ASSERT_TRUE(file->flush());
    }
    EXPECT_EQ(contentsOf(scratchPath("shared.jsonl")).toStdString(), "old\none\nother\none\n");
}

TEST(EventLog, MovesAsideWhenLongAndSaysWhenItCannotWrite)
{
    const EventLog log(scratchPath("events.jsonl"));
    ASSERT_TRUE(log.append({"old", {.text = QString(5 << 20, 'x')}}));
    ASSERT_TRUE(log.append({"new", {}}));
    EXPECT_LT(contentsOf(log.path()).size(), 200);
    EXPECT_EQ(log.latest(5).size(), 2);
    EXPECT_FALSE(EventLog(log.path() + "/below").append({}));
}

} // namespace
} // namespace dam::test
