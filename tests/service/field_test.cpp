#include "core/service/backup/backup_store.h"
#include "core/service/backup/replace.h"
#include "core/service/commission/commission.h"
#include "core/service/eeprom/eeprom_write.h"
#include "core/service/network/network_rules.h"
#include "tests/support/field.h"

#include <QStringEncoder>

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

enum class Job { Net, Eeprom, Restore, Replace, Commission };

std::ostream &operator<<(std::ostream &out, Job job)
{
    return out << std::array{"Net", "Eeprom", "Restore", "Replace", "Commission"}[int(job)];
}

const EepromEdit oddEdit{4, 0x11, hex("a1 ff ff ff a2 a3")};

Task<bool> agreeToAll(JobRow, RestorePlan)
{
    co_return true;
}

CommissionOptions unattendedAt(const QString &target)
{
    return {.at = connectionTo(target),
            .offer = agreeToAll,
            .tell = [](const QString &) {},
            .wrote = [](const JobRow &, const Report &) {}};
}

// Until the module is written, or something fails.
Task<Result<Report>> commissionOne(Connection at, Backup pump)
{
    const QString path = scratchPath(QString::number(at.target.port));
    const Plan plan{{2, "Pump", pump.identity.model, *pump.identity.storedNetwork}};
    CommissionJob job = valueOf(CommissionJob::open(path, plan));
    job.rows[0].settings = pump.settings;
    const std::stop_source stop;
    Result<Report> written = fail(Cause::NoAnswer, "Nothing was written");
    CommissionOptions options = unattendedAt(at.target.toString());
    options.enableWatchdog = true;
    options.idleSeconds = 0;
    options.wrote = [&](const JobRow &row, const Report &report) {
        if (row.stage != JobRow::Done)
            written = report;
        stop.request_stop();
    };
    co_await commission(&job, options, stop.get_token());
    co_return written;
}

// Plans and applies, from a new connection.
Task<Result<Report>> perform(Job job, Connection at, Backup pump)
{
    if (job == Job::Commission)
        co_return co_await commissionOne(at, pump);
    if (job == Job::Replace) {
        const DeadModule dead{valueOf(parseTarget(pump.target)), pump.identity.model, false,
                              pump.identity.mac()};
        RestoreOptions options = valueOf(replacementOptions(pump, dead.target, true));
        options.network->modbusPort.reset();
        const std::stop_token never;
        const Result<RestorePlan> plan = co_await planReplacement(at, dead, options, never);
        if (!plan)
            co_return fail(plan.error());
        co_return co_await applyReplacement(at, *plan, never);
    }
    const Channel channel = channelTo(at);
    const Expectation anything;
    const Result<Device> device = co_await identify(at.target, channel, anything);
    if (!device)
        co_return fail(device.error());
    if (job == Job::Net) {
        const NetworkRequest request{.ip = ipAt(5)};
        const Result<NetworkPlan> plan = co_await planNetwork(*device, request);
        if (!plan)
            co_return fail(plan.error());
        co_return co_await applyNetwork(*device, *plan);
    }
    if (job == Job::Eeprom) {
        const Result<EepromPlan> plan = co_await planEepromWrite(*device, oddEdit);
        if (!plan)
            co_return fail(plan.error());
        co_return co_await applyEepromWrite(*device, *plan);
    }
    const RestoreOptions options{pump.settings, std::nullopt, true};
    const Result<RestorePlan> plan = co_await planRestore(*device, options);
    if (!plan)
        co_return fail(plan.error());
    co_return co_await applyRestore(*device, *plan);
}

Result<Report> performOn(Job job, const sim::EthernetModule &module, const Backup &pump)
{
    return await(perform(job, connectionTo(module.target()), pump));
}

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
        const Result<Report> report = performOn(GetParam(), *module, pump);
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
    const Report planned = valueOf(performOn(GetParam(), *whole, pump));
    const QByteArrayList requests = whole->requests();

    // All cuts run at once, each on a module of its own. A write is cut both before and after it acts.
    struct Cut {
        std::unique_ptr<sim::EthernetModule> module;
        std::string name;
        std::optional<Pending<Result<Report>>> first;
        std::optional<Pending<Result<Report>>> second;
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
        const Result<Report> report = cut.first->wait();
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
        const Report first = valueOf(cut.first->wait());
        const Report second = valueOf(cut.second->wait());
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
    const QString shelf = shelfFolder(device.identity, device.target);
    QDir().mkpath(QFileInfo(shelf).path());
    ASSERT_TRUE(writeFile(shelf, "in the folder's way"));
    EXPECT_FALSE(performOn(GetParam(), *module, pump));
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST_P(FieldJob, FinishesOnAModuleThatMovesAtOnce)
{
    const auto module = startAt(80, "E3025", "network-change=at-once");
    const Contents before(*module);
    const Report report = valueOf(performOn(GetParam(), *module, pump));
    EXPECT_EQ(report.failure(), nullptr);
    EXPECT_EQ(report.movedTo.has_value(), module->address() == QHostAddress(ipAt(5)));
    EXPECT_TRUE(Contents(*module) == before.after(GetParam(), false));
}

INSTANTIATE_TEST_SUITE_P(Each, FieldJob,
                         testing::Values(Job::Net, Job::Eeprom, Job::Restore, Job::Replace, Job::Commission),
                         testing::PrintToStringParamName());

TEST(Network, RefusesSettingsThatWouldStrandAModule)
{
    const auto problem = [](const char *ip, const char *mask, const char *gateway) {
        return messageOf(checkNetwork(
            {.ip = *parseIpv4(ip), .mask = *parseIpv4(mask), .gateway = *parseIpv4(gateway)}, false));
    };
    EXPECT_EQ(problem("10.0.0.5", "255.255.255.0", "0.0.0.0"), "");
    EXPECT_THAT(problem("10.0.0.5", "255.0.255.0", "0.0.0.0"), HasSubstr("holes"));
    EXPECT_THAT(problem("10.0.0.64", "255.255.255.192", "0.0.0.0"), HasSubstr("network address"));
    EXPECT_THAT(problem("10.0.0.63", "255.255.255.192", "0.0.0.0"), HasSubstr("broadcast"));
    EXPECT_THAT(problem("224.0.0.5", "255.255.255.0", "0.0.0.0"), HasSubstr("multicast"));
    EXPECT_THAT(problem("127.0.0.5", "255.255.255.0", "0.0.0.0"), HasSubstr("cannot be used"));
    EXPECT_THAT(problem("10.0.0.5", "255.255.255.0", "10.0.1.1"), HasSubstr("outside the subnet"));
    EXPECT_THAT(addAddressHelp(0x0A000005, 0xFFFFFF00, {}).toStdString(),
                testing::AllOf(HasSubstr("ip address add 10.0.0.250/24"), HasSubstr("netsh")));
}

TEST(Network, RefusesATakenAddressAndASwappedModule)
{
    auto module = startAt(80, "E3025");
    const quint16 port = module->port();
    const auto other = startAt(5, "E3025", {}, 2, port);
    const Device device = deviceAt(module->target());
    EXPECT_THAT(messageOf(await(planNetwork(device, {.ip = ipAt(5)}))), HasSubstr("Another device answers"));
    other->setFaults(once(hex("14"), {.disconnect = true})); // which hides its MAC
    EXPECT_EQ(causeOf(await(planNetwork(device, {.ip = ipAt(5)}))), Cause::Guard);
    EXPECT_EQ(causeOf(await(planNetwork(device, {.httpPort = 81}))), Cause::Guard);
    const NetworkPlan plan = valueOf(await(planNetwork(device, {.ip = ipAt(6)})));
    module.reset();
    module = startAt(80, "E3025", {}, 3, port);
    EXPECT_EQ(causeOf(await(applyNetwork(deviceAt(module->target()), plan))), Cause::Guard);
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST(EepromWrite, GuardsItsPlacesAndReportsBytesThatWereKept)
{
    const auto module = startAt(80, "E3025", "eeprom-writes=ignored");
    const Device device = deviceAt(module->target());
    const EepromEdit refused[] = {{0, 0x100, "x"}, {0, 17, "x", true}, {1, 13, "x"}, {1, 9, "x"},
                                  {2, 0x80, "x"},  {4, 1023, "xy"},    {8, 0, "x"}};
    for (const EepromEdit &edit : refused)
        EXPECT_FALSE(await(planEepromWrite(device, edit))) << edit.file << ' ' << edit.offset;
    const Report report = valueOf(performOn(Job::Eeprom, *module, {}));
    EXPECT_EQ(report.changes[0].outcome, Outcome::Mismatch);
    EXPECT_EQ(report.changes[1].outcome, Outcome::NotSent);
}

TEST(Restore, KeepsItsOrderAndRefusesAnotherModel)
{
    const auto old = startPump();
    const Backup pump = backupOf(*old);
    const auto spare = startAt(80, "E3025");
    EXPECT_THAT(messageOf(performOn(Job::Replace, *spare, pump)), HasSubstr("still answers"));
    old->powerOff();
    EXPECT_EQ(causeOf(performOn(Job::Restore, *startAt(81, "E3013"), pump)), Cause::Guard);
    EXPECT_FALSE(performOn(Job::Replace, *startAt(81, "E3013"), pump));
    EXPECT_TRUE(valueOf(await(planRestore(deviceAt(spare->target()), {pump.settings}))).watchdog.empty());

    QStringList order;
    for (const Change &change : valueOf(performOn(Job::Replace, *spare, pump)).changes)
        order << change.what;
    EXPECT_EQ(order.join(',').toStdString(),
              "relay2.safe,watchdog.timeout_ms,di1.count_enabled,power-on settings,ip,watchdog.enabled");
    ASSERT_TRUE(spare->powerCycle());
    const Report again = valueOf(await(reapplyForgotten(deviceAt(spare->target()), {pump.settings})));
    EXPECT_THAT(again.notes.join(' ').toStdString(),
                testing::AllOf(HasSubstr("di1.count_enabled"), Not(HasSubstr("relay2"))));
    EXPECT_EQ(spare->peek(40131), 1);
}

TEST(Restore, CarriesEachModelsSettingsThroughAPowerCycle)
{
    const std::pair<const char *, const char *> cases[] = {
        {"E3013", "di16.count_edge=rising di16.count_enabled=on di2.latch_enabled=on"},
        {"E3046", "range=cu50"},
        {"E3070D",
         "threshold.high=4.5 threshold.low=3 counter1.mode=frequency counter0.preset=70000 "
         "alarm.limit0=80000 "
         "counter0.alarm_enabled=on counter0.count_enabled=on do1.power_on=on display.source=host"}};
    for (const auto &[model, settings] : cases) {
        SCOPED_TRACE(model);
        const auto old = startAt(5, model);
        EXPECT_FALSE(outcomesOf(writeTo(deviceAt(old->target()), settings)).contains("not_sent"));
        const Backup backup = backupOf(*old);
        const auto spare =
            startAt(80, model, "record-numbers=words byte-order=swapped stored-blocks=blank", 2);
        const QByteArray own = spare->eeprom(0) + spare->eeprom(1);
        EXPECT_EQ(valueOf(performOn(Job::Restore, *spare, backup)).failure(), nullptr);
        EXPECT_TRUE(valueOf(compareSettings(backupOf(*spare).settings, backup.settings)).empty());
        ASSERT_TRUE(spare->powerCycle());
        EXPECT_EQ(valueOf(await(reapplyForgotten(deviceAt(spare->target()), {backup.settings}))).failure(),
                  nullptr);
        EXPECT_TRUE(valueOf(compareSettings(backupOf(*spare).settings, backup.settings)).empty());
        EXPECT_EQ(spare->eeprom(0) + spare->eeprom(1), own);
    }
}

CommissionJob jobAt(const QString &path)
{
    return valueOf(CommissionJob::open(path, valueOf(loadPlan(path))));
}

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
        const Result<Plan> plan = loadPlan(scratchFile("plan.csv", bytes));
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
    const Plan plan = valueOf(loadPlan(planFile({"=1+1,E3025,5,-old.json"})));
    ASSERT_TRUE(savePlan(scratchPath("saved.csv"), plan));
    EXPECT_THAT(contentsOf(scratchPath("saved.csv")).toStdString(), HasSubstr("\n'=1+1,"));
    EXPECT_EQ(valueOf(loadPlan(scratchPath("saved.csv")))[0].cells(), plan[0].cells());
}

} // namespace
} // namespace dam::test
