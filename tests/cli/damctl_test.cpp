#include "tests/support/damctl.h"
#include "tests/support/devices.h"
#include "tests/support/pattern.h"
#include "tests/support/scripted_server.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

QString compact(const QJsonValue &json)
{
    return QJsonDocument(json.toObject()).toJson(QJsonDocument::Compact).replace('"', '\'');
}

TEST(Cli, ReadPrintsTheContractsJson)
{
    const auto module = startModule("E3046");
    module->poke(40257, 0x22);
    module->poke(30257, 13107);
    module->poke(30259, 65535);
    module->poke(30262, 1);
    const Output run = damctl("read --json --timeout 15000 " + module->target() + " CH? range");
    EXPECT_EQ(run.code, 0) << run.err;
    const QJsonDocument json = run.json();
    EXPECT_EQ(json["target"].toString(), module->target());
    EXPECT_EQ(json["model"].toString(), "DAM-E3046");
    EXPECT_THAT(json["time"].toString().toStdString(), hasPattern("^[0-9-]{10}T[0-9:]{8}\\.[0-9]{3}Z$"));
    EXPECT_EQ(compact(json["points"]["ch1"]), "{'quality':'good','unit':'°C','value':20}");
    EXPECT_EQ(compact(json["points"]["ch2"]), "{'quality':'limit','unit':'°C','value':100}");
    EXPECT_THAT(compact(json["points"]["ch3"]).toStdString(), hasPattern("'invalid'.*'value':null"));
    EXPECT_EQ(compact(json["points"]["range"]), "{'quality':'good','value':'pt100:0..100'}");

    const Output text = damctl("read --trace --timeout 15000 " + module->target());
    EXPECT_THAT(text.out, hasPattern("ch1 +20.00 °C"));
    EXPECT_THAT(text.err, hasPattern("Read 30257-30268.*simulated"));
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST(Cli, InfoScanAndPoints)
{
    const auto module = startModule("E3025");
    const QJsonDocument info = damctl("info --json --timeout 15000 " + module->target()).json();
    for (const auto &[key, value] : {std::pair<QString, QJsonValue>{"target", module->target()},
                                     {"model", "DAM-E3025"},
                                     {"inferred", false},
                                     {"firmware", "V6.20"},
                                     {"id", "SIM0000001"},
                                     {"mac", "02:DA:00:00:00:01"}})
        EXPECT_TRUE(info[key] == value) << qPrintable(key);

    ScriptedServer foreign(ScriptedServer::refuse, QHostAddress("127.0.0.2"), module->port());
    const QString scan = QString("scan --json --timeout 15000 --port %1 ").arg(module->port());
    const QJsonArray found = damctl(scan + "127.0.0.0/29").json().array();
    ASSERT_EQ(found.size(), 2);
    EXPECT_EQ(compact(found[0]), compact(info.object()));
    EXPECT_TRUE(found[1]["model"].isNull());
    const Output empty = damctl(scan + "127.0.0.9");
    EXPECT_EQ(empty.code, 0);
    EXPECT_EQ(empty.out, "[]\n");
    EXPECT_THAT(empty.err, HasSubstr("Nothing was found"));

    EXPECT_THAT(damctl("points e3070d").out, hasPattern("threshold.low +40781 +set +V +0.0 to 5.0"));
}

TEST(Cli, WriteHasAnExitCodeForEachOutcome)
{
    const auto refusal = [](const QByteArray &frame) { return ScriptedServer::refuse(frame); };
    const struct {
        const char *switches, *arguments, *point, *outcome;
        int code, writes;
        sim::Fault fault;
    } rows[] = {{"", "relay1=on", "relay1", "verified", 0, 1},
                {"", "watchdog.feed", "watchdog.feed", "acknowledged", 0, 1},
                {"", "relay1=on relay2=on", "relay1", "refused", 1, 1, {.rewrite = refusal}},
                {"", "relay1=on relay2=on", "relay2", "not_sent", 4, 1, {.disconnect = true}},
                {"", "relay1=on relay1=off", "relay1", "unknown", 4, 1, {.disconnect = true}},
                {"", "relay1.pulse_low_ms=5 relay1.pulse=on", "relay1.pulse", "not_sent", 1, 0},
                {"count-clear=ignored", "di1.clear_count", "di1.clear_count", "mismatch", 1, 1},
                {"file-access=refused", "relay1=on", "relay1", "not_sent", 1, 0},
                {"file-access=refused", "relay1=on --model e3025", "relay1", "verified", 0, 1},
                {"", "watchdog.feed --model e3013", "watchdog.feed", "not_sent", 3, 0}};
    for (const auto &row : rows) {
        SCOPED_TRACE(row.arguments);
        const auto module = startModule("E3025", row.switches);
        module->poke(40066, 9);
        module->setFaults(once(hex("05"), row.fault));
        const Output run = damctl("write --json --timeout 15000 " + module->target() + ' ' + row.arguments);
        EXPECT_EQ(run.code, row.code) << run.err;
        EXPECT_EQ(run.json()["target"].toString(), module->target());
        const QJsonValue result = run.json()["results"][row.point];
        EXPECT_EQ(result["outcome"].toString(), QString(row.outcome));
        EXPECT_EQ(result["value"].toBool(), QString(row.outcome) == "verified");
        EXPECT_EQ(module->writes().size(), row.writes);
        EXPECT_THAT(run.err, HasSubstr(row.code == 0 ? "" : module->target().toStdString()));
    }
}

TEST(Cli, BadInputExitsWith2AndSendsNothing)
{
    const char *const rows[][2] = {{"write @ relay1=on relay2=maybe", "maybe.*relay2.*on, off"},
                                   {"write @ relay9=on", "relay9.*relay1-5"},
                                   {"write @ di1=on", "read-only"},
                                   {"write @", "WRITE"},
                                   {"read @ nonsense", "nonsense"},
                                   {"read @ --timeout 0", "--timeout.*1 to"},
                                   {"read @ --model E9", "E9.*DAM-E3025"},
                                   {"read @ --model 3708", "PORT@STATION"},
                                   {"read @ --baud 300", "300.*600"},
                                   {"read @ --frobnicate", "frobnicate"},
                                   {"read 127.0.0.1:99999", "99999.*65535"},
                                   {"watch @ --points di1,nonsense", "nonsense"},
                                   {"watch @ --duration -1", "--duration"},
                                   {"scan 127.0.0.0/8", "65,536"},
                                   {"simulate --set colour=red", "colour=red"},
                                   {"", "Usage"}};
    ScriptedServer server(ScriptedServer::refuse);
    for (const auto &[arguments, message] : rows) {
        const Output run = damctl(QString(arguments).replace('@', server.target()));
        EXPECT_EQ(run.code, 2) << arguments;
        EXPECT_THAT(run.err, hasPattern(message));
        EXPECT_EQ(run.out, "");
    }
    EXPECT_EQ(server.connections, 0);
}

TEST(Cli, ConnectionErrorsExitWith3AndDiffer)
{
    ScriptedServer silent([](const QByteArray &) { return QByteArray(); });
    ScriptedServer web([](const QByteArray &) { return QByteArray("HTTP/1.1 400\r\n"); });
    ScriptedServer foreign(ScriptedServer::refuse);
    const auto module = startModule("E3025");
    const auto bus = startBus({0});
    const Device holder = deviceAt(bus->path() + "@0");
    const std::pair<QString, const char *> rows[] = {{QString("127.0.0.2:%1").arg(web.port()), "refused"},
                                                     {silent.target() + " --timeout 100", "No answer"},
                                                     {web.target(), "not Modbus"},
                                                     {foreign.target(), "foreign"},
                                                     {module->target() + " --model E3046", "Wrong model"},
                                                     {bus->path() + "-gone@0", "does not exist"},
                                                     {bus->path() + "@0", "busy"}};
    for (const auto &[arguments, message] : rows) {
        const Output run = damctl("read --timeout 15000 " + arguments);
        EXPECT_EQ(run.code, 3) << message;
        EXPECT_THAT(run.err, testing::AllOf(HasSubstr(arguments.section(' ', 0, 0).toStdString()),
                                            HasSubstr(message)));
    }
}

TEST(Cli, TalksToAStationInItsSettings)
{
    const auto bus = startBus({17}, {.baud = 9600, .format = 4, .sum = false});
    const QString flags = " --json --timeout 15000 --baud 9600 --framing 8n1 --fx-format 4 --no-sum";
    EXPECT_EQ(damctl("write " + bus->path() + "@17 out*=on out3=off" + flags).code, 0);
    EXPECT_EQ(bus->station(17)->outputs(), 0xF7);
    EXPECT_EQ(damctl("scan --stations 17 --serial " + bus->path() + flags).json()[0]["target"].toString(),
              bus->path() + "@17");
}

TEST(Cli, WatchCountsForEachModuleAndAnOutageIsNoError)
{
    const auto module = startModule("E3025");
    const QString dead = QString("127.0.0.2:%1").arg(module->port());
    const Output run =
        damctl("watch --json --timeout 15000 --count 3 --interval 10 --model E3025 --points relay1,di* " +
               module->target() + ' ' + dead);
    EXPECT_EQ(run.code, 0);
    QStringList polls;
    for (const QJsonObject &line : run.jsonLines()) {
        EXPECT_EQ(line["points"].toObject().size(), 7);
        polls << line["target"].toString() + compact(line["points"]["relay1"]);
    }
    EXPECT_EQ(polls.size(), 6);
    EXPECT_EQ(polls.count(module->target() + "{'quality':'good','value':false}"), 3);
    EXPECT_EQ(polls.count(dead + "{'quality':'offline','value':null}"), 3);
    EXPECT_TRUE(module->writes().isEmpty());
    EXPECT_EQ(damctl("watch --duration 0.1 " + dead).code, 0);
}

TEST(Cli, WatchFeedsUntilCtrlCThoughItsFirstTryIsLost)
{
    const auto module = startModule("E3025");
    module->poke(40514, 600);
    module->setFaults(once(hex("03 0201 0001"), {.disconnect = true}));
    Damctl watch("watch --feed-watchdog --timeout 15000 " + module->target());
    ASSERT_TRUE(waitUntil([&] { return module->writes().size() >= 2; }));
    EXPECT_EQ(watch.interrupt().code, 0);
    EXPECT_THAT(module->writes(), testing::Each(hex("06 0202 55AA")));
    module->poke(40514, 100);
    EXPECT_EQ(damctl("watch --feed-watchdog " + module->target()).code, 1);
}

TEST(Cli, CtrlCSaysHowFarACommandCame)
{
    const auto module = startModule("E3046");
    const QString scan = QString("scan 127.0.0.1 --port %1").arg(module->port());
    const struct {
        QString command;
        const char *unanswered, *words;
        int code;
    } rows[] = {{"write " + module->target() + " range=cu50", "06", "may have taken effect", 4},
                {"read " + module->target(), "03 8001", "closed", 3},
                {scan, "14", "stopped early", 0}};
    for (const auto &row : rows) {
        module->clearLog();
        module->setFaults(once(hex(row.unanswered), {.loseReply = true}));
        Damctl running(row.command + " --timeout 60000");
        ASSERT_TRUE(waitUntil([&] {
            return !module->requests().isEmpty() && module->requests().last().startsWith(hex(row.unanswered));
        }));
        const Output run = running.interrupt();
        EXPECT_EQ(run.code, row.code) << row.words;
        EXPECT_THAT(run.err, HasSubstr(row.words));
    }
}

TEST(Cli, SimulatesACabinetThatOneScanFindsAndItsUserOperates)
{
    QProcess *process = nullptr;
    Damctl simulate("simulate E3013 E3046 --count 2 --address 127.0.9.1 --still --json",
                    [&](QProcess &made) { process = &made; });
    ASSERT_TRUE(simulate.prints("]\n"));
    const QString last = simulate.output().json()[3]["target"].toString();
    EXPECT_EQ(last.section(':', 0, 0), "127.0.9.4");
    EXPECT_EQ(damctl("scan 127.0.9.1-127.0.9.4 --json --port " + last.section(':', 1)).json().array().size(),
              4);

    process->write((last + " temperature 2 100\n" + last + " input 1 on\n").toUtf8());
    ASSERT_TRUE(simulate.complains("input 1 on\" is not"));
    EXPECT_NEAR(damctl("read " + last + " ch2 --json").json()["points"]["ch2"]["value"].toDouble(), 100,
                0.02);
    EXPECT_EQ(simulate.interrupt().code, 0);

    for (const char *address : {"0.0.0.0", "::1", "cabinet", "240.0.0.1"})
        EXPECT_EQ(damctl(QString("simulate E3013 --address ") + address).code, 2) << address;
}

TEST(Cli, SimulatePrintsTargetsThatAnswer)
{
    Damctl simulate("simulate --json");
    ASSERT_TRUE(simulate.prints("]\n"));
    const QJsonArray entries = simulate.output().json().array();
    EXPECT_EQ(entries.size(), 5);
    for (const QJsonValueConstRef &each : entries) {
        const QJsonObject entry = each.toObject();
        const Identity identity = deviceAt(entry["target"].toString()).identity;
        EXPECT_EQ(identity.model->name, entry["model"].toString());
        EXPECT_TRUE(identity.simulated);
    }
    EXPECT_EQ(simulate.interrupt().code, 0);
}

} // namespace
} // namespace dam::test
