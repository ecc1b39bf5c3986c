#include "core/device/address_range.h"
#include "core/device/scan.h"
#include "tests/support/devices.h"
#include "tests/support/pattern.h"
#include "tests/support/scripted_server.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

struct Scanning : testing::Test {
    Scanning()
    {
        QObject::connect(scan.get(), &Scan::found, [this](const Found &each) { found.push_back(each); });
    }

    static NetworkSweep network(const QString &range, quint16 port, int timeoutMs = patientMs)
    {
        return {range, valueOf(parseRanges({range})), {.target = {.port = port}, .timeoutMs = timeoutMs}};
    }

    std::shared_ptr<Scan> scan = makeShared<Scan>();
    std::vector<Found> found;
};

QByteArray saysNothing(const QByteArray &)
{
    return {};
}

TEST(Ranges, ParsesEachFormAndNamesABadOne)
{
    const auto bounds = [](const QStringList &ranges) {
        const std::vector<quint32> all = valueOf(parseRanges(ranges));
        return QString("%1 %2 %3").arg(ipv4Text(all.front()), ipv4Text(all.back())).arg(all.size());
    };
    EXPECT_EQ(bounds({"127.0.0.9/24"}), "127.0.0.1 127.0.0.254 254");
    EXPECT_EQ(bounds({"127.0.0.9/32"}), "127.0.0.9 127.0.0.9 1");
    EXPECT_EQ(bounds({"127.0.0.5-20", "127.0.0.7", "127.0.0.255-127.0.1.1"}), "127.0.0.5 127.0.1.1 19");
    EXPECT_EQ(bounds({"127.0.0.0-127.0.255.255"}), "127.0.0.0 127.0.255.255 65536");
    for (const char *range :
         {"127.0.0.0/15", "127.0.0.0/33", "127.0.0.9-127.0.0.8", "127.0.0", "127.0.0.1-", "localhost"})
        EXPECT_THAT(messageOf(parseRanges({range})), testing::HasSubstr(range));
    EXPECT_EQ(valueOf(parseStations("8-10,1")), (QList{1, 8, 9, 10}));
    for (const char *stations : {"", "256", "5-4", "1,,2", "-1", "1-2-3"})
        EXPECT_EQ(causeOf(parseStations(stations)), Cause::BadInput) << stations;
}

TEST_F(Scanning, ListsOursAndForeignDevicesByReadsAlone)
{
    const auto relays = startModule("E3025", "connections=one");
    const quint16 port = relays->port();
    const auto rtd = sim::makeEthernetModule("DAM-E3046");
    ASSERT_TRUE(rtd->listen(QHostAddress("127.0.1.40"), port));
    ScriptedServer foreign(ScriptedServer::refuse, QHostAddress("127.0.0.7"), port);
    ScriptedServer web([](const QByteArray &) { return QByteArray("HTTP/1.1 400\r\n"); },
                       QHostAddress("127.0.0.8"), port);
    EXPECT_THAT(valueOf(await(scan->sweep(network("127.0.0.1-127.0.1.44", port)))).toStdString(),
                hasPattern("tried: 300 .refused: 296, no answer: 0, not Modbus: 1.*Found: 3"));
    QStringList lines;
    for (const auto &[connection, identity] : found)
        lines.push_back(connection.target.host + ' ' + (identity.model ? identity.model->name : "foreign"));
    EXPECT_THAT(lines, testing::UnorderedElementsAre("127.0.0.1 DAM-E3025", "127.0.1.40 DAM-E3046",
                                                     "127.0.0.7 foreign"));
    EXPECT_TRUE(relays->writes().isEmpty());
    EXPECT_TRUE(waitUntil([&] { return relays->connectionCount() == 0; }));
}

TEST_F(Scanning, ReportsAsItFindsAndCanBeCancelled)
{
    ScriptedServer silent(saysNothing);
    const auto module = sim::makeEthernetModule("DAM-E3013");
    ASSERT_TRUE(module->listen(QHostAddress("127.0.0.2"), silent.port()));
    const Pending sweep(scan->sweep(network("127.0.0.1-2", silent.port(), 600'000)));
    ASSERT_TRUE(waitUntil([&] { return !found.empty(); }));
    EXPECT_FALSE(sweep.isDone());
    scan->close();
    scan.reset();
    EXPECT_THAT(valueOf(sweep.wait()).toStdString(), hasPattern("stopped early.*Found: 1"));
}

TEST_F(Scanning, AnEmptyRangeSaysWhatToTry)
{
    ScriptedServer silent(saysNothing);
    EXPECT_THAT(valueOf(await(scan->sweep(network("127.0.0.1-3", silent.port(), impatientMs)))).toStdString(),
                hasPattern("127.0.0.1-3 on port.*tried: 3.*Nothing was found.*power and cable"));
}

// A sweep waits a tenth of the timeout for each station.
SerialSweep stationSweep(const sim::SerialBus &bus, const QList<int> &stations, bool allSettings = false)
{
    return {connectionTo(bus.path() + "@0", 10 * impatientMs), stations, allSettings};
}

TEST_F(Scanning, FindsStations)
{
    const auto bus = startBus({1, 31});
    EXPECT_THAT(valueOf(await(scan->sweep(stationSweep(*bus, {1, 2, 31})))).toStdString(),
                hasPattern("Found: 2"));
    ASSERT_EQ(found.size(), 2U);
    EXPECT_EQ(found[1].connection.target.station, 31);
    EXPECT_TRUE(found[1].identity.simulated);
    EXPECT_TRUE(bus->writes().isEmpty());
    EXPECT_EQ(messageOf(identifyAt(found[0].connection)), "");
}

TEST_F(Scanning, TriesAllSettingsWithTheLikeliestFirst)
{
    const auto bus = startBus({5}, {.baud = 9600});
    const SerialSweep sweep = stationSweep(*bus, {5}, true);
    const QList<SerialSettings> settings = sweep.settings();
    QSet<QString> distinct;
    for (const SerialSettings &each : settings)
        distinct << each.toString();
    EXPECT_EQ(distinct.size(), 9 * 6 * 2 * 2);
    EXPECT_EQ(settings[0], SerialSettings());
    EXPECT_GT(sweep.estimateSeconds(), settings.size() * impatientMs / 1000);
    ASSERT_TRUE(await(scan->sweep(sweep)));
    ASSERT_EQ(found.size(), 1U);
    EXPECT_EQ(found[0].connection.serial, SerialSettings{.baud = 9600});
}

TEST_F(Scanning, PursuesAStationThatHalfAnswers)
{
    const auto bus = startBus({5}, {.format = 4, .sum = false});
    QObject::connect(scan.get(), &Scan::found, scan.get(), &Scan::close, Qt::QueuedConnection);
    ASSERT_TRUE(await(scan->sweep(stationSweep(*bus, {5, 6, 7, 8}, true))));
    ASSERT_EQ(found.size(), 1U);
    EXPECT_EQ(found[0].connection.serial, (SerialSettings{.format = 4, .sum = false}));
    EXPECT_LT(bus->requests().size(), 30) << "in the plain order it is past the hundredth";
}

TEST_F(Scanning, AnEmptyBusSaysWhatToTryAndAMissingOneFails)
{
    const auto bus = startBus({});
    EXPECT_THAT(valueOf(await(scan->sweep(stationSweep(*bus, {4})))).toStdString(),
                hasPattern("38400 7E1.*Nothing was found.*all settings"));
    bus->unplug();
    EXPECT_EQ(causeOf(await(makeShared<Scan>()->sweep(stationSweep(*bus, {4})))), Cause::PortMissing);
}

TEST_F(Scanning, CancellingLeavesASharedBusOpen)
{
    const auto bus = startBus({0});
    const Device device = deviceAt(bus->path() + "@0");
    const Pending sweep(
        scan->sweep(stationSweep(*bus, valueOf(parseStations("1-255"))), device.endpoint.link));
    ASSERT_TRUE(waitUntil([&] { return bus->requests().size() > 1; }));
    scan->close();
    EXPECT_THAT(valueOf(sweep.wait()).toStdString(), hasPattern("stopped early"));
    EXPECT_TRUE(readFrom(device, "in0").hasValue());
}

TEST_F(Scanning, ABusThatIsClosedUnderItIsNotReportedEmpty)
{
    const auto bus = startBus({0, 9});
    const Device device = deviceAt(bus->path() + "@0");
    const Pending sweep(scan->sweep(stationSweep(*bus, {8, 9}), device.endpoint.link));
    device.endpoint.link->close();
    EXPECT_EQ(causeOf(sweep.wait()), Cause::Closed);
}

} // namespace
} // namespace dam::test
