// Debian's InfluxDB and VictoriaMetrics, each on loopback with a folder of its own.
#include "tests/support/damctl.h"
#include "tests/support/recorded_run.h"

#include <QNetworkAccessManager>
#include <QNetworkProxy>
#include <QNetworkReply>
#include <QTcpServer>
#include <QUrlQuery>

namespace dam::test {
namespace {

using testing::HasSubstr;
using Values = std::map<qint64, double>; // by their times

quint16 unusedPort()
{
    QTcpServer probe;
    probe.listen(QHostAddress::LocalHost);
    return probe.serverPort();
}

class RealServer
{
public:
    RealServer() { m_network.setProxy(QNetworkProxy::NoProxy); }
    virtual ~RealServer() { kill(); }
    Q_DISABLE_COPY_MOVE(RealServer)

    virtual void start() = 0;
    // Of one series.
    virtual Values valuesOf(const QString &module, const QString &point) = 0;
    void kill()
    {
        m_process.kill();
        m_process.waitForFinished();
    }
    QString url() const { return m_scheme + "://" + m_address + "/write?db=plant"; }

protected:
    void launch(const QString &program, const QStringList &arguments)
    {
        m_process.setStandardErrorFile(scratchPath("server.log"));
        m_process.setStandardOutputFile(QProcess::nullDevice());
        m_process.start(program, arguments);
        if (!waitUntil([this] { return ask("/ping").has_value(); }, 60'000))
            throw std::runtime_error(contentsOf(scratchPath("server.log")).right(2000).toStdString());
    }

    // Nothing if there is no answer.
    std::optional<QByteArray> ask(const QString &path, const QMap<QString, QString> &form = {})
    {
        QByteArray body;
        for (const auto &[key, value] : form.asKeyValueRange())
            body += key.toUtf8() + '=' + QUrl::toPercentEncoding(value) + '&';
        QNetworkRequest request(m_scheme + "://" + m_address + path);
        request.setHeader(QNetworkRequest::ContentTypeHeader, "application/x-www-form-urlencoded");
        request.setAttribute(QNetworkRequest::Http2AllowedAttribute, false);
        const std::unique_ptr<QNetworkReply> reply(form.isEmpty() ? m_network.get(request)
                                                                  : m_network.post(request, body));
        reply->ignoreSslErrors();
        const bool isAnswered = waitUntil([&] { return reply->isFinished(); }) &&
                                reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).isValid();
        return isAnswered ? std::optional(reply->readAll()) : std::nullopt;
    }

    QString m_scheme = "http";
    const QString m_address = QString("127.0.0.1:%1").arg(unusedPort());

private:
    QNetworkAccessManager m_network;
    QProcess m_process;
};

class InfluxDb : public RealServer
{
public:
    // With TLS and a password.
    void secure()
    {
        outputOf("openssl", {"req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=test", "-addext",
                             "subjectAltName=IP:127.0.0.1", "-keyout", scratchPath("key.pem"), "-out",
                             scratchPath("ca.pem")});
        m_scheme = "https";
    }

    void start() override
    {
        const QString settings =
            QString(R"(reporting-enabled = false
reporting-disabled = true
bind-address = "127.0.0.1:0"
[meta]
dir = "%1/meta"
[data]
dir = "%1/data"
wal-dir = "%1/wal"
[monitor]
store-enabled = false
[http]
bind-address = "%2"
auth-enabled = %3
https-enabled = %3
https-certificate = "%4"
https-private-key = "%5"
)")
                .arg(scratchPath("influx"), m_address, m_scheme == "https" ? "true" : "false",
                     scratchPath("ca.pem"), scratchPath("key.pem"));
        launch("influxd", {"run", "-config", scratchFile("influx.conf", settings.toUtf8())});
        query("CREATE USER plant WITH PASSWORD 's3cret' WITH ALL PRIVILEGES");
        query("CREATE DATABASE plant");
    }

    Values valuesOf(const QString &module, const QString &point) override
    {
        const QJsonDocument answer = query("SELECT value FROM dam WHERE module = $module AND point = $point",
                                           {{"module", module}, {"point", point}});
        Values all;
        for (const QJsonValue row : answer["results"][0]["series"][0]["values"].toArray())
            all[row[0].toInteger()] = row[1].toDouble();
        return all;
    }

private:
    QJsonDocument query(const QString &text, const QJsonObject &parameters = {})
    {
        return QJsonDocument::fromJson(ask("/query?db=plant&epoch=ms&u=plant&p=s3cret",
                                           {{"q", text}, {"params", QJsonDocument(parameters).toJson()}})
                                           .value_or(""));
    }
};

class VictoriaMetrics : public RealServer
{
public:
    void start() override
    {
        launch("victoria-metrics", {"-httpListenAddr=" + m_address,
                                    "-storageDataPath=" + scratchPath("victoria"), "-retentionPeriod=100y"});
    }

    Values valuesOf(const QString &module, const QString &point) override
    {
        ask("/internal/force_flush");
        Values all;
        for (const QByteArray &line :
             ask("/api/v1/export", {{"match[]", "dam_value"}, {"start", "1"}}).value_or("").split('\n')) {
            const QJsonDocument series = QJsonDocument::fromJson(line);
            const QJsonArray times = series["timestamps"].toArray();
            const QJsonArray values = series["values"].toArray();
            const bool isIt = series["metric"]["module"] == module && series["metric"]["point"] == point;
            for (qsizetype i = 0; isIt && i < times.size(); ++i)
                all[times[i].toInteger()] = values[i].toDouble();
        }
        return all;
    }
};

// The good readings of ch1.
Values recordedIn(const QString &path)
{
    Values all;
    const auto recording = Recording::open(path, Recording::Frozen);
    if (!recording || !(*recording)->span())
        return all;
    for (ValueCursor cursor(**recording, (*recording)->modules().first(), allTime, {"ch1"}); cursor.next();) {
        if (cursor.values()[0].isGood())
            all[cursor.poll().time] = std::round(cursor.values()[0].number * 1e6) / 1e6;
    }
    return all;
}

// VictoriaMetrics keeps decimals, and gives them back with noise in the last bit.
bool areAlike(const Values &one, const Values &other)
{
    return std::ranges::equal(one, other, [](const auto &a, const auto &b) {
        return a.first == b.first && std::abs(a.second - b.second) < 1e-9;
    });
}

template <typename Server>
struct Historians : testing::Test {
    Server server;
};
using RealServers = testing::Types<InfluxDb, VictoriaMetrics>;
TYPED_TEST_SUITE(Historians, RealServers);

TYPED_TEST(Historians, GiveBackTheValuesTimesAndNames)
{
    this->server.start();
    const QStringList names{"Oven 1, left=top", "炉 \"A\"", "x value=1 1", "#a\\b'c"};
    RecordedRun run;
    run.clockError = -400 * 86'400'000LL; // VictoriaMetrics drops what lies ahead
    run.modules.clear();
    for (int key = 0; key < names.size(); ++key) {
        run.modules.emplace(key, MadeUpModule(names[key], "E3046", "ch1", quint8(key + 1)));
        run[key].config.channels["ch1"].label = "ends in \\";
    }
    Values expected;
    for (int poll = 0; poll < 1500; ++poll) {
        const double value = poll % 100 == 7 ? gap : poll * 0.125 - 40;
        for (int key = 0; key < names.size(); ++key)
            run.poll(poll * 1001LL, {value}, key);
        if (!std::isnan(value))
            expected[runStart + run.clockError + poll * 1001LL] = value;
    }
    run.writer.reset();
    const Output sent = damctl(QString("forward %1 --to %2 --json").arg(run.path, this->server.url()));
    ASSERT_EQ(sent.code, 0) << sent.err;
    EXPECT_EQ(sent.json()["lines"], 6000);
    for (const QString &name : names)
        ASSERT_SOON(areAlike(this->server.valuesOf(name, "ch1"), expected)) << name.toStdString();
}

TYPED_TEST(Historians, HaveEveryReadingAfterKillsOfTheRecorderAndTheServer)
{
    const auto module = startModule("E3046");
    const QString folder = scratchPath("plant");
    QProcess *process = nullptr;
    std::optional<Damctl> recorder;
    const auto startRecorder = [&] {
        recorder.emplace(fieldLine("record", *module,
                                   QString("--interval 20 --new-file day --output %1 --forward %2")
                                       .arg(folder, this->server.url())),
                         [&](QProcess &started) { process = &started; });
    };
    const auto killRecorder = [&] {
        process->kill();
        recorder->wait();
    };
    const auto recordsMore = [&] {
        return waitUntil(
            [&, before = recordedIn(folder).size()] { return recordedIn(folder).size() > before + 20; });
    };
    const auto inServer = [&] { return this->server.valuesOf(module->target(), "ch1"); };
    const auto catchesUp = [&] {
        const qint64 newest = recordedIn(folder).rbegin()->first;
        return waitUntil([&] { return inServer().contains(newest); }, 60'000);
    };

    this->server.start();
    startRecorder();
    ASSERT_TRUE(recordsMore() && catchesUp()) << recorder->output().err;
    killRecorder();
    startRecorder();
    ASSERT_TRUE(recordsMore() && catchesUp()) << recorder->output().err;
    ASSERT_TRUE(recordsMore());
    this->server.kill();
    ASSERT_TRUE(recorder->complains("cannot be reached") && recordsMore());
    killRecorder();
    startRecorder();
    ASSERT_TRUE(recorder->complains("cannot be reached") && recordsMore());
    this->server.start();
    ASSERT_TRUE(recorder->complains("takes readings again") && recordsMore() && catchesUp());
    EXPECT_EQ(recorder->interrupt().code, 0);

    const Values recorded = recordedIn(folder);
    EXPECT_TRUE(waitUntil([&] { return areAlike(inServer(), recorded); }))
        << inServer().size() << " of " << recorded.size() << '\n'
        << recorder->output().err;
}

TEST(SecureHistorian, NeedsATrustedCertificateThePasswordAndTheDatabase)
{
    InfluxDb server;
    server.secure();
    server.start();
    RecordedRun run;
    run.poll(0, {21.5});
    run.writer.reset();
    const auto forward = [&](const QString &rest, const QByteArray &token) {
        qputenv("DAM_FORWARD_TOKEN", token);
        const Output output = damctl(
            QString("forward %1 --log %2 --to %3%4").arg(run.path, scratchPath("log"), server.url(), rest));
        qunsetenv("DAM_FORWARD_TOKEN");
        return std::to_string(output.code) + ' ' + output.err;
    };
    const QString trusting = " --ca-file " + scratchPath("ca.pem");
    EXPECT_THAT(forward("", "plant:s3cret"), testing::ContainsRegex("^1 .*is not trusted"));
    EXPECT_THAT(forward(trusting, "plant:wrong"), testing::ContainsRegex("^1 .*answers 401"));
    EXPECT_THAT(forward("2" + trusting, "plant:s3cret"),
                testing::ContainsRegex("^1 .*404: database not found"));
    EXPECT_EQ(server.valuesOf("oven", "ch1"), Values());
    EXPECT_THAT(forward(trusting, "plant:s3cret"), HasSubstr("0 Sent 1 lines"));
    EXPECT_EQ(server.valuesOf("oven", "ch1"), (Values{{runStart, 21.5}}));
    EXPECT_FALSE(contentsOf(scratchPath("log")).contains("s3cret"));
}

} // namespace
} // namespace dam::test
