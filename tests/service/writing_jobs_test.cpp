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

// All of a DAM-E3025 that can be written.
QMap<int, int> imageOf(sim::EthernetModule &module)
{
    QMap<int, int> image;
    for (const auto &[first, count] :
         {std::pair{1, 5}, {33, 5}, {65, 5}, {40001, 10}, {40065, 12}, {40129, 4}, {40513, 2}}) {
        for (int address = first; address < first + count; ++address)
            image[address] = module.peek(address);
    }
    return image;
}

struct Contents {
    QMap<int, int> registers;
    QByteArray eeprom;

    explicit Contents(sim::EthernetModule &module) : registers(imageOf(module))
    {
        for (int file = 0; file < 8; ++file)
            eeprom += module.eeprom(file);
    }
    bool operator==(const Contents &) const = default;

    Contents after(Job job, bool swapped) const
    {
        Contents wanted = *this;
        if (job == Job::Eeprom)
            wanted.eeprom.replace(4 * 1024 + oddEdit.offset, oddEdit.bytes.size(), oddEdit.bytes);
        if (job != Job::Eeprom && job != Job::Restore)
            wanted.eeprom[1024 + 3] = 5;
        if (job >= Job::Restore) {
            wanted.registers.insert({{66, 1}, {40131, 1}, {40514, 5000}, {40513, registers[40513] | 1}});
            wanted.eeprom[2 * 1024 + (swapped ? 4 : 5)] = 2;
        }
        return wanted;
    }

    bool isBetween(const Contents &from, const Contents &to) const
    {
        for (qsizetype i = 0; i < eeprom.size(); ++i) {
            if (eeprom[i] != from.eeprom[i] && eeprom[i] != to.eeprom[i])
                return false;
        }
        return std::ranges::all_of(registers.keys(), [&](int address) {
            return registers[address] == from.registers[address] ||
                   registers[address] == to.registers[address];
        });
    }
};

class FieldJob : public testing::TestWithParam<Job>
{
protected:
    const Backup pump = backupOf(*startPump());
};

TEST_P(FieldJob, ChangesOnlyItsPlanWhateverTheUnknowns)
{
    for (int unknowns = 0; unknowns < 12; ++unknowns) {
        const QString layout = QStringList{"factory", "later", "unrecognisable"}[unknowns / 4];
        const QString switches = QString(unknowns & 1 ? "record-numbers=words " : "") +
                                 (unknowns & 2 ? "byte-order=swapped " : "") + "network-layout=" + layout;
        SCOPED_TRACE(switches.toStdString());
        const auto module = startAt(80, "E3025", switches);
        const Contents before(*module);
        QFile::remove(CommissionJob::progressPath(scratchPath(QString::number(module->port()))));
        const Result<ProcedureResult> report = performOn(GetParam(), *module, pump);
        const bool moves = GetParam() != Job::Eeprom && GetParam() != Job::Restore;
        if (moves && layout == "unrecognisable") {
            EXPECT_FALSE(report);
            EXPECT_TRUE(module->writes().isEmpty());
            continue;
        }
        EXPECT_EQ(valueOf(report).failure(), nullptr);
        EXPECT_TRUE(Contents(*module) == before.after(GetParam(), unknowns & 2));
        EXPECT_EQ(valueOf(loadBackup(report->backupPath)).eeprom.join(), before.eeprom);
    }
}

TEST_P(FieldJob, SurvivesACutAtEachRequest)
{
    const auto whole = startAt(80, "E3025");
    const Contents before(*whole);
    const Contents wanted = before.after(GetParam(), false);
    const ProcedureResult planned = valueOf(performOn(GetParam(), *whole, pump));
    const QByteArrayList requests = whole->requests();

    // All cuts run at once, each on a module of its own. A write is cut both before and after it acts.
    struct Cut {
        std::unique_ptr<sim::EthernetModule> module;
        std::string name;
        std::optional<Pending<Result<ProcedureResult>>> first;
        std::optional<Pending<Result<ProcedureResult>>> second;
    };
    std::vector<Cut> cuts;
    for (int at = 0; at < requests.size(); ++at) {
        for (int lost = 0; lost <= int(whole->writes().contains(requests[at])); ++lost) {
            cuts.push_back(
                {startAt(80, "E3025"), QString("request %1, lost %2").arg(at).arg(lost).toStdString()});
            cuts.back().module->setFaults([=, seen = std::make_shared<int>()](const QByteArray &) {
                return (*seen)++ == at ? sim::Fault{.loseRequest = lost == 1, .disconnect = true}
                                       : sim::Fault();
            });
        }
    }
    const auto start = [&](const Cut &cut) {
        return perform(GetParam(), connectionTo(cut.module->target()), pump);
    };
    for (Cut &cut : cuts)
        cut.first.emplace(start(cut));
    for (Cut &cut : cuts) {
        const Result<ProcedureResult> report = cut.first->wait();
        const Contents now(*cut.module);
        EXPECT_TRUE(now.isBetween(before, wanted)) << cut.name;
        EXPECT_TRUE(report || cut.module->writes().isEmpty()) << cut.name;
        if (report && !report->failure())
            EXPECT_TRUE(now == wanted) << cut.name;
        else if (report) // else it is still a fresh module
            cut.second.emplace(start(cut));
    }
    EXPECT_TRUE(std::ranges::any_of(cuts, [](const Cut &cut) { return cut.second.has_value(); }));
    for (const Cut &cut : cuts) {
        if (!cut.second)
            continue;
        SCOPED_TRACE(cut.name);
        const ProcedureResult first = valueOf(cut.first->wait());
        const ProcedureResult second = valueOf(cut.second->wait());
        EXPECT_EQ(second.failure(), nullptr);
        EXPECT_TRUE(Contents(*cut.module) == wanted);
        // The second run finds left to do just what the first said that it had not done.
        for (const Change &change : planned.changes) {
            const auto said = std::ranges::find(first.changes, change.what, &Change::what);
            ASSERT_NE(said, first.changes.end()) << change.what.toStdString();
            const bool redone = std::ranges::count(second.changes, change.what, &Change::what) > 0;
            EXPECT_TRUE(said->outcome == Outcome::Unknown || redone != said->succeeded())
                << change.what.toStdString();
        }
    }
}

TEST_P(FieldJob, WritesNothingWithoutABackup)
{
    const auto module = startAt(80, "E3025");
    const Device device = deviceAt(module->target());
    const QString backupFolder = backupStoreFolder(device.identity, device.target);
    QDir().mkpath(QFileInfo(backupFolder).path());
    ASSERT_TRUE(writeFile(backupFolder, "in the folder's way"));
    EXPECT_FALSE(performOn(GetParam(), *module, pump));
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST_P(FieldJob, FinishesOnAModuleThatMovesAtOnce)
{
    const auto module = startAt(80, "E3025", "network-change=at-once");
    const Contents before(*module);
    const ProcedureResult report = valueOf(performOn(GetParam(), *module, pump));
    EXPECT_EQ(report.failure(), nullptr);
    EXPECT_EQ(report.movedTo.has_value(), module->address() == QHostAddress(ipAt(5)));
    EXPECT_TRUE(Contents(*module) == before.after(GetParam(), false));
}

INSTANTIATE_TEST_SUITE_P(Each, FieldJob,
                         testing::Values(Job::Net, Job::Eeprom, Job::Restore, Job::Replace, Job::Commission),
                         testing::PrintToStringParamName());

TEST(Commission, ResumesAndNeverTakesOneMacForTwoRows)
{
    const QString path = planFile({"A,E3025,5", "B,E3025,6"});
    const auto first = startAt(80, "E3025");
    CommissionOptions options = unattendedAt(first->target());
    options.idleSeconds = 0;
    const auto stages = [&] {
        CommissionJob run = jobAt(path);
        await(commission(&run, options, {}));
        run = jobAt(path);
        return std::pair(run.rows[0].stage, run.rows[1].stage);
    };
    for (int run = 0; run < 2; ++run)
        EXPECT_EQ(stages(), std::pair(JobRow::Written, JobRow::Waiting));
    EXPECT_EQ(first->writes().size(), 1);
    ASSERT_TRUE(first->powerCycle());
    first->setFaults(once(hex("14"), {.disconnect = true})); // which must not make it a stranger
    CommissionJob job = jobAt(path);
    EXPECT_EQ(causeOf(await(commission(&job, options, {}))), Cause::NoAnswer);
    const auto second = startAt(80, "E3025", "network-change=at-once", 2, first->port());
    options.idleSeconds = 50;
    EXPECT_EQ(stages(), std::pair(JobRow::Done, JobRow::Done));
    EXPECT_EQ(jobAt(path).rows[1].mac, "02:DA:00:00:00:02");
    EXPECT_THAT(jobAt(path).rows[1].remark.toStdString(), HasSubstr("no power cycle was seen"));
}

TEST(Commission, StopsIfTwoModulesShareTheAddress)
{
    const auto module = startAt(80, "E3025");
    deviceAt(module->target());
    const qsizetype look = module->requests().size();
    // From the second look on, another MAC answers.
    module->setFaults([&](const QByteArray &) {
        if (module->requests().size() > 2 * look)
            module->setEeprom(0, 17, "x");
        return sim::Fault();
    });
    CommissionJob job = jobAt(planFile({"A,E3025,5"}));
    CommissionOptions options = unattendedAt(module->target());
    options.idleSeconds = 0;
    EXPECT_THAT(messageOf(await(commission(&job, options, {}))), HasSubstr("Two modules seem to share"));
    EXPECT_TRUE(module->writes().isEmpty());
}

} // namespace
} // namespace dam::test
