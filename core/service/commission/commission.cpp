#include "core/service/commission/commission.h"

#include "core/link/worker.h"
#include "core/service/network/network_rules.h"

#include <QCoreApplication>

namespace dam {
namespace {

constexpr int lookEveryMs = 250;
constexpr int secondLooks = 3;

struct Knock {
    Presence presence;
    Result<Device> device;
};

// Where ARP can be asked, a vacant address costs no timeout, and an entry of the last module no wait.
Task<Knock> knock(Connection connection, std::stop_token stop)
{
    Knock knocked{.device = fail(Cause::NoAnswer, {})};
    knocked.presence = co_await probePresence(connection.target);
    if (knocked.presence.isSurelyVacant() || knocked.presence.macs.size() > 1)
        co_return knocked;
    const Endpoint endpoint = endpointUntil(connection.forKnocking(), stop);
    const Expectation anything;
    knocked.device = co_await probe(connection.target, endpoint, anything);
    if (knocked.presence.source != Presence::Probed)
        knocked.presence = presenceAt(connection.target);
    co_return knocked;
}

// One run. It lives in the frame of commission(), whose end all its steps come before.
class Commissioning
{
    Q_DECLARE_TR_FUNCTIONS(dam::Commissioning)

public:
    Commissioning(CommissionJob *job, CommissionOptions options, std::stop_token stop)
        : m_job(job), m_options(std::move(options)), m_stop(std::move(stop))
    {
    }

    Task<Result<ProcedureResult>> run();

private:
    Task<Result<ProcedureResult>> lookForFresh();
    void tellWaiting(const QString &why);
    Result<ProcedureResult> sortOutCrowd(const Presence &presence);
    Task<Result<ProcedureResult>> setUp(JobRow *row, Device device, QStringList warnings);
    Task<Result<ProcedureResult>> verify(JobRow *row);
    Task<Result<Device>> lookAgain(Device device);
    Task<Result<ProcedureResult>> record(JobRow *row, JobRow::Stage reached, Result<ProcedureResult> report);
    Task<Result<>> saveProgress() const
    {
        return runOn(diskThread(), [job = *m_job] { return job.saveProgress(); });
    }
    JobRow *rowFor(const Identity &identity);
    JobRow *nextToVerify();
    bool mayLookFor(const JobRow &row) const
    {
        return !isLoopback(m_options.at.target) || isLoopback(row.plan.network.ip);
    }
    bool isFinished() const;
    void tell(const QString &text);
    Error sharedAddress(const QString &mac, const QString &other) const;

    CommissionJob *m_job;
    CommissionOptions m_options;
    std::stop_token m_stop;
    QString m_told;
    QMap<QString, QString> m_unseen; // by a written row's name: why it has not been seen at its new address
    QStringList m_seen;              // MACs at the shared address, in order
    QSet<QString> m_agreed;          // MACs, in this run
    QSet<QString> m_declined;
    qsizetype m_verified = 0;
    QElapsedTimer m_idle;
};

void Commissioning::tell(const QString &text)
{
    if (std::exchange(m_told, text) != text)
        m_options.tell(text);
}

Error Commissioning::sharedAddress(const QString &mac, const QString &other) const
{
    return {Cause::Guard, tr("Two modules seem to share %1: %2 and %3 answer in turn. Leave only one "
                             "connected, and start again.")
                              .arg(m_options.at.target.toString(), mac, other)};
}

// A row that this computer cannot reach at its new address is as done as it gets once it is written.
bool Commissioning::isFinished() const
{
    const QList<Adapter> adapters = localAdapters();
    return std::ranges::all_of(m_job->rows, [&](const JobRow &row) {
        return row.stage == JobRow::Done || (row.stage != JobRow::Waiting && m_declined.contains(row.mac)) ||
               (row.stage == JobRow::Written && !(mayLookFor(row) && isLocal(row.plan.network.ip, adapters)));
    });
}

// One for each round, as a silent address costs a timeout. A half done one may have got its address too.
JobRow *Commissioning::nextToVerify()
{
    for (qsizetype tried = 0; tried < m_job->rows.size(); ++tried) {
        JobRow &row = m_job->rows[m_verified++ % m_job->rows.size()];
        if ((row.stage == JobRow::Written || row.stage == JobRow::Started) && mayLookFor(row) &&
            !m_declined.contains(row.mac))
            return &row;
    }
    return nullptr;
}

Task<Result<ProcedureResult>> Commissioning::run()
{
    for (const JobRow &row : std::as_const(m_job->rows)) {
        if (const Result<> sound = checkNetwork(row.plan.network, isLoopback(m_options.at.target)); !sound)
            co_return fail(Cause::BadInput,
                           tr("Row %1: %2").arg(QString::number(row.plan.line), sound.error().message));
    }
    const Result<> saved = co_await saveProgress();
    if (!saved)
        co_return fail(saved.error());
    m_idle.start();
    while (!isFinished()) {
        Result<ProcedureResult> step;
        if (JobRow *row = nextToVerify())
            step = co_await verify(row);
        if (step && !step->failure() && !isFinished())
            step = co_await lookForFresh();
        if (!step || step->failure())
            co_return step;
        if (m_options.idleSeconds && m_idle.hasExpired(qint64(*m_options.idleSeconds * 1000)))
            co_return fail(
                Cause::NoAnswer,
                tr("No module was found for %1 s. Run it again to continue.").arg(*m_options.idleSeconds));
        const bool goesOn = co_await idle(lookEveryMs, m_stop);
        if (!goesOn && !isFinished())
            co_return fail(Cause::Closed, tr("Stopped. Run it again to continue."));
    }
    co_return ProcedureResult();
}

JobRow *Commissioning::rowFor(const Identity &identity)
{
    const auto bound = std::ranges::find(m_job->rows, identity.mac(), &JobRow::mac);
    if (bound != m_job->rows.end())
        return &*bound;
    const auto next = std::ranges::find_if(m_job->rows, [&](const JobRow &row) {
        return row.stage == JobRow::Waiting && isSameModel(row.plan.model, identity.model);
    });
    return next == m_job->rows.end() ? nullptr : &*next;
}

void Commissioning::tellWaiting(const QString &why)
{
    if (m_stop.stop_requested())
        return;
    if (std::ranges::any_of(m_job->rows, [](const JobRow &row) { return row.stage < JobRow::Written; }))
        return tell(
            (tr("Waiting for a module at %1.").arg(m_options.at.target.toString()) + ' ' + why).trimmed());
    QStringList sentences{tr("Waiting for the last modules to appear at their new addresses.")};
    for (const JobRow &row : std::as_const(m_job->rows)) {
        if (row.stage == JobRow::Written && !m_unseen.value(row.plan.name).isEmpty())
            sentences << m_unseen[row.plan.name];
    }
    tell(sentences.join(' '));
}

// The next module may well be plugged in before the last one has had its power cycle.
Result<ProcedureResult> Commissioning::sortOutCrowd(const Presence &presence)
{
    for (const JobRow &row : std::as_const(m_job->rows)) {
        if (row.stage == JobRow::Written && row.target() != m_options.at.target &&
            presence.macs.contains(row.mac)) {
            tell(tr("\"%1\" is written, and shares %2 with the next module until you power-cycle it.")
                     .arg(row.plan.name, m_options.at.target.host));
            return {};
        }
    }
    return fail(Cause::Guard, checkAlone(presence).error().message + ' ' + tr("Run it again to continue."));
}

Task<Result<ProcedureResult>> Commissioning::lookForFresh()
{
    const Target &at = m_options.at.target;
    const Knock knocked = co_await knock(m_options.at, m_stop);
    const Result<QStringList> alone = checkAlone(knocked.presence);
    if (!alone)
        co_return sortOutCrowd(knocked.presence);
    Result<Device> device = knocked.device;
    if (!device) {
        tellWaiting(whyNoAnswer(knocked.presence, device.error()));
        co_return ProcedureResult();
    }
    Identity &identity = device->identity;
    identity.confirmed |=
        identity.model && (isSameModel(identity.model, m_options.model) || m_options.offersInferred);
    const QString mac = identity.mac();
    JobRow *row = identity.model && !mac.isEmpty() ? rowFor(identity) : nullptr;
    // One that waits for its power cycle cannot have been unplugged and come back here: it would have moved.
    if (!identity.incomplete && (m_seen.isEmpty() || m_seen.last() != mac)) {
        if (row && row->stage == JobRow::Written && row->target() != at && m_seen.contains(mac))
            co_return fail(sharedAddress(mac, m_seen.last()));
        m_seen << mac;
    }
    if (!row)
        tell(tr("The plan has no open row for %1. Plug in the next module.").arg(identity.describe()));
    else if (row->stage == JobRow::Done)
        tell(tr("This module is \"%1\" already. Plug in the next one.").arg(row->plan.name));
    else if (row->stage == JobRow::Written)
        tell(tr("\"%1\" is written. Power-cycle it, then plug in the next module.").arg(row->plan.name));
    else if (m_declined.contains(mac))
        tell(tr("Skipped %1. Plug in the next module.").arg(identity.describe()));
    else if (!identity.confirmed)
        tell(tr("This module does not report its model, and seems to be a %1. Specify the model to continue.")
                 .arg(identity.model->name));
    else
        co_return co_await setUp(row, *device, *alone);
    co_return ProcedureResult();
}

// New connections may reach another of two modules that share the address.
Task<Result<Device>> Commissioning::lookAgain(Device device)
{
    const Identity first = device.identity;
    const Expectation anything;
    for (int look = 0; look < secondLooks; ++look) {
        device.endpoint.link->close();
        co_await idle(lookEveryMs / 5, m_stop);
        const Endpoint endpoint = endpointUntil(m_options.at, m_stop);
        const Result<Device> again = co_await probe(device.target, endpoint, anything);
        if (!again)
            co_return again;
        // After a lost reply its EEPROM would seem unusable, and nothing would be stored.
        if (again->identity.incomplete)
            co_return fail(Cause::NoAnswer, {});
        if (!again->identity.isSameModule(first))
            co_return fail(sharedAddress(first.mac(), again->identity.mac()));
        device.endpoint = again->endpoint;
    }
    co_return device;
}

Task<Result<ProcedureResult>> Commissioning::setUp(JobRow *row, Device device, QStringList warnings)
{
    const Result<Device> alone = co_await lookAgain(device);
    // A module that is still starting, or was pulled out again, gets another look in the next round.
    if (!alone)
        co_return alone.error().cause == Cause::Guard ? Result<ProcedureResult>(fail(alone.error()))
                                                      : ProcedureResult();
    RestoreOptions wanted{row->settings, row->plan.network, m_options.enableWatchdog};
    wanted.check = {.isKnownFree = m_options.addressesAreFree, .tell = m_options.tell};
    Result<RestorePlan> plan = co_await planRestore(*alone, wanted);
    if (!plan)
        co_return fail(plan.error().cause, row->plan.name + ": " + plan.error().message);
    plan->warnings += warnings;
    const Identity &identity = device.identity;
    const bool agreed = co_await m_options.offer(*row, *plan);
    m_idle.start();
    if (!agreed) {
        m_declined << identity.mac();
        co_return ProcedureResult();
    }
    m_agreed << identity.mac();
    row->mac = identity.mac();
    row->id = identity.version.id;
    row->firmware = identity.version.firmware;
    row->simulated = identity.simulated;
    row->port = plan->network->newTarget.port;
    row->stage = JobRow::Started;
    const Result<> saved = co_await saveProgress();
    if (!saved)
        co_return fail(saved.error());
    const Result<ProcedureResult> report = co_await applyRestore(*alone, *plan);
    if (report && report->movedTo)
        row->remark = tr("It took its address at once, so no power cycle was seen.");
    co_return co_await record(row, JobRow::Written, report);
}

Task<Result<ProcedureResult>> Commissioning::verify(JobRow *row)
{
    Connection there = m_options.at;
    there.target = row->target();
    const Knock knocked = co_await knock(there, m_stop);
    Result<Device> device = knocked.device;
    if (const Result<QStringList> alone = checkAlone(knocked.presence);
        !alone && there.target != m_options.at.target)
        co_return fail(Cause::Guard, row->plan.name + ": " + alone.error().message);
    m_unseen[row->plan.name] = device ? QString() : whyNoAnswer(knocked.presence, device.error());
    const bool stays = there.target == m_options.at.target;
    if (!device || device->identity.incomplete ||
        (stays && (row->stage == JobRow::Started || device->identity.mac() != row->mac)))
        co_return ProcedureResult();
    if (device->identity.mac() != row->mac)
        co_return fail(Cause::Guard,
                       tr("\"%1\" should appear at %2, but %3 answers there.")
                           .arg(row->plan.name, there.target.toString(), device->identity.describe()));
    device->identity.confirmed = true; // it is the unit that was written to
    const RestoreOptions wanted{row->settings, std::nullopt, m_options.enableWatchdog};
    // One from an earlier run may be in service by now, and tuned.
    if (!m_agreed.contains(row->mac)) {
        const Result<RestorePlan> plan = co_await planRestore(*device, wanted);
        if (!plan)
            co_return fail(plan.error().cause, row->plan.name + ": " + plan.error().message);
        bool agreed = plan->changes.isEmpty();
        if (!agreed)
            agreed = co_await m_options.offer(*row, *plan);
        if (!agreed) {
            m_declined << row->mac;
            co_return ProcedureResult();
        }
    }
    Result<ProcedureResult> report = co_await reapplyForgotten(*device, wanted);
    if (report && stays)
        report->notes << tr("It keeps the shared address, so no power cycle was seen.");
    if (report && !report->failure())
        row->remark = (row->remark + ' ' + report->notes.join(' ')).trimmed();
    co_return co_await record(row, JobRow::Done, report);
}

Task<Result<ProcedureResult>> Commissioning::record(JobRow *row, JobRow::Stage reached,
                                                    Result<ProcedureResult> report)
{
    m_idle.start();
    m_told.clear();
    if (!report)
        co_return fail(report.error().cause, row->plan.name + ": " + report.error().message);
    if (!report->failure())
        row->stage = reached;
    m_options.wrote(*row, *report);
    const Result<> saved = co_await saveProgress();
    co_return saved.and_then([&] { return report; });
}

} // namespace

Task<Result<ProcedureResult>> commission(CommissionJob *job, CommissionOptions options, std::stop_token stop)
{
    Task<Result<FileLock>> claiming = runOn(diskThread(), [job] { return job->claim(); });
    Result<FileLock> lock = co_await claiming;
    if (!lock)
        co_return fail(lock.error());
    Commissioning commissioning(job, std::move(options), std::move(stop));
    const Result<ProcedureResult> outcome = co_await commissioning.run();
    Task<Nothing> releasing = runOn(diskThread(), [&lock] { lock->reset(); });
    co_await releasing;
    co_return outcome;
}

} // namespace dam
