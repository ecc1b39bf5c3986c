#include "core/service/audit/run_audit.h"

#include "core/link/worker.h"
#include "core/service/backup/backup_store.h"
#include "core/service/backup/comparison.h"
#include "core/service/procedure.h"

#include <QDateTime>
#include <QDir>

namespace dam {
namespace {

constexpr int linksAtOnce = 128;
constexpr int beforeSecondTryMs = 200; // a module may need a moment to let its last client go

Task<Result<Backup>> readModule(AuditTarget target, Endpoint endpoint)
{
    const Target &place = target.connection.target;
    const Expectation expected{target.model, target.modelConfirmed};
    const Expectation anything;
    Result<Device> device = co_await identify(place, endpoint, expected);
    if (!device && device.error().cause == Cause::WrongModel)
        device = co_await identify(place, endpoint, anything);
    if (!device)
        co_return fail(device.error());
    co_return co_await readForComparison(*device);
}

QString backupNote(const Backup &backup, const AuditTarget &target)
{
    const Identity &identity = backup.identity;
    QStringList notes;
    if (identity.simulated)
        notes << QObject::tr("Simulated.");
    if (identity.isInferred())
        notes << QObject::tr("The model is inferred.");
    if (identity.model->eeprom && (backup.eeprom.isEmpty() || backup.eeprom.contains(QByteArray())))
        notes << QObject::tr("Not all of its EEPROM could be read.");
    if (!target.mac.isEmpty() && !identity.mac().isEmpty() && target.mac != identity.mac())
        notes << QObject::tr("The workspace has the MAC %1 for it.").arg(target.mac);
    return notes.join(' ');
}

Task<AuditRow> auditModule(AuditTarget target, Endpoint endpoint, Tell tell)
{
    const Connection &connection = target.connection;
    AuditRow row{.name = target.name, .target = connection.target.toString(), .unit = connection.unit};
    Result<Backup> backup = co_await readModule(target, endpoint);
    if (!backup) {
        co_await endpoint.link->pause(beforeSecondTryMs);
        const SightOptions options{.probesFirst = false, .doubtsAll = true, .tell = tell};
        const Sighting seen = co_await sight(connection, endpoint, options);
        if (seen.identity)
            backup = co_await readModule(target, endpoint);
        row.mac = seen.mac();
        row.state = seen.isSomebody() ? AuditRow::Busy : AuditRow::Absent;
        if (!seen.identity && seen.isSomebody())
            backup.error().message =
                QObject::tr("It %1. A PLC may hold its only connection.").arg(seen.conduct());
    }
    if (!backup) {
        row.model = target.model ? target.model->name : QString();
        row.note = backup.error().message;
        co_return row;
    }
    backup->reason = "audit";
    row.state = AuditRow::BackedUp;
    row.model = backup->identity.model->name;
    row.mac = backup->identity.mac();
    row.note = backupNote(*backup, target);
    row.backup = *backup;
    co_return row;
}

// Lives in the frame of runAudit().
struct AuditRun {
    const AuditRequest *request;
    std::stop_token stop;
    QList<AuditRow> rows = QList<AuditRow>(request->targets.size());
    QList<bool> taken = QList<bool>(request->targets.size());
    int done = 0;
};

// The stations of one bus, or the units behind one gateway, are read one after another.
Task<> readLinks(AuditRun *run)
{
    const AuditRequest &request = *run->request;
    const QList<AuditTarget> &targets = request.targets;
    for (qsizetype first = 0; (first = run->taken.indexOf(false)) >= 0 && !run->stop.stop_requested();) {
        const Connection &way = targets[first].connection;
        QList<qsizetype> sharing;
        for (qsizetype i = first; i < targets.size(); ++i) {
            if (targets[i].connection.target.sharesLinkWith(way.target) &&
                !std::exchange(run->taken[i], true))
                sharing << i;
        }
        std::shared_ptr<Link> link = request.linkInUse ? request.linkInUse(way.target) : nullptr;
        if (!link)
            link = endpointUntil(way.forOneTry(), run->stop).link;
        for (const qsizetype i : std::as_const(sharing)) {
            Endpoint endpoint = makeEndpoint(link, targets[i].connection);
            endpoint.priority = Priority::Poll;
            endpoint.stop = run->stop;
            run->rows[i] = co_await auditModule(targets[i], endpoint, request.scanning.waiting);
            if (request.progress)
                request.progress(++run->done, int(targets.size()));
        }
    }
}

// What the sweep has found joins the targets, in the order of its addresses.
Task<Result<QString>> addSwept(AuditRequest *request, QStringList modulesMacs, std::stop_token stop)
{
    NetworkSweep sweep = *request->sweep;
    for (const AuditTarget &target : std::as_const(request->targets)) {
        if (target.connection.target.port == sweep.connection.target.port)
            std::erase(sweep.addresses, parseIpv4(target.connection.target.host).value_or(0));
    }
    std::map<quint32, Sighting> hosts;
    QStringList foundMacs;
    ScanListener listener = request->scanning;
    listener.sighted = [&](const Sighting &seen) { hosts[*parseIpv4(seen.connection.target.host)] = seen; };
    listener.found = [&](const Found &found) {
        if (!found.identity.model && found.identity.fits.isEmpty())
            return;
        foundMacs << found.identity.mac();
        listener.sighted({found.connection, found.identity, true});
    };
    Task<Result<QString>> scanning = runScan(sweep, listener, {}, stop);
    const Result<QString> summary = co_await scanning;
    modulesMacs += foundMacs;
    for (const auto &[address, seen] : hosts) {
        if (!seen.identity &&
            (!seen.mayBeModule(modulesMacs) || (seen.isHearsay && foundMacs.contains(seen.mac()))))
            continue;
        const Target &place = seen.connection.target;
        const QList<AuditTarget> &known = request->known;
        auto entry =
            seen.mac().isEmpty() ? known.end() : std::ranges::find(known, seen.mac(), &AuditTarget::mac);
        if (entry == known.end())
            entry = std::ranges::find(known, place,
                                      [](const AuditTarget &each) { return each.connection.target; });
        request->targets << (entry == known.end() ? AuditTarget{place.toString(), seen.connection} : *entry);
        request->targets.last().connection.target = place;
    }
    co_return summary;
}

// A module that the sweep has found at another address has one row, not two.
void dropMovedAway(QList<AuditRow> *rows)
{
    const QList<AuditRow> all = *rows;
    rows->removeIf([&](const AuditRow &row) {
        return row.state == AuditRow::Absent && std::ranges::any_of(all, [&](const AuditRow &other) {
                   return other.name == row.name && other.state != AuditRow::Absent;
               });
    });
}

Result<std::optional<Audit>> prepareFolders(const QString &folder, const QString &since)
{
    const Result<Audit> earlier = since.isEmpty() ? Audit() : loadAudit(since);
    if (!earlier)
        return fail(earlier.error());
    if (folder.isEmpty() || !QDir().mkpath(folder) || !QFileInfo(folder).isWritable())
        return fail(Cause::BadInput,
                    QObject::tr("The folder %1 cannot be created or written to.").arg(folder));
    return since.isEmpty() ? std::nullopt : std::optional(*earlier);
}

Result<AuditResult> keep(AuditResult result, const std::optional<Audit> &earlier)
{
    if (isAudit(result.folder))
        result.notes << QObject::tr("It replaces the audit that was in that folder.");
    if (earlier) {
        result.since = earlier->time;
        result.changes = compareAudits(*earlier, &result.audit);
    }
    if (const Result<> saved = saveAudit(result.folder, &result.audit); !saved)
        return fail(saved.error());
    for (const AuditRow &row : std::as_const(result.audit.rows)) {
        if (!row.backup || !row.backup->identity.storedNetwork)
            continue;
        const Result<QString> stored =
            saveToStore(backupStoreFolder(*row.backup->identity.model, row.mac, row.target), *row.backup);
        if (!stored) {
            result.notes << stored.error().message;
            break;
        }
    }
    return result;
}

} // namespace

Task<Result<AuditResult>> runAudit(AuditRequest request, std::stop_token stop)
{
    Task<Result<std::optional<Audit>>> preparing =
        runOn(diskThread(), std::bind_front(prepareFolders, request.folder, request.since));
    const Result<std::optional<Audit>> earlier = co_await preparing;
    if (!earlier)
        co_return fail(earlier.error());
    AuditResult result{.audit = {QDateTime::currentMSecsSinceEpoch()}, .folder = request.folder};
    const qsizetype named = request.targets.size();
    if (request.sweep) {
        QStringList macs;
        std::ranges::transform(request.known, std::back_inserter(macs), &AuditTarget::mac);
        const Audit before = earlier->value_or(Audit());
        std::ranges::transform(before.rows + before.lastKnown, std::back_inserter(macs), &AuditRow::mac);
        const Result<QString> summary = co_await addSwept(&request, macs, stop);
        if (!summary)
            co_return fail(summary.error());
        if (request.targets.isEmpty() ||
            std::ranges::any_of(request.sweep->addresses, [](quint32 ip) { return !routeTo(ip); }))
            result.notes << *summary;
    }

    AuditRun run{&request, stop};
    std::vector<Task<>> readers;
    while (std::ssize(readers) < linksAtOnce)
        readers.push_back(readLinks(&run));
    for (Task<> &reader : readers)
        co_await reader;
    if (stop.stop_requested()) {
        postTo(diskThread(), [folder = request.folder] { QDir().rmdir(folder); }); // only if it is empty
        co_return fail(Cause::Closed, QObject::tr("The audit was stopped, and nothing was saved."));
    }
    // The sweep may have met an address only in the ARP table.
    result.audit.rows = run.rows.first(named);
    std::ranges::copy_if(run.rows.mid(named), std::back_inserter(result.audit.rows),
                         [](const AuditRow &row) { return row.state != AuditRow::Absent; });
    dropMovedAway(&result.audit.rows);
    Task<Result<AuditResult>> keeping = runOn(diskThread(), std::bind_front(keep, result, *earlier));
    co_return co_await keeping;
}

} // namespace dam
