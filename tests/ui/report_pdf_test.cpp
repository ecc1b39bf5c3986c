// Among the window's tests, as a document needs fonts.
#include "core/base/text.h"
#include "core/report/pdf_document.h"
#include "core/report/report_pdf.h"
#include "core/report/ticks.h"
#include "tests/support/recorded_run.h"
#include "tests/support/system.h"

namespace dam::test {
namespace {

using testing::HasSubstr;
using testing::Not;

TEST(ReportPdf, PageOneProvesTheSoak)
{
    NEEDS_LINUX("pdftotext");
    const TimeZone utc("UTC");
    RecordedRun run({"oven", "E3046", "ch1,ch2,ch3"});
    run[0].config.channels["ch1"].label = "Core";
    run[0].correctBy(1);
    for (int second = 0; second < 2000; ++second) {
        const double value = second == 500 ? gap : second < 100 || second > 1871 ? 20 : 85;
        run.poll(second * 1000, {value, value + 1, 5});
    }
    run.writer->addMark({runStart - 1, "warning", "oven", "Before the span"});
    run.writer->addMark({runStart + 9000, "note", {}, "Door closed"});
    const QString pdf = scratchPath("run.pdf");
    valueOf(saveReport(run.read(),
                       {{.soak = {{valueOf(Band::parse("ch1=83..87")), valueOf(Band::parse("ch2=83..87"))},
                                  1'740'000,
                                  5000}},
                        {},
                        "Acme",
                        "B-17",
                        "Night shift",
                        "Pt100 class A",
                        TemperatureUnit::Fahrenheit},
                       pdf, {}));
    const std::string first = pdfText(pdf, 1);
    for (const char *part :
         {"Pass", "together for 29 min 31 s; 29 min is required", "Customer Acme", "Batch B-17",
          "Night shift", "Pt100 class A", "2026-10-25 01:01:40 UTC 2026-10-25 01:31:11 UTC",
          "Core (Channel 1), corrected + 1.8 °F °F 181.4 … 188.6 none 186.80 186.80 186.80", "longest",
          "Checked by", "Page 1 of 2"})
        EXPECT_THAT(first, HasSubstr(part));
    const std::string all = pdfText(pdf);
    for (const char *part : {"oven all 2026-10-25 01:08:19 UTC 2", "Door closed", "Page 2 of 2"})
        EXPECT_THAT(all, HasSubstr(part));
    for (const char *part : {"Channel 3", "Before the span", "Excursions", "30 min"})
        EXPECT_THAT(all, Not(HasSubstr(part)));
    EXPECT_THAT(outputOf("pdfimages", {"-list", pdf}), Not(HasSubstr("image"))) << "the chart is vectors";
}

TEST(PdfLayout, SignaturesNeverStandAloneOnAPage)
{
    NEEDS_LINUX("pdftotext");
    const QString pdf = scratchPath("sheet.pdf");
    Rows rows{{"Point"}};
    for (int count = 1; count <= 36; ++count) {
        rows.append({QString("row%1.").arg(count)});
        for (const QString remark : {"", "A remark."}) {
            PdfDocument document("Sheet", {}, Qt::Horizontal);
            document.addTable("Points", ".", rows);
            document.addParagraph(remark);
            document.addSignatures();
            ASSERT_TRUE(document.save(pdf));
            const QString text = QString::fromStdString(pdfText(pdf));
            const QString last = remark.isEmpty() ? rows.last()[0] : remark;
            EXPECT_EQ(text.count(last), 1) << count;
            // Each page begins with the running header.
            EXPECT_GT(text.indexOf(last), text.lastIndexOf("Sheet")) << count;
        }
    }
    EXPECT_THAT(pdfText(pdf), HasSubstr("Page 2 of 2"));
}

TEST(ReportPdf, ListsEveryGapAndChangeAndCutsNoNumber)
{
    NEEDS_LINUX("pdftotext");
    RecordedRun run({"meter", "E3070D", "counter0.value,alarm.armed"});
    for (int second = 0; second <= 600; ++second) {
        run[0].config.name = second < 300 ? "meter" : "flow";
        run.poll(second * 1000, {second % 2 == 1 ? gap : 123'457'360.0 + (second == 600 ? 20 : 0), 0});
    }
    const QString pdf = scratchPath("run.pdf");
    valueOf(saveReport(run.read(), {}, pdf, {}));
    const QString text = QString::fromStdString(pdfText(pdf));
    EXPECT_EQ(text.count(QRegularExpression("flow Counter 0 .* 2 ?s")), 300);
    for (const char *part :
         {"123,457,370", "total 20", "Alarms armed", "Name: meter → flow", "Gaps, continued"})
        EXPECT_THAT(text.toStdString(), HasSubstr(part));
    EXPECT_FALSE(text.contains("alarm.armed"));
}

TEST(ReportPdf, AReadingJustOutsideIsNotRoundedInside)
{
    NEEDS_LINUX("pdftotext");
    RecordedRun run;
    run.pollEachSecond(0, {85, 87.004});
    valueOf(saveReport(run.read(), {limited("ch1=..87")}, scratchPath("run.pdf"), {}));
    EXPECT_THAT(pdfText(scratchPath("run.pdf")), HasSubstr("85.00 87.004"));
}

TEST(ReportPdf, CanBeCancelledAtEveryStepAndLeavesNoFile)
{
    RecordedRun run;
    for (int second = 0; second < 200; ++second)
        run.poll(second * 1000, {second % 2 == 0 ? 80.0 : 90.0});
    const ReportOptions options{{.points = {{"ch1.rate"}}, .soak = soakOf("ch1=70..95", 1000, 0, 85)}};
    int steps = 0;
    valueOf(saveReport(run.read(), options, scratchPath("whole.pdf"), [&](double) { return ++steps > 0; }));
    EXPECT_GT(steps, 8);
    for (int allowed = 0; allowed < steps; ++allowed) {
        int left = allowed;
        EXPECT_THAT(messageOf(saveReport(*run.recording, options, scratchPath("cut.pdf"),
                                         [&](double) { return left-- > 0; })),
                    HasSubstr("cancelled"));
    }
    EXPECT_THAT(messageOf(exportCsv(*run.recording, {.averageMs = 86'400'000}, scratchPath("cut.pdf"),
                                    [](double) { return false; })),
                HasSubstr("cancelled"));
    EXPECT_FALSE(QFile::exists(scratchPath("cut.pdf")));
}

TEST(TimeTexts, DurationsNeverRoundUp)
{
    EXPECT_EQ(durationText(29 * 60 + 31), "29 min");
    EXPECT_EQ(exactDurationText(59'999), "59.9 s");
    EXPECT_EQ(exactDurationText(1'799'999), "29 min 59 s");
    EXPECT_EQ(exactDurationText(8 * 3'600'000 - 1), "7 h 59 min 59 s");
}

TEST(TimeTexts, AnHourThatComesTwiceCarriesItsZone)
{
    NEEDS_LINUX("time zones by name");
    const TimeZone berlin("Europe/Berlin");
    QStringList labels;
    for (const Tick &tick : timeTicks(runStart - 7'200'000, runStart + 3'600'000, 3))
        labels << tick.label;
    EXPECT_EQ(labels.join(", "), "01:00, 02:00 CEST, 02:00 CET, 03:00");
}

} // namespace
} // namespace dam::test
