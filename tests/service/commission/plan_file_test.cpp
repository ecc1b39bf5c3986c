#include "core/service/backup/backup_store.h"
#include "core/service/backup/replace.h"
#include "core/service/commission/commission.h"
#include "core/service/eeprom/eeprom_write.h"
#include "core/service/network/network_rules.h"
#include "tests/support/field.h"
#include "tests/support/writing_jobs.h"

#include <QStringEncoder>

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST(PlanFile, ReadsItsSamples)
{
    const CommissionJob job = jobAt(samplePath("plan.csv"));
    ASSERT_EQ(job.rows.size(), 3);
    EXPECT_EQ(job.asBuilt()[1].join('|'),
              "Pump relays|DAM-E3025|02:DA:00:00:00:01|SIM0000001|V6.20|10.20.0.11|verified (simulated)");
    EXPECT_EQ(job.rows[1].stage, JobRow::Written);
    EXPECT_EQ(job.rows[2].stage, JobRow::Waiting);
}

TEST(PlanFile, ReadsTheSameHoweverItWasSaved)
{
    const auto read = [](const QByteArray &bytes) {
        const Result<CommissionPlan> plan = loadPlan(scratchFile("plan.csv", bytes));
        return plan ? plan->first().cells().join('|').toStdString() : messageOf(plan);
    };
    const std::string rest = "|DAM-E3025|10.20.2.10|255.255.255.0|10.20.2.1|";
    const QString plain = "name,model,ip,mask,gateway\nKühler,DAM-E3025,10.20.2.10,255.255.255.0,10.20.2.1\n";
    const auto wide = [&](QStringConverter::Encoding encoding, QStringConverter::Flags flags) {
        return QByteArray(QStringEncoder(encoding, flags)(plain));
    };
    const QByteArrayList forms{
        plain.toUtf8(),
        plain.toUtf8().replace(',', ';'),
        plain.toUtf8().replace(',', '\t').replace('\n', "\r\n"),
        "\xEF\xBB\xBF" + plain.toUtf8(),
        plain.toLatin1(),
        wide(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom),
        wide(QStringConverter::Utf16BE, QStringConverter::Flag::Default),
        QByteArray("Hall 2, cabinet 1\n\n GATEWAY ;Notes;Mask;IP;Model;Name\n;;;;;\n") +
            "10.20.2.1;\"a;\nb\"; /24 ;010.020.002.010;e3025; Kühler "};
    for (const QByteArray &form : forms)
        EXPECT_EQ(read(form), "Kühler" + rest) << form.toStdString();
    EXPECT_EQ(read(plain.toUtf8().replace("Kühler", hex("cbae b1c3"))), "水泵" + rest);

    const std::pair<const char *, const char *> wrong[] = {
        {"\nB,E3025,10.20.2.10,/24,", "Row 4: The address 10.20.2.10 is a duplicate of row 2"},
        {"KÜHLER,E3025,10.20.2.11,/24,", "Row 3: The name"},
        {"B,E3025,10.20.2.11,/24,10.20.3.1", "Row 3: The gateway"},
        {"B,3708,10.20.2.11,/24,", "Row 3: A DAM-3708"},
        {"B,E3025,10.20.2.11,/24,,\"note\nC,E3025,10.20.2.12,/24,\n", "Row 3: A quotation mark"}};
    for (const auto &[row, message] : wrong)
        EXPECT_THAT(read(plain.toUtf8() + row), HasSubstr(message));
    EXPECT_THAT(read(plain.toUtf8() + QByteArray(2 << 20, '\n')), HasSubstr("1 M"));
}

TEST(PlanFile, KeepsAnAccentThatEndsTheFile)
{
    const QByteArray western = "model,ip,mask,gateway,name\nE3025,10.20.2.10,24,,Caf\xE9";
    EXPECT_EQ(valueOf(loadPlan(scratchFile("plan.csv", western)))[0].name, "Café");
}

TEST(PlanFile, RefusesPartsOfCharacters)
{
    // Cut short in UTF-8 and UTF-16, half a surrogate pair, and beyond Unicode in UTF-32.
    for (const char *bytes :
         {"efbbbf 61 e6b0", "fffe 6100 62", "fffe 6100 d8d8 0a00", "fffe0000 61000000 00002000"})
        EXPECT_THAT(messageOf(loadPlan(scratchFile("plan.csv", hex(bytes)))), HasSubstr("encoding")) << bytes;
}

TEST(PlanFile, KeepsFormulasAsTextAndReadsThemBack)
{
    const CommissionPlan plan = valueOf(loadPlan(planFile({"=1+1,E3025,5,-old.json"})));
    ASSERT_TRUE(savePlan(scratchPath("saved.csv"), plan));
    EXPECT_THAT(contentsOf(scratchPath("saved.csv")).toStdString(), HasSubstr("\n'=1+1,"));
    EXPECT_EQ(valueOf(loadPlan(scratchPath("saved.csv")))[0].cells(), plan[0].cells());
}

} // namespace
} // namespace dam::test
