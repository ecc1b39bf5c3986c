#include "tests/support/recorded_run.h"
#include "tests/support/system.h"

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST(CsvExport, GivesPollsMeansSemicolonsAndNotes)
{
    RecordedRun run;
    run.modules.emplace(1, MadeUpModule("=1+1", "E3046", "ch1", 2))
        .first->second.config.channels["ch1"]
        .label = "a;b";
    run.poll(0, {20.5});
    run.poll(40, {-3}, 1);
    run.poll(1000, {21.5});
    run.poll(2000, {gap});
    run.poll(2040, {4}, 1);
    run.writer->addMark({runStart + 1500, "note", {}, "Door, open"});
    EXPECT_EQ(run.csv(), "time,oven ch1 (°C),\"'=1+1 ch1 a;b (°C)\"\r\n2026-10-25T01:00:00.000Z,20.5,-3\r\n"
                         "2026-10-25T01:00:01.000Z,21.5,\r\n2026-10-25T01:00:02.000Z,,4\r\n");
    EXPECT_THAT(run.csv({.averageMs = 2000}),
                testing::EndsWith("\"\r\n2026-10-25T01:00:00.000Z,21,-3\r\n2026-10-25T01:00:02.000Z,,4\r\n"));
    EXPECT_EQ(
        run.csv({.span = TimeSpan{runStart, runStart + 500}, .semicolons = true, .spreadsheetTime = true}),
        "time (UTC);oven ch1 (°C);\"'=1+1 ch1 a;b (°C)\"\r\n\"2026-10-25 01:00:00,000\";\"20,5\";-3\r\n");
    EXPECT_EQ(
        run.csv({.notes = true, .points = {{"ch1", "OVEN"}}}),
        "time,oven ch1 (°C),note\r\n2026-10-25T01:00:00.000Z,20.5,\r\n2026-10-25T01:00:01.000Z,21.5,\r\n"
        "2026-10-25T01:00:01.500Z,,\"Door, open\"\r\n2026-10-25T01:00:02.000Z,,\r\n");
    EXPECT_THAT(messageOf(exportCsv(run.read(), {}, run.path, {})), HasSubstr("is a recording"));
    EXPECT_EQ(valueOf(exportCsv(run.read(), {}, scratchPath("run.csv"), {})), 4);
    EXPECT_EQ(tooManyRowsWarning(1'048'576), "");
    EXPECT_THAT(tooManyRowsWarning(1'048'577).toStdString(), HasSubstr("only the first"));
}

TEST(CsvExport, ARowsTimeIsItsReadingsTime)
{
    RecordedRun run;
    run.modules.emplace(1, MadeUpModule("line", "E3013", "di1.count", 2));
    run[0].config.intervalMs = 20'000;
    run[1].config.intervalMs = 13'000;
    run.poll(20'000, {85});
    run.poll(26'000, {26}, 1);
    EXPECT_THAT(run.csv(), testing::EndsWith("01:00:20.000Z,85,\r\n2026-10-25T01:00:26.000Z,,26\r\n"));
}

TEST(CsvExport, LocalTimesCarryTheirZoneAndMeansFollowItsDays)
{
    NEEDS_LINUX("time zones by name");
    const TimeZone berlin("Europe/Berlin");
    RecordedRun run;
    run[0].config.intervalMs = 3'600'000;
    for (int hour = -4; hour <= 22; ++hour)
        run.poll(hour * 3'600'000LL, {double(hour)});
    const TimeSpan change{runStart - 3'600'000, runStart};
    EXPECT_THAT(run.csv({.span = change}),
                testing::EndsWith("2026-10-25T00:00:00.000Z,-1\r\n2026-10-25T01:00:00.000Z,0\r\n"));
    for (const qint64 averageMs : {0, 3'600'000})
        EXPECT_EQ(
            run.csv({.span = change, .averageMs = averageMs, .localTime = true}),
            "time,oven ch1 (°C)\r\n2026-10-25T02:00:00.000+02:00,-1\r\n2026-10-25T02:00:00.000+01:00,0\r\n");
    EXPECT_EQ(run.csv({.averageMs = 86'400'000, .spreadsheetTime = true, .localTime = true}),
              "time (local),zone,oven ch1 (°C)\r\n2026-10-24 00:00:00.000,UTC+02:00,-4\r\n"
              "2026-10-25 00:00:00.000,UTC+02:00,9\r\n2026-10-26 00:00:00.000,UTC+01:00,22\r\n");
    EXPECT_THAT(run.marks("gap"), testing::ElementsAre());
}

// As its import dialog starts: it splits at commas, semicolons and tabs alike, in the user's language.
TEST(CsvExport, OpensInLibreOfficeInEnglishAndGerman)
{
    NEEDS_LINUX("LibreOffice");
    RecordedRun run({"烘箱", "E3046", "ch1,ch2"});
    run.poll(200, {20.5, -1234.25});
    for (const auto &[german, language] : {std::pair{false, "1033"}, {true, "1031"}}) {
        valueOf(exportCsv(run.read(), {.semicolons = german, .spreadsheetTime = true}, scratchPath("run.csv"),
                          {}));
        outputOf("soffice", {"-env:UserInstallation=file://" + scratchPath("office"), "--headless",
                             QString("--infilter=CSV:44/59/9,34,76,1,,%1,false,true").arg(language),
                             "--convert-to", "fods", "--outdir", scratchPath({}), scratchPath("run.csv")});
        const QByteArray sheet = contentsOf(scratchPath("run.fods"));
        for (const char *cell : {R"(office:date-value="2026-10-25T01:00:00.2")", R"(office:value="20.5")",
                                 R"(office:value="-1234.25")", ">烘箱 ch2 (°C)<"})
            EXPECT_TRUE(sheet.contains(cell)) << language << ' ' << cell;
        EXPECT_EQ(sheet.count("<table:table-cell "), 6) << language;
    }
}

} // namespace
} // namespace dam::test
