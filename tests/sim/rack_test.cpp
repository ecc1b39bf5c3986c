#include "core/sim/rack.h"
#include "tests/support/print.h"
#include "tests/support/system.h"

#include <QFileInfo>

#include <gtest/gtest.h>

namespace dam::sim {
namespace {

TEST(SimRack, StartsAllFiveReadyForADemonstration)
{
    Rack rack;
    ASSERT_TRUE(rack.start({}));
    QStringList models;
    for (const Rack::Entry &entry : rack.entries())
        models.append(entry.model);
    ASSERT_EQ(models.join(' '), QString("DAM-E3025 DAM-E3013 DAM-E3046 DAM-E3070D DAM-3708"));

    EthernetModule &relays = *rack.module(rack.entries().at(0).target);
    EXPECT_EQ(relays.peek(40001), 500);
    EXPECT_EQ(relays.peek(40130), 0x3F);
    EXPECT_EQ(relays.peek(40131), 0x3F);
    EXPECT_EQ(relays.peek(40513), 0x8000);
    EXPECT_EQ(relays.peek(40514), 3000);
    EthernetModule &counters = *rack.module(rack.entries().at(3).target);
    EXPECT_EQ(counters.peek(40770) & 1, 1);
    EXPECT_NEAR(counters.peek(40795), 1250, 51);

    const QFileInfo link(rack.bus()->path());
    EXPECT_EQ(rack.entries().at(4).target, link.filePath() + "@0");
    rack.stop();
    if (test::isLinux()) {
        EXPECT_FALSE(QFileInfo::exists(link.path()));
    }
}

TEST(SimRack, Runs256OfAModel)
{
    Rack rack;
    ASSERT_TRUE(rack.start({.models = {"DAM-E3046", "DAM-3708"},
                            .count = 256,
                            .address = QHostAddress("127.0.26.1").toIPv4Address()}));
    ASSERT_EQ(rack.entries().size(), 512);
    EXPECT_TRUE(rack.module(rack.entries().at(255).target)->eeprom(0).contains("ID:SIM0000256"));
    EXPECT_TRUE(rack.entries().at(511).target.endsWith("@255"));
}

TEST(SimRack, SaysWhyItCannotStart)
{
    const auto other = makeEthernetModule("DAM-E3013");
    ASSERT_TRUE(other->listen());
    const QList<std::pair<Rack::Options, QString>> cases = {
        {{.models = {"DAM-E3025", "E3999"}}, "\"E3999\""},
        {{.count = 0}, "from 1 to 256"},
        {{.port = other->port()}, other->target()},
        {{.models = {"DAM-3708", "DAM-3708"}, .count = 200}, "256 stations"}};
    for (const auto &[options, cause] : cases) {
        Rack rack;
        EXPECT_FALSE(rack.start(options));
        EXPECT_TRUE(rack.errorString().contains(cause)) << qPrintable(rack.errorString());
        EXPECT_TRUE(rack.entries().isEmpty());
    }
}

} // namespace
} // namespace dam::sim
