#include "core/recording/forward/forwarder.h"
#include "tests/support/http_stub.h"
#include "tests/support/recorded_run.h"
#include <QNetworkAccessManager>

namespace dam::test {
namespace {

using testing::HasSubstr;
using testing::Not;

struct Forwarding : testing::Test {
    Result<> forward(const ForwardOptions &options = {.firstWaitMs = 1})
    {
        run.read();
        Forwarder forwarder(run.path, valueOf(Historian::at({server.url(), tokenFile})), options);
        QObject::connect(&forwarder, &Forwarder::warned,
                         [this](const QString &text) { said += text.toStdString(); });
        return await(forwarder.run());
    }
    // Those that the server has taken since the last call.
    std::string values()
    {
        QByteArrayList all;
        for (const QByteArray &line : std::exchange(server.taken, {}).split('\n'))
            all << line.split(' ').value(1).replace("value=", "");
        return all.join(' ').trimmed().toStdString();
    }

    RecordedRun run;
    HttpStub server;
    QString tokenFile;
    std::string said;
};

TEST_F(Forwarding, SendsTheseLinesToExactlyThatUrl)
{
    run.pollEachSecond(0, {20.5, gap});
    run[0].correctBy(0.25);
    run[0].config.name = "Oven 1,a=b";
    run[0].config.channels["ch1"].label = "炉\n\"x\"\\";
    run.poll(2001, {-3});
    run[0].quality = Quality::Limit;
    run.poll(3000, {600});
    ASSERT_EQ(messageOf(forward()), "");
    ASSERT_EQ(server.requests.size(), 1);
    EXPECT_THAT(server.requests[0].head.toStdString(),
                testing::StartsWith("POST /write?db=plant HTTP/1.1\r\n"));
    EXPECT_THAT(server.requests[0].head.toStdString(), Not(HasSubstr("Authorization")));
    EXPECT_EQ(server.taken.toStdString(), R"(dam,module=oven,point=ch1,unit=°C value=20.5 1792890000000000000
dam,module=oven,point=ch1,unit=°C failed=1 1792890001000000000
dam,label=炉\ "x"∖,module=Oven\ 1\,a\=b,point=ch1,unit=°C value=-2.75 1792890002001000000
dam,label=炉\ "x"∖,module=Oven\ 1\,a\=b,point=ch1,unit=°C failed=1 1792890003000000000
)");
}

TEST_F(Forwarding, GoesOnFromWhereItWasForEachServerAndFile)
{
    run.pollEachSecond(0, {1, 2});
    ASSERT_TRUE(forward());
    run.pollEachSecond(2000, {3});
    ASSERT_TRUE(forward());
    ASSERT_TRUE(forward());
    EXPECT_EQ(values(), "1 2 3");
    ASSERT_TRUE(forward({.again = true, .from = runStart + 1000}));
    EXPECT_EQ(values(), "2 3");

    // Another recording under the same name, with earlier times.
    run.recording.reset();
    run.writer.reset();
    ASSERT_TRUE(QFile::remove(run.path));
    run.restart(-9000);
    run.pollEachSecond(-8000, {7});
    ASSERT_TRUE(forward());
    EXPECT_EQ(values(), "7");
}

TEST_F(Forwarding, CrossesTheFilesOfAFolder)
{
    run = RecordedRun({"oven", "E3046", "ch1"}, "plant", {Filing::Day});
    for (int day = 0; day < 5; ++day) {
        run.poll(day * 86'400'000LL, {double(day)});
        ASSERT_TRUE(day % 2 == 1 || forward());
    }
    EXPECT_EQ(filesOfRecording(run.path).size(), 5);
    EXPECT_EQ(values(), "0 1 2 3 4");
}

TEST_F(Forwarding, OutlastsDamageInTheNewestFileOfAFolder)
{
    run = RecordedRun({"oven", "E3046", "ch1"}, "plant", {Filing::Day});
    run.poll(0, {1});
    run.writer.reset();
    ASSERT_TRUE(QFile::resize(filesOfRecording(run.path).last().path, 5000));
    Forwarder forwarder(run.path, valueOf(Historian::at({server.url()})), {.follows = true});
    Task<Result<>> running = forwarder.run();
    EXPECT_TRUE(waitUntil([&] { return forwarder.state().trouble.contains("damaged"); }));
    run.restart(1000);
    run.poll(2000, {2});
    EXPECT_TRUE(run.writer->commit());
    EXPECT_TRUE(waitUntil([&] { return forwarder.state().lines > 0; }));
    forwarder.finish();
    EXPECT_EQ(messageOf(await(std::move(running))), "");
    EXPECT_EQ(values(), "2");
}

TEST_F(Forwarding, BatchesHaveTheAdvisedSizeAndHalveAt413)
{
    run.pollEachSecond(0, QList<double>(11'000, 1));
    ASSERT_TRUE(forward());
    ASSERT_EQ(server.requests.size(), 2);
    EXPECT_EQ(server.requests[0].body.count('\n'), 10'000);
    const QByteArray all = std::exchange(server.taken, {});
    server.answer = [](const auto &request) {
        return HttpStub::reply(request.body.size() > 100'000 ? 413 : 204);
    };
    ASSERT_TRUE(forward({.again = true}));
    EXPECT_TRUE(server.taken == all);
    server.answer = [](const auto &) { return HttpStub::reply(413); };
    EXPECT_EQ(causeOf(forward({.again = true})), Cause::Refused);
}

TEST_F(Forwarding, WaitsOutABusyServer)
{
    run.pollEachSecond(0, {1, 2});
    QList<int> statuses{429, 500, 503, 408, 502, 204};
    server.answer = [&](const auto &) { return HttpStub::reply(statuses.takeFirst()); };
    EXPECT_EQ(messageOf(forward()), "");
    EXPECT_EQ(values(), "1 2");
    EXPECT_THAT(said, HasSubstr("answers 429"));

    server.answer = [](const auto &) { return HttpStub::reply(429, {}, "Retry-After: 7\r\n"); };
    QNetworkAccessManager network;
    const Historian historian = valueOf(Historian::at({server.url()}));
    EXPECT_EQ(await(historian.post(&network, "x", {})).retryAfterMs, 7000);
    EXPECT_EQ(causeOf(forward({.again = true, .patienceMs = 0})), Cause::NoAnswer);
}

TEST_F(Forwarding, GetsThroughAGatewayThatFailsEveryOtherRequest)
{
    run.pollEachSecond(0, QList<double>(20'000, 1));
    run.poll(20'000'000, {2});
    server.answer = [this](const auto &) { return HttpStub::reply(server.requests.size() % 2 ? 204 : 504); };
    EXPECT_EQ(messageOf(forward()), "");
    EXPECT_THAT(values(), testing::EndsWith("1 1 2"));
}

TEST_F(Forwarding, StopsAtARefusalAndNeverRepeatsTheToken)
{
    run.pollEachSecond(0, {1});
    tokenFile = scratchFile("token", "s3cret\r\n");
    const HttpStub elsewhere;
    const std::map<std::string, QByteArray> refusals{
        {"401: bad token …. Check the token", HttpStub::reply(401, R"({"message": "bad token s3cret"})")},
        {"404: no such database.", HttpStub::reply(404, R"({"error": "no such database"})")},
        {"400: cannot parse.", HttpStub::reply(400, "cannot parse\n")},
        {"redirection is not followed",
         HttpStub::reply(307, {}, "Location: " + elsewhere.url().toUtf8() + "\r\n")},
        {"web page", HttpStub::reply(200, "<html>", "Content-Type: text/html\r\n")}};
    for (const auto &[text, answer] : refusals) {
        server.requests.clear();
        server.answer = [answer](const auto &) { return answer; };
        const Result<> outcome = forward({.follows = true});
        EXPECT_EQ(causeOf(outcome), Cause::Refused);
        EXPECT_THAT(messageOf(outcome), HasSubstr(text));
        ASSERT_EQ(server.requests.size(), 1);
        EXPECT_THAT(server.requests[0].head.toStdString(), HasSubstr("Authorization: Token s3cret\r\n"));
    }
    EXPECT_TRUE(elsewhere.requests.isEmpty());
    server.answer = [](const auto &) { return HttpStub::reply(204); };
    ASSERT_TRUE(forward());
    EXPECT_EQ(values(), "1");
    EXPECT_FALSE(contentsOf(progressPath(run.path, QUrl(server.url()))).contains("s3cret"));
}

TEST(ForwardingSample, AFolderOfVersion1GoesOnFromItsProgress)
{
    const QString folder = samplePath("folder-v1");
    const ForwardPosition position =
        valueOf(loadPosition(progressPath(folder, QUrl("http://127.0.0.1:18086/write?db=plant"))));
    const LineBatch rest = valueOf(Backlog(folder, 0).read(position, 100));
    EXPECT_THAT(
        rest.lines.toStdString(),
        testing::MatchesRegex(".*value=76.01.* 1798718743086000000\n.*value=76.32.* 1798718743285000000\n"));
    EXPECT_EQ(rest.count, 2);
    EXPECT_EQ(ownerOf(Recording::open(folder))->lines().first().source->extent(0, allTime.to).count, 5);
}

TEST(ForwardingUrl, HoldsNoSecretAndNoOtherPrecision)
{
    for (const char *url : {"http://me:s3cret@a/write", "http://a/write?u=me&p=s3cret",
                            "http://a/write?precision=ms", "a:8086/write?p=s3cret", "file:///s3cret"}) {
        const Result<Historian> server = Historian::at({url});
        EXPECT_EQ(causeOf(server), Cause::BadInput) << url;
        EXPECT_THAT(messageOf(server), Not(HasSubstr("s3cret")));
    }
    const QString token = scratchFile("token", "a");
    EXPECT_NE(valueOf(Historian::at({"http://historian/write", token})).caution(), "");
    EXPECT_EQ(valueOf(Historian::at({"https://historian/write", token})).caution(), "");
    EXPECT_FALSE(Historian::at({"http://a/", scratchFile("token", "a\nHost: b")}));
}

} // namespace
} // namespace dam::test
