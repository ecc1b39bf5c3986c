#include "core/link/frame_text.h"
#include "core/link/modbus_link.h"
#include "core/link/modbus_pdu.h"
#include "tests/support/devices.h"
#include "tests/support/scripted_server.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

// Two registers that hold the low byte of the address asked for, so that each reply shows its request.
QByteArray mirror(const QByteArray &request)
{
    return ScriptedServer::framed(request, hex("0304") + QByteArray(4, request[9]));
}

Result<Words> readPair(const Endpoint &endpoint, int index)
{
    return await(readSpan(endpoint, {{Area::HoldingRegister, index}, 2}));
}

TEST(ModbusLink, SendsAndReadsTheManualsExamples)
{
    const struct {
        QByteArray built;
        const char *request, *reply;
        Words values;
    } examples[] = {
        {pdu::read(modbus(20, 38)),
         "01 0013 0013",
         "01 03 CD6B05",
         {1, 0, 1, 1, 0, 0, 1, 1, 1, 1, 0, 1, 0, 1, 1, 0, 1, 0, 1}},
        {pdu::read(modbus(10197, 10218)), "02 00C4 0016", "02 03 ACDB35", {0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 0,
                                                                           1, 1, 0, 1, 1, 1, 0, 1, 0, 1, 1}},
        {pdu::read(modbus(40009, 40009)), "03 0008 0001", "03 02 000A", {10}},
        {pdu::read(modbus(30009, 30009)), "04 0008 0001", "04 02 000A", {10}},
        {pdu::write(modbus(6), {1}), "05 0005 FF00", "05 0005 FF00"},
        {pdu::write(modbus(40009), {0x19}), "06 0008 0019", "06 0008 0019"},
        {pdu::write(modbus(20), {1, 0, 1, 1, 0, 0, 1, 1, 1, 0}), "0F 0013 000A 02 CD01", "0F 0013 000A"},
        {pdu::write(modbus(40002), {0x000A, 0x0102}), "10 0001 0002 04 000A 0102", "10 0001 0002"},
        {pdu::readFile(4, 1, 2), "14 07 06 0004 0001 0002", "14 06 05 06 0DFE 0020", {0x0DFE, 0x0020}},
        {pdu::writeFile(4, 1, {0x0DFE, 0x0020}), "15 0B 06 0004 0001 0002 0DFE 0020",
         "15 0B 06 0004 0001 0002 0DFE 0020"}};
    QByteArray next;
    ScriptedServer server([&](const QByteArray &request) { return ScriptedServer::framed(request, next); });
    const Endpoint endpoint = endpointTo(connectionTo(server.target()));
    QByteArrayList logged;
    QObject::connect(endpoint.link.get(), &Link::frame, [&](const Frame &frame) {
        if (frame.direction == Frame::Direction::Sent)
            logged << frame.bytes;
    });
    for (const auto &[built, request, reply, values] : examples) {
        next = hex(reply);
        const QByteArray answer = valueOf(await(endpoint.sendRead(built)));
        EXPECT_EQ(server.frames.last().mid(2),
                  hex("000000") + char(hex(request).size() + 1) + char(1) + hex(request));
        EXPECT_EQ(answer, next);
        EXPECT_EQ(pdu::values(answer, int(values.size())), values);
    }
    EXPECT_EQ(logged, server.frames);
    EXPECT_EQ(server.connections, 1);
}

TEST(ModbusLink, CarriesTheLongestFileRecords)
{
    const auto module = startModule("E3025");
    const Device device = deviceAt(module->target());
    Words words(122);
    std::iota(words.begin(), words.end(), 0x1234);
    EXPECT_EQ(messageOf(await(writeSpan(device.endpoint, eeprom(5, 0), words))), "");
    EXPECT_EQ(valueOf(await(readSpan(device.endpoint, {eeprom(5, 0), 124}))),
              (words + Words{0xFFFF, 0xFFFF}));
}

TEST(ModbusLink, ExplainsAnExceptionAndKeepsTheConnection)
{
    ScriptedServer server(ScriptedServer::refuse);
    Endpoint endpoint = endpointTo(connectionTo(server.target()));
    for (const int unit : {0, 1, 255}) {
        endpoint.unit = unit;
        const Result<Words> words = readPair(endpoint, 1);
        EXPECT_EQ(causeOf(words), Cause::Refused);
        EXPECT_THAT(messageOf(words), testing::HasSubstr("illegal data address"));
        EXPECT_EQ(quint8(server.frames.last()[6]), unit);
    }
    EXPECT_EQ(server.connections, 1);
}

TEST(ModbusLink, NoBrokenReplyBecomesAValueOrSpoilsTheNext)
{
    const struct {
        const char *what, *afterTransaction;
        Cause cause;
    } rows[] = {{"silence", nullptr, Cause::NoAnswer},
                {"wrong function", "0000 0007 01 04 04 11112222", Cause::BadReply},
                {"wrong exception", "0000 0003 01 84 02", Cause::BadReply},
                {"too few registers", "0000 0005 01 03 02 1111", Cause::BadReply},
                {"too many registers", "0000 0009 01 03 06 111122223333", Cause::BadReply},
                {"half a body", "0000 0007 01 03 04 11", Cause::BadReply},
                {"half a header", "0000", Cause::BadReply},
                {"byte count beyond the frame", "0000 0005 01 03 04 1111 2222", Cause::BadReply},
                {"length 0", "0000 0000 01 03 04 11112222", Cause::BadReply},
                {"length 1", "0000 0001 01 03 04 11112222", Cause::BadReply},
                {"length 65535", "0000 FFFF 01 03 04 11112222", Cause::BadReply},
                {"another protocol", "0001 0007 01 03 04 11112222", Cause::BadReply},
                {"a stray byte within", "0000 0007 01 03 04 11 FF 112222", Cause::BadReply},
                {"stray bytes ahead", "FFFFFF 0000 0007 01 03 04 11112222", Cause::BadReply}};
    for (const auto &row : rows) {
        SCOPED_TRACE(row.what);
        ScriptedServer server(mirror);
        const Endpoint endpoint = endpointTo(connectionTo(server.target()));
        ASSERT_TRUE(readPair(endpoint, 1));
        server.script = [&](const QByteArray &request) {
            return row.afterTransaction ? request.left(2) + hex(row.afterTransaction) : QByteArray();
        };
        Endpoint hasty = endpoint;
        if (!row.afterTransaction || QByteArray(row.what).startsWith("half"))
            hasty.timeoutMs = 2 * impatientMs;
        EXPECT_EQ(causeOf(readPair(hasty, 2)), row.cause);
        server.script = mirror;
        EXPECT_EQ(valueOf(readPair(endpoint, 3)), (Words{0x0303, 0x0303}));
        EXPECT_EQ(server.frames.size(), 3);
    }
}

TEST(ModbusLink, AWriteMustBeEchoed)
{
    for (const char *echo : {"06 0008 0018", "06 0009 0019", "05 0008 0019"}) {
        ScriptedServer server(
            [&](const QByteArray &request) { return ScriptedServer::framed(request, hex(echo)); });
        const Result<QByteArray> reply =
            await(endpointTo(connectionTo(server.target())).sendRead(hex("06 0008 0019")));
        ASSERT_EQ(causeOf(reply), Cause::BadReply);
        EXPECT_TRUE(reply.error().sent);
    }
}

TEST(ModbusLink, DuplicatesAndHangUpsEndEachRequestOnce)
{
    for (const bool hangsUp : {false, true}) {
        ScriptedServer server(
            [&](const QByteArray &request) { return mirror(request).repeated(hangsUp ? 1 : 2); });
        server.hangsUp = hangsUp;
        const Endpoint endpoint = endpointTo(connectionTo(server.target()));
        for (const quint16 index : {1, 2, 3}) {
            EXPECT_EQ(valueOf(readPair(endpoint, index)), Words(2, index * 0x0101));
            ASSERT_TRUE(waitUntil([&] { return endpoint.link->isConnected() != hangsUp; }));
        }
        EXPECT_EQ(endpoint.link->counts(1).requests, 3);
    }
}

TEST(ModbusLink, JoinsAReplyInPieces)
{
    const auto module = startModule("E3025");
    module->setFaults(always({.pieces = 13, .pieceGapMs = 1, .doubled = true}));
    const Endpoint endpoint = endpointTo(connectionTo(module->target()));
    for (const quint16 width : {123, 456}) {
        module->poke(40001, width);
        EXPECT_EQ(valueOf(readPair(endpoint, 0)), (Words{width, 500}));
    }
}

Task<int> readMany(Endpoint endpoint, int count)
{
    int right = 0;
    for (; right < count; ++right) {
        const Span span{{Area::HoldingRegister, right & 0xFF}, 2};
        const Result<Words> words = co_await readSpan(endpoint, span);
        if (!words || words->first() != span.first.index * 0x0101)
            break;
    }
    co_return right;
}

TEST(ModbusLink, OutlivesTheWrapOfTheTransactionId)
{
    ScriptedServer server(mirror);
    const Pending reads(readMany(endpointTo(connectionTo(server.target())), 65'600));
    ASSERT_TRUE(waitUntil([&] { return reads.isDone(); }, 600'000));
    EXPECT_EQ(reads.wait(), 65'600);
    EXPECT_EQ(server.connections, 1);
}

TEST(ModbusLink, IgnoresTheSystemsProxy)
{
    ScriptedServer proxy(mirror);
    ScriptedServer server(mirror);
    // Qt exempts loopback from an application's proxy by address, so this asks the socket itself too.
    QNetworkProxy::setApplicationProxy({QNetworkProxy::Socks5Proxy, "127.0.0.1", proxy.port()});
    const Endpoint endpoint = endpointTo(connectionTo(QString("localhost:%1").arg(server.port())));
    EXPECT_EQ(messageOf(readPair(endpoint, 1)), "");
    QNetworkProxy::setApplicationProxy(QNetworkProxy::NoProxy);
    const auto *socket = endpoint.link->findChild<QAbstractSocket *>();
    ASSERT_TRUE(socket);
    EXPECT_EQ(socket->proxy().type(), QNetworkProxy::NoProxy);
    EXPECT_EQ(proxy.connections, 0);
}

TEST(ModbusLink, TellsConnectionErrorsApart)
{
    ScriptedServer web([](const QByteArray &) { return QByteArray("HTTP/1.1 400 Bad Request\r\n\r\n"); });
    EXPECT_EQ(causeOf(readPair(endpointTo(connectionTo(web.target())), 1)), Cause::NotModbus);
    ScriptedServer rude([](const QByteArray &) { return QByteArray(); });
    rude.hangsUp = true;
    EXPECT_EQ(causeOf(readPair(endpointTo(connectionTo(rude.target())), 1)), Cause::Disconnected);
    const QString closed = QString("127.0.0.2:%1").arg(web.port());
    EXPECT_EQ(causeOf(readPair(endpointTo(connectionTo(closed)), 1)), Cause::ConnectionRefused);
}

Task<bool> closeOnReply(Endpoint endpoint)
{
    const Span span = modbus(40001, 40002);
    const Result<Words> words = co_await readSpan(endpoint, span);
    endpoint.link->close();
    co_return words.has_value();
}

TEST(ModbusLink, MayBeClosedAndDroppedInsideAReply)
{
    ScriptedServer server(mirror);
    Endpoint endpoint = endpointTo(connectionTo(server.target()));
    const QPointer link(endpoint.link.get());
    const Pending first(closeOnReply(endpoint));
    const Pending queued(endpoint.sendRead(hex("03 0000 0002")));
    const Pending paused(endpoint.link->pause(patientMs));
    endpoint = {};
    EXPECT_TRUE(first.wait());
    EXPECT_EQ(causeOf(queued.wait()), Cause::Closed);
    EXPECT_FALSE(paused.wait());
    EXPECT_TRUE(waitUntil([&] { return !link; }));
    EXPECT_EQ(server.frames.size(), 1);
}

TEST(ModbusLink, FeedsGoFirstAndPollsLast)
{
    ScriptedServer server(mirror);
    Endpoint endpoint = endpointTo(connectionTo(server.target()));
    int index = 0;
    for (const Priority priority : {Priority::Poll, Priority::User, Priority::Feed, Priority::User}) {
        endpoint.priority = priority;
        endpoint.sendRead(pdu::read({{Area::HoldingRegister, '0' + index++}, 2}));
    }
    ASSERT_TRUE(waitUntil([&] { return endpoint.link->counts(1).answered == 4; }));
    std::string order;
    for (const QByteArray &frame : server.frames)
        order += frame[9];
    EXPECT_EQ(order, "2130");
}

TEST(FrameText, SaysWhatAFrameMeans)
{
    using enum Frame::Direction;
    EXPECT_EQ(frameMeaning({.direction = Sent, .bytes = hex("0001 0000 0006 01 03 0040 0002")}),
              "Read 40065-40066");
    EXPECT_EQ(frameMeaning({.direction = Received, .bytes = hex("0001 0000 0005 01 03 02 000A")}),
              "Words 10");
    EXPECT_EQ(frameMeaning({.direction = Received, .bytes = hex("0001 00")}), "Stray bytes");
    EXPECT_EQ(frameMeaning({.protocol = Protocol::FxLink,
                            .bytes = "\005"
                                     "1FFFBW0M0006011"}),
              "Station 31: write M6 = 1");
}

TEST(FrameText, NamesTheStationThatTheLinkWouldHear)
{
    const auto meaning = [](const QByteArray &afterAck) {
        return frameMeaning({.protocol = Protocol::FxLink, .bytes = '\006' + afterAck});
    };
    EXPECT_EQ(meaning("1fff"), "Station 31: done");
    for (const char *noise : {"\3773FF", "ZZFF", "-1FF", " 3FF", "03F"})
        EXPECT_EQ(meaning(noise), "Stray bytes") << noise;
}

TEST(Target, ParsesHostsAndStations)
{
    const char *const good[][2] = {{"10.0.0.5", "10.0.0.5:502"},   {"010.000.0.010:1502", "10.0.0.10:1502"},
                                   {"LocalHost", "localhost:502"}, {"localho\u017Ft", "localhost:502"},
                                   {"COM3@0", "COM3@0"},           {"/dev/ttyUSB0@255", "/dev/ttyUSB0@255"}};
    for (const auto &[text, meaning] : good)
        EXPECT_EQ(valueOf(parseTarget(text)).toString(), QString(meaning));
    for (const char *text : {"", "10.5", "10.0.0.256", "10.0.0.5:", "10.0.0.5:0", "10.0.0.5:65536", "a b",
                             "@3", "COM3", "/dev/ttyUSB0", "COM3@256", "COM3@0x1"})
        EXPECT_THAT(messageOf(parseTarget(text)),
                    testing::AllOf(testing::HasSubstr(text), testing::HasSubstr("HOST[:PORT]")));
}

} // namespace
} // namespace dam::test
