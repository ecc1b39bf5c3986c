#include "core/service/commission/commission.h"
#include "core/workspace/recorded_points.h"
#include "tests/support/damctl.h"
#include "tests/support/field.h"

#include <QAbstractSocket>

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST(Cli, CommissionChecksAPlanAndEndsWithTheAsBuiltTable)
{
    const auto module = startAt(80, "E3025");
    const QString command = "commission " + planFile({"=<b>A,E3025,5"});
    EXPECT_EQ(damctl(command + " --check --json").json()[0]["ip"].toString(), hostAt(5));
    EXPECT_EQ(damctl(fieldLine(command + " --at", *module)).code, 2);
    EXPECT_TRUE(module->writes().isEmpty());
    Damctl run(fieldLine(command + " --at", *module, "--yes --json"));
    ASSERT_TRUE(notes(run, "is written"));
    ASSERT_TRUE(module->powerCycle());
    const Output done = run.wait();
    EXPECT_EQ(done.code, 0) << done.err;
    EXPECT_EQ(done.json()[0]["result"].toString(), "verified (simulated)");
    EXPECT_THAT(contentsOf(scratchPath("plan-as-built.csv")).toStdString(),
                HasSubstr("\n'=<b>A,DAM-E3025,02:DA:00:00:00:01,"));
    EXPECT_TRUE(contentsOf(scratchPath("plan-as-built.pdf")).startsWith("%PDF"));
}

TEST(Cli, CommissionSaysWhenItGuessesAnEncodingAndTakesANamedOne)
{
    const std::tuple<QByteArray, QString, QString, QString> plans[] = {
        {"pump\xB1\xC3", "pump±Ã", "GBK", "pump泵"},
        {"GR\xD6\xDF"
         "E",
         "GR诌E", "windows-1252", "GRÖßE"},
        {"\xCD\xE0\xF1\xEE\xF1", "", "windows-1251", "Насос"}};
    for (const auto &[bytes, guessed, encoding, meant] : plans) {
        const QString check =
            "commission --check --json " +
            scratchFile("plan.csv", "name,model,ip,mask,gateway\n" + bytes + ",E3025,127.0.0.5,24,\n");
        EXPECT_THAT(damctl(check).err,
                    testing::AllOf(HasSubstr("guessed to be"), HasSubstr(guessed.toStdString())));
        const Output named = damctl(check + " --encoding " + encoding);
        EXPECT_EQ(named.json()[0]["name"].toString(), meant);
        EXPECT_THAT(named.err, testing::Not(HasSubstr("guessed")));
        EXPECT_EQ(damctl(check + " --encoding UTF-8").code, 2);
        EXPECT_EQ(damctl(check + " --encoding klingon").code, 2);
    }
    EXPECT_THAT(damctl("commission --check " + planFile({"泵,E3025,5"})).err,
                testing::Not(HasSubstr("guessed")));
}

Task<bool> declineAll(JobRow, RestorePlan)
{
    co_return false;
}

TEST(Safeguards, ALaterCommissioningRunAsksBeforeItRetunesAModule)
{
    ASSERT_TRUE(saveBackup(scratchPath("pump.json"), backupOf(*startPump())));
    const auto module = startAt(80, "E3025");
    const QString at = module->target();
    const QString plan = planFile({"A,E3025,5,pump.json"});
    EXPECT_EQ(damctl("commission " + plan + " --at " + at + " --yes --output " + scratchPath("plan")).code,
              2);
    damctl("commission --yes --wait 0 --timeout 15000 " + plan + " --at " + at);
    ASSERT_TRUE(module->powerCycle());
    module->clearLog();

    const auto job = [&] { return valueOf(CommissionJob::open(plan, valueOf(loadPlan(plan)))); };
    CommissionJob later = job();
    ASSERT_EQ(later.rows[0].stage, JobRow::Written);
    const CommissionOptions options{.at = connectionTo(at),
                                    .offer = declineAll,
                                    .tell = [](const QString &) {},
                                    .wrote = [](const JobRow &, const ProcedureResult &) {}};
    EXPECT_TRUE(await(commission(&later, options, {})));
    EXPECT_TRUE(module->writes().isEmpty());
    EXPECT_EQ(job().rows[0].stage, JobRow::Written);
    planFile({"A,E3025,5"});
    EXPECT_EQ(job().rows[0].mac, "02:DA:00:00:00:01");
    EXPECT_THAT(job().rows[0].resultText().toStdString(), HasSubstr("after it was written: template"));
}

} // namespace
} // namespace dam::test
