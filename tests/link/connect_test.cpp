#include "core/device/scan.h"
#include "tests/support/devices.h"
#include "tests/support/system.h"

#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>

#include <gtest/gtest.h>

namespace dam::test {
namespace {

// The kernel, also under Wine, ignores a connection to a listener whose backlog is full. The client tries
// again after a second, so a listener that closes meanwhile refuses late, as every closed port seems to on
// Windows.
class SlowConnect : public testing::Test
{
protected:
    void SetUp() override
    {
        listener.setListenBacklogSize(1);
        ASSERT_TRUE(listener.listen(QHostAddress::LocalHost));
        listener.pauseAccepting();
        for (QTcpSocket &filler : fillers) {
            filler.setProxy(QNetworkProxy::NoProxy);
            filler.connectToHost(QHostAddress::LocalHost, listener.serverPort());
            ASSERT_TRUE(filler.waitForConnected());
        }
        connection = connectionTo(QString("127.0.0.1:%1").arg(listener.serverPort()), 100);
    }

    // `meanwhile` comes once the connect is under way.
    Error readError(const std::function<void()> &meanwhile)
    {
        const Endpoint endpoint = endpointTo(connection);
        const Pending read(endpoint.sendRead(hex("03 0000 0001")));
        EXPECT_TRUE(
            waitUntil([&] { return endpoint.link->findChild<QAbstractSocket *>() || read.isDone(); }));
        meanwhile();
        const Result<QByteArray> reply = read.wait();
        return reply ? Error{Cause::Closed, "It was answered"} : reply.error();
    }

    QTcpServer listener;
    std::array<QTcpSocket, 2> fillers;
    Connection connection;
};

TEST_F(SlowConnect, IsGivenUpIfItNeverCompletes)
{
    const Error error = readError([] {});
    EXPECT_EQ(error.cause, Cause::NoAnswer);
    EXPECT_FALSE(error.sent);
}

TEST_F(SlowConnect, ARefusalAfterTheTimeoutIsStillARefusal)
{
    NEEDS_LINUX("to hear of a late refusal, which Wine reports to Qt as WSAECONNABORTED");
    connection.leastConnectMs = patientMs;
    EXPECT_EQ(readError([this] { listener.close(); }).cause, Cause::ConnectionRefused);
}

TEST_F(SlowConnect, TheRequestThenHasItsOwnTimeout)
{
    connection.leastConnectMs = patientMs;
    const Error error = readError([this] { listener.resumeAccepting(); });
    EXPECT_TRUE(error.sent);
    EXPECT_TRUE(error.message.startsWith("No answer within 100 ms, though")) << qPrintable(error.message);
}

TEST(Scan, TriesMoreHostsAtOnceWhereAConnectOutlastsTheTimeout)
{
    const auto atOnce = [](int timeoutMs, int leastConnectMs) {
        return NetworkSweep{.connection = {.timeoutMs = timeoutMs, .leastConnectMs = leastConnectMs}}
            .hostsAtOnce();
    };
    EXPECT_EQ(atOnce(1000, 0), 256);
    EXPECT_EQ(atOnce(1000, 2500), 640);
    EXPECT_EQ(atOnce(5000, 2500), 256);
    EXPECT_EQ(atOnce(1, 2500), 1024);
}

} // namespace
} // namespace dam::test
