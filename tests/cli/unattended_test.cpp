#include "core/recording/forward/progress_file.h"
#include "core/workspace/alarm_file.h"
#include "core/workspace/workspace_file.h"
#include "tests/support/damctl.h"
#include "tests/support/http_stub.h"
#include "tests/support/recorded_run.h"

namespace dam::test {
namespace {

using testing::HasSubstr;
using testing::Not;

struct UnattendedRecord : testing::Test {
    // Of a workspace whose one alarm is raised at once.
    QString line(const QString &more, const QString &program = {}) const
    {
        ModuleConfig oven{
            .name = "$(touch pwned); oven", .connection = connectionTo(module->target()), .intervalMs = 20};
        const AlarmRule rule{.module = oven.name, .point = "ch1", .limit = 10, .program = program};
        EXPECT_TRUE(saveWorkspace(scratchPath("plant.json"), {.modules = {oven}, .alarms = {rule}}));
        return "record --workspace " + scratchPath("plant.json") + ' ' + more;
    }
    static QString script(const QByteArray &body)
    {
        QString path = scratchFile("page me.sh", "#!/bin/sh\n" + body);
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        return path;
    }

    std::unique_ptr<sim::EthernetModule> module = startModule("E3046");
    QString folder = scratchPath("plant-recording");
};

TEST_F(UnattendedRecord, AWorkspaceIsEnoughAndAlarmsOutlastARestart)
{
    const Output first = damctl(line("--count 3 --duration 31536000"));
    ASSERT_EQ(first.code, 0) << first.err;
    EXPECT_THAT(first.err, HasSubstr("Alarm: ch1 above 10"));
    const Output second = damctl(line("--count 2"));
    EXPECT_THAT(second.err, Not(HasSubstr("Alarm:")));
    const Output exported = damctl("export --points ch1 " + folder);
    EXPECT_EQ(QByteArray::fromStdString(exported.out).count(",54.997"), 5) << exported.out << exported.err;
    EXPECT_EQ(
        damctl(QString("report %1 --output %2 --json").arg(folder, scratchPath("r.pdf"))).json()["verdict"],
        "fail");
}

TEST_F(UnattendedRecord, ALimitWaitsAgainOnlyIfTheUserEndedTheRun)
{
    const auto lineWith = [&](const QString &name, double offset) {
        ModuleConfig oven{.name = name, .connection = connectionTo(module->target()), .intervalMs = 20};
        oven.channels["ch1"].correction = Correction{0, offset, 100, 100 + offset};
        EXPECT_TRUE(saveWorkspace(scratchPath("plant.json"), {.modules = {oven}}));
        return "record --limit ch1=50.. --wait-until-inside --workspace " + scratchPath("plant.json");
    };
    for (const Ending ending : {Ending::CtrlC, Ending::SessionEnd}) {
        Damctl warm(lineWith("oven", 0));
        ASSERT_SOON(readFile(folder + "/alarms.json", 1).value_or("").contains("was_inside"));
        warm.send(ending);
        EXPECT_EQ(warm.wait().code, 0);
        const Output cold = damctl(lineWith("renamed", -30) + " --count 4");
        EXPECT_THAT(cold.err, HasSubstr("Recorded 4 polls"));
        EXPECT_EQ(cold.err.find("Alarm:") == std::string::npos, ending == Ending::CtrlC) << cold.err;
    }
}

TEST_F(UnattendedRecord, OldFilesWaitForAServerThatIsNamedForTheFirstTime)
{
    for (int day = 0; day < 4; ++day) {
        const qint64 time = 1'500'000'000'000 + day * 86'400'000LL;
        ownerOf(RecordingWriter::open(folder, {Filing::Day}, time))->describe({}, time, 0);
    }
    HttpStub server;
    server.answer = [](const auto &) { return HttpStub::reply(403); };
    EXPECT_THAT(damctl(line("--count 2 --keep-days 1 --forward " + server.url())).err,
                HasSubstr("Old files are kept"));
    EXPECT_EQ(filesOfRecording(folder).first().number, 1);
}

TEST(UnattendedForward, ADamagedFileIsPassedOverAndTheRunIsNotComplete)
{
    RecordedRun run({"oven", "E3046", "ch1"}, "plant", {Filing::Day});
    for (int day = 0; day < 3; ++day)
        run.poll(day * 86'400'000LL, {double(day)});
    run.writer.reset();
    ASSERT_TRUE(QFile::resize(filesOfRecording(run.path)[1].path, 5000));
    HttpStub server;
    const Output output = damctl(QString("forward %1 --json --to %2").arg(run.path, server.url()));
    EXPECT_EQ(output.code, 1);
    EXPECT_EQ(output.json()["lines"], 2);
    EXPECT_EQ(output.json()["complete"], false);
}

TEST_F(UnattendedRecord, RefusesWhatCannotWorkBeforeItConnects)
{
    for (const QString &more :
         QStringList{"--new-file month", "--keep-days 0", "--keep-days 3 --output " + scratchPath("a.damrec"),
                     "--forward ftp://127.0.0.1/", "--token-file a", "--on-alarm no-such-program"})
        EXPECT_EQ(damctl(line(more)).code, 2) << more.toStdString();
    EXPECT_TRUE(module->requests().isEmpty());
    EXPECT_FALSE(QFile::exists(folder));
}

TEST_F(UnattendedRecord, AServerThatNeverAnswersHoldsUpNoPoll)
{
    HttpStub server;
    server.answer = [](const auto &) { return QByteArray(); };
    Damctl running(line("--forward " + server.url()));
    ASSERT_SOON(!server.requests.isEmpty());
    const qsizetype polls = module->requests().size();
    ASSERT_SOON(module->requests().size() > polls + 30);
    EXPECT_EQ(server.requests.size(), 1);
    const Output output = running.interrupt();
    EXPECT_EQ(output.code, 0);
    EXPECT_THAT(output.err, HasSubstr("does not have all readings yet"));
}

TEST_F(UnattendedRecord, ARefusalEndsForwardingAndNotRecording)
{
    HttpStub server;
    server.answer = [](const auto &) { return HttpStub::reply(403); };
    Damctl running(line("--forward " + server.url()));
    ASSERT_TRUE(running.complains("Forwarding has stopped"));
    const qsizetype polls = module->requests().size();
    ASSERT_SOON(module->requests().size() > polls + 5);
    EXPECT_EQ(running.interrupt().code, 1);
    const QString mistyped = progressFileThatNeeds(folder, 1);
    EXPECT_TRUE(QFile::exists(mistyped));
    HttpStub right;
    EXPECT_EQ(damctl(line("--count 1 --forward " + right.url())).code, 0);
    EXPECT_FALSE(QFile::exists(mistyped));
}

TEST_F(UnattendedRecord, AWorkspacesProgramRunsOnlyIfAllowedAndGetsData)
{
    NEEDS_LINUX("a shell script");
    const QString program =
        script("cat > told.json; echo \"$# $DAM_ALARM_MODULE $DAM_FORWARD_TOKEN\" > told.txt\n");
    EXPECT_THAT(damctl(line("--count 3", program)).err, HasSubstr("which is not run"));
    EXPECT_FALSE(QFile::exists(scratchPath("told.json")));

    ASSERT_TRUE(QDir(folder).removeRecursively());
    qputenv("DAM_FORWARD_TOKEN", "s3cret");
    const Output output = damctl(line(QString("--count 3 --allow-program \"%1\"").arg(program), program));
    qunsetenv("DAM_FORWARD_TOKEN");
    EXPECT_EQ(output.code, 0) << output.err;
    EXPECT_EQ(contentsOf(scratchPath("told.txt")), "0 $(touch pwned); oven \n");
    const QJsonDocument told = QJsonDocument::fromJson(contentsOf(scratchPath("told.json")));
    EXPECT_EQ(told["state"], "raised");
    EXPECT_EQ(told["limit"], 10);
    EXPECT_NEAR(told["value"].toDouble(), 54.997, 0.001);
    EXPECT_FALSE(QFile::exists(scratchPath("pwned")));
}

TEST_F(UnattendedRecord, AProgramThatFailsOrHangsIsReported)
{
    NEEDS_LINUX("a shell script");
    const QString watch = "--count 3 --output " + scratchPath("a.damrec") + " --on-alarm \"%1\"";
    EXPECT_THAT(damctl(line(watch.arg(script("echo no modem >&2; exit 4")))).err,
                HasSubstr("code 4. no modem"));
    EXPECT_THAT(damctl(line(watch.arg(script("exec sleep 600")))).err, HasSubstr("did not end in time"));
}

} // namespace
} // namespace dam::test
