#include "core/recording/recording.h"
#include "tests/support/damctl.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"

#include <gmock/gmock.h>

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
    const auto annotated = RecordingFile::open(path, RecordingFile::Annotate);
    annotated.value()->addMark({1, "note", {}, "Door opened"});
    EXPECT_EQ(messageOf(annotated.value()->status()), "");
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
        ->run("UPDATE points SET label = '<b>Core</b>' WHERE name = 'ch1'");
    const QString pdf = scratchPath("soak.pdf");
    const Output report = damctl(QString("report %1 --output %2 --title <i>Soak --json").arg(path, pdf));
    ASSERT_EQ(report.code, 0) << report.err;
    EXPECT_EQ(report.json()["verdict"].toString(), "fail");
    if (!isLinux())
        return; // for want of pdftotext
    QProcess reader;
    reader.start("pdftotext", {pdf, "-"});
    ASSERT_TRUE(reader.waitForFinished()) << "pdftotext is needed";
    const std::string text = reader.readAll().toStdString();
    for (const char *part : {"<i>Soak", "Fail", "<b>Core</b>", "DAM-E3046", "Excursions", "55.00"})
        EXPECT_THAT(text, HasSubstr(part));
}

} // namespace
} // namespace dam::test
