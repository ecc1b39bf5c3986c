#include "core/service/checkout/input_watch.h"
#include "tests/support/devices.h"

namespace dam::test {
namespace {

class InputWatches : public testing::Test
{
protected:
    void poll(const QMap<QString, quint32> &changes = {}, bool afterBreak = false)
    {
        raw.insert(changes);
        Snapshot values(model);
        for (const PointSpec &point : model.points)
            values.update({{&point, {.quality = Quality::Good, .raw = raw.value(point.name)}}});
        watch.take(1, values, afterBreak);
    }

    const ModelSpec &model = modelNamed("E3013");
    InputRef third{1, &model.point("di3")};
    QMap<QString, quint32> raw;
    InputWatch watch;
};

TEST_F(InputWatches, AnInputMustGoThereAndBack)
{
    poll({{"di5", 1}});
    poll({{"di3", 1}});
    poll();
    EXPECT_EQ(watch.moved(), QList{third});
    EXPECT_FALSE(watch.hasReturned(third));
    poll({{"di3", 0}});
    poll();
    EXPECT_TRUE(watch.hasReturned(third));
}

TEST_F(InputWatches, ACountThatIsReadBeforeItsLevelIsNoWholePulse)
{
    poll();
    poll({{"di3.count", 1}});
    EXPECT_FALSE(watch.hasReturned(third));
    poll({{"di3", 1}});
    poll();
    EXPECT_FALSE(watch.hasReturned(third));
}

TEST_F(InputWatches, ALatchShowsAShortPulseAndAClearOrABreakShowsNothing)
{
    poll({{"di4.count", 70}, {"di4.rose", 1}});
    poll({{"di4.count", 0}, {"di4.rose", 0}});
    poll({{"di6", 1}}, true);
    EXPECT_TRUE(watch.moved().isEmpty());
    poll({{"di3.fell", 1}});
    poll();
    EXPECT_TRUE(watch.hasReturned(third));
}

} // namespace
} // namespace dam::test
