#pragma once

#include "core/service/backup/replace.h"
#include "core/service/commission/commission.h"
#include "core/service/eeprom/eeprom_write.h"
#include "tests/support/field.h"

// Each procedure that writes to a module, run from a new connection to its end.
namespace dam::test {

enum class Job { Net, Eeprom, Restore, Replace, Commission };

inline std::ostream &operator<<(std::ostream &out, Job job)
{
    return out << std::array{"Net", "Eeprom", "Restore", "Replace", "Commission"}[int(job)];
}

inline const EepromEdit oddEdit{4, 0x11, hex("a1 ff ff ff a2 a3")};

inline CommissionJob jobAt(const QString &path)
{
    return valueOf(CommissionJob::open(path, valueOf(loadPlan(path))));
}

inline Task<bool> agreeToAll(JobRow, RestorePlan)
{
    co_return true;
}

inline CommissionOptions unattendedAt(const QString &target)
{
    return {.at = connectionTo(target),
            .offer = agreeToAll,
            .tell = [](const QString &) {},
            .wrote = [](const JobRow &, const ProcedureResult &) {}};
}

// Until the module is written, or something fails.
inline Task<Result<ProcedureResult>> commissionOne(Connection at, Backup pump)
{
    const QString path = scratchPath(QString::number(at.target.port));
    const CommissionPlan plan{{2, "Pump", pump.identity.model, *pump.identity.storedNetwork}};
    CommissionJob job = valueOf(CommissionJob::open(path, plan));
    job.rows[0].settings = pump.settings;
    const std::stop_source stop;
    Result<ProcedureResult> written = fail(Cause::NoAnswer, "Nothing was written");
    CommissionOptions options = unattendedAt(at.target.toString());
    options.enableWatchdog = true;
    options.idleSeconds = 0;
    options.wrote = [&](const JobRow &row, const ProcedureResult &report) {
        if (row.stage != JobRow::Done)
            written = report;
        stop.request_stop();
    };
    co_await commission(&job, options, stop.get_token());
    co_return written;
}

// Plans and applies, from a new connection.
inline Task<Result<ProcedureResult>> perform(Job job, Connection at, Backup pump)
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
        co_return co_await applyRestoreAt(at, *plan, never);
    }
    const Endpoint endpoint = endpointTo(at);
    const Expectation anything;
    const Result<Device> device = co_await identify(at.target, endpoint, anything);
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

inline Result<ProcedureResult> performOn(Job job, const sim::EthernetModule &module, const Backup &pump)
{
    return await(perform(job, connectionTo(module.target()), pump));
}

} // namespace dam::test
