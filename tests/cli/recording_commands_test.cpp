#include "tests/support/damctl.h"
#include "tests/support/recorded_run.h"

namespace dam::test {
namespace {

using testing::HasSubstr;

struct RecordCommand : testing::Test {
    QString recordLine(const QString &more = {}) const
    {
        return QString("record %1 --output %2 --interval 20 --timeout %3 %4")
            .arg(module->target(), path, QString::number(patientMs), more);
    }

    // Good readings of the first point, as another program sees them.
    qint64 stored() const
    {
        const auto recording = Recording::open(path);
        if (!recording || !(*recording)->span())
            return 0;
        return (*recording)->lines().first().source->extent(0, (*recording)->span()->to).count;
    }

    std::unique_ptr<sim::EthernetModule> module = startModule("E3046");
    QString path = scratchPath("soak.damrec");
};

TEST_F(RecordCommand, AKillLeavesAFileThatOpensAndCarriesOn)
{
    QProcess *process = nullptr;
    Damctl running(recordLine(), [&](QProcess &started) { process = &started; });
    qint64 seen = 0;
    ASSERT_TRUE(waitUntil([&] { return (seen = stored()) >= 5; })) << running.output().err;
    process->kill();
    running.wait();
    const qint64 kept = stored();
    EXPECT_GE(kept, seen);
    const Output again = damctl(recordLine("--count 3"));
    EXPECT_EQ(again.code, 0) << again.err;
    EXPECT_EQ(stored(), kept + 3);
}

TEST_F(RecordCommand, GoesOnThroughAnExportANoteAndAnOutage)
{
    Damctl running(recordLine("--points ch1,range"));
    ASSERT_TRUE(waitUntil([&] { return stored() > 0; })) << running.output().err;
    const Output exported = damctl("export " + path);
    EXPECT_EQ(exported.code, 0) << exported.err;
    EXPECT_THAT(exported.out, HasSubstr("Z,54.997,pt100:-200..600\r\n"));
    EXPECT_EQ(messageOf(addNoteTo(path, 1, "Door opened")), "");
    module->powerOff();
    ASSERT_TRUE(waitUntil([&] { return damctl("export " + path).out.ends_with("Z,,\r\n"); }));
    const qint64 before = stored();
    ASSERT_TRUE(module->powerOn());
    EXPECT_TRUE(waitUntil([&] { return stored() > before; }));
    EXPECT_EQ(running.interrupt().code, 0);
}

TEST_F(RecordCommand, ReportsTheVerdictAndPlainLabels)
{
    const Output recorded = damctl(recordLine("--count 3 --limit ch1=..10"));
    ASSERT_EQ(recorded.code, 0) << recorded.err;
    EXPECT_THAT(recorded.err, HasSubstr("Alarm: ch1 above 10"));
    RecordingFile::open(path, RecordingFile::Annotate)
        .value()
        ->run(
            R"(UPDATE periods SET description = replace(description, '"label":""', '"label":"<b>Core</b>"'))");
    const QString pdf = scratchPath("soak.pdf");
    const Output report = damctl(QString("report %1 --output %2 --title <i>Soak --json").arg(path, pdf));
    ASSERT_EQ(report.code, 0) << report.err;
    EXPECT_EQ(report.json()["verdict"].toString(), "fail");
    if (!isLinux())
        return; // for want of pdftotext
    const std::string text = pdfText(pdf);
    for (const char *part : {"<i>Soak", "Fail", "<b>Core</b>", "DAM-E3046", "Excursions", "55.00"})
        EXPECT_THAT(text, HasSubstr(part));
}

TEST_F(RecordCommand, ASoakIsWatchedRecordedAndJudged)
{
    Damctl running(recordLine("--points ch3 --soak ch1,ch2=50..70 --for 0.3 --max-gap 15 --ceiling 80"));
    ASSERT_TRUE(running.complains("The soak has reached the required 0.3 s.")) << running.output().err;
    ASSERT_EQ(running.interrupt().code, 0);
    const auto report = [&](const QString &more) {
        return damctl(QString("report %1 --json --output %2 %3").arg(path, scratchPath("soak.pdf"), more))
            .json();
    };
    EXPECT_EQ(report({})["verdict"], "pass");
    EXPECT_GE(report({})["soak"]["seconds"].toDouble(), 0.3);
    EXPECT_EQ(report("--soak ch*=50..70 --for 0.1")["verdict"], "fail");
    EXPECT_EQ(report("--soak ch1=50..70 --for 3600")["verdict"], "fail");
    EXPECT_EQ(report("--soak " + module->target() + ":ch1=50..70 --for 0.1 --max-gap 15")["verdict"], "pass");
    EXPECT_EQ(report("--soak ch1=50..70 --for 0.1 --limit ch2=..60")["verdict"], "fail");
}

TEST_F(RecordCommand, AProbeOfANamedModuleIsThatModulesOrNone)
{
    const auto cold = startModule("E3046", {}, 2);
    const auto relays = startModule("E3025", {}, 3);
    cold->setTemperature(2, 5);
    const QString all =
        cold->target() + ' ' + relays->target() + " --for 0.01 --max-gap 15 --count 5 --soak ";
    const auto line = [&](const QString &band) {
        return recordLine().replace(" --output", ' ' + all + band + " --output");
    };
    ASSERT_EQ(damctl(line(module->target() + ":ch1,ch2=50..70")).code, 0);
    EXPECT_EQ(damctl("report --json " + path + " --output " + scratchPath("r.pdf")).json()["verdict"],
              "pass");
    const Output mistyped = damctl(line(relays->target() + ":ch1=50..70"));
    EXPECT_EQ(mistyped.code, 2);
    EXPECT_THAT(mistyped.err, HasSubstr("ch1"));
}

TEST_F(RecordCommand, RefusesRulesAndPointsThatMeanNothing)
{
    ASSERT_EQ(damctl(recordLine("--count 1 --points mean(ch1,ch2)")).code, 0);
    EXPECT_THAT(damctl("export --points mean(ch1,ch2) " + path).out, HasSubstr("Z,58.50"));
    const QString report = "report " + path + " --output " + scratchPath("r.pdf");
    for (const auto &[line, complaint] :
         {std::pair{report + " --soak ch1=1..2", "--for SECONDS"},
          {report + " --for 5", "need --soak"},
          {report + " --soak ch1=1..2 --for 0", "not a value for --for"},
          {report + " --temperature-unit R", "C, F, K"},
          {"export " + path + " --points ch3", "has ch1, ch2"},
          {"export " + path + " --points ch1.total", "Only a count has a total"},
          {"export " + path + " --points oven:ch1", "No module has that name"},
          {recordLine("--limit diff(ch1)=..1"), "two points"},
          {recordLine("--limit oven:ch1=..1"), "is called \"oven\""}}) {
        const Output output = damctl(line);
        EXPECT_EQ(output.code, 2) << qPrintable(line);
        EXPECT_THAT(output.err, HasSubstr(complaint));
    }
}

TEST_F(RecordCommand, EndedUnderAViewerItLeavesOneWholeFile)
{
    Damctl running(recordLine());
    ASSERT_TRUE(waitUntil([&] { return stored() > 0; })) << running.output().err;
    const auto viewer = ownerOf(Recording::open(path));
    const Output copied = damctl("copy " + path + " --output " + scratchPath("live.damrec"));
    EXPECT_EQ(copied.code, 0) << copied.err;
    EXPECT_EQ(ownerOf(Recording::open(scratchPath("live.damrec")))->shortfall(), "");
    running.send(Ending::TerminalClosed);
    running.wait();
    const Output alone = damctl("export " + scratchFile("alone.damrec", contentsOf(path)));
    EXPECT_EQ(alone.err, "");
    EXPECT_EQ(alone.out, damctl("export " + path).out);
    EXPECT_THAT(alone.out, testing::StartsWith(damctl("export " + scratchPath("live.damrec")).out));
}

TEST_F(RecordCommand, NoOutputReplacesAnotherKindOfOurFiles)
{
    ASSERT_EQ(damctl(recordLine("--count 1")).code, 0);
    QStringList victims{path};
    for (const char *sample : {"recording-v1.damrec", "workspace-v1.json", "backup-v1.json", "doctor-v1.json",
                               "plan.csv", "plan.csv.progress.json", "audit-v1/index.damaudit"})
        victims << scratchFile(QString("victim%1").arg(victims.size()), contentsOf(samplePath(sample)));
    victims << scratchFile("events", R"({"kind": "notice", "version": 1})"
                                     "\n{}\n");
    for (const QString &victim : std::as_const(victims)) {
        const QByteArray before = contentsOf(victim);
        QStringList commands{"export " + path + " --output ", "report " + path + " --output ",
                             "copy " + path + " --output "};
        if (!before.contains("dam-workbench-backup"))
            commands << "backup --timeout 15000 " + module->target() + ' ';
        for (const QString &command : std::as_const(commands))
            EXPECT_THAT(damctl(command + victim).err, HasSubstr("is left as it is"))
                << qPrintable(command + victim);
        EXPECT_TRUE(contentsOf(victim) == before) << qPrintable(victim);
    }
    for (const QString &again : QStringList{"export " + path + " --output " + scratchPath("a"),
                                            "report " + path + " --output " + scratchPath("b")})
        EXPECT_EQ(damctl(again).code + damctl(again).code, 0);
}

TEST_F(RecordCommand, ACutFileIsRefusedWithTheWayToSalvageIt)
{
    RecordedRun run;
    run.pollEachSecond(0, QList<double>(3000, 44.144));
    run.writer.reset();
    const QString cut = scratchFile("cut.damrec", contentsOf(run.path).chopped(20));
    const Output refused = damctl("export " + cut);
    EXPECT_EQ(refused.code, 2);
    EXPECT_EQ(refused.out, "");
    EXPECT_THAT(refused.err, HasSubstr("--salvage"));
    EXPECT_THAT(damctl("copy --salvage " + cut + " --output " + path).err, HasSubstr("Polls salvaged: "));
    const Output report =
        damctl("report --json --limit ch1=40..50 " + path + " --output " + scratchPath("r.pdf"));
    EXPECT_THAT(report.err, HasSubstr("salvaged from a damaged file"));
    EXPECT_EQ(report.json()["verdict"], "inconclusive");
}

} // namespace
} // namespace dam::test
