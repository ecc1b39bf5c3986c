#include "core/service/network/network.h"

#include "core/base/wording.h"
#include "core/families/guesses.h"
#include "core/link/modbus_pdu.h"
#include "core/model/point_text.h"
#include "core/service/eeprom/eeprom.h"
#include "core/service/eeprom/store.h"
#include "core/service/network/network_rules.h"
#include "core/service/procedure.h"

#include <QtEndian>

namespace dam {
namespace {

constexpr int addressWords = 9; // IP, mask, gateway and MAC
constexpr int checkHoldsMs = 2000;
constexpr double movedWithinSeconds = 2;

int maskOffset(const NetworkBlock &block)
{
    return block.layout == NetworkBlock::Layout::MaskFirst ? 4 : 8;
}

quint16 inPortOrder(const NetworkBlock &block, quint16 port)
{
    return block.portsLowByteFirst ? qbswap(port) : port;
}

QList<Change> networkChanges(const NetworkBlock &before, const NetworkBlock &after)
{
    const auto port = [](std::optional<quint16> number) { return QString::number(number.value_or(0)); };
    QList<Change> changes{{"ip", ipv4Text(before.ip), ipv4Text(after.ip)},
                          {"mask", ipv4Text(before.mask), ipv4Text(after.mask)},
                          {"gateway", ipv4Text(before.gateway), ipv4Text(after.gateway)},
                          {"modbus_port", port(before.modbusPort), port(after.modbusPort)},
                          {"http_port", port(before.httpPort), port(after.httpPort)}};
    changes.removeIf([](const Change &change) { return change.before == change.after; });
    return changes;
}

Task<> readBackElsewhere(Device device, NetworkPlan plan, Change *change, ProcedureResult *report)
{
    const Connection there = connectionLike(device, plan.newTarget);
    const Wait briefly{.seconds = movedWithinSeconds, .module = plan.module};
    const Result<Device> moved = co_await awaitModule(there, briefly, {});
    if (!moved)
        co_return;
    const Span span{plan.patch->at, int(plan.patch->after.size())};
    const Result<Words> held = co_await readSpan(moved->endpoint, span);
    moved->endpoint.link->close();
    if (!held || *held != plan.patch->after)
        co_return;
    change->outcome = Outcome::Verified;
    change->error.reset();
    report->movedTo = plan.newTarget;
}

// The bytes of file 1 with these settings in their places, and all others as found.
QByteArray withNetwork(QByteArray bytes, const NetworkBlock &block)
{
    qToBigEndian(block.ip, bytes.data());
    qToBigEndian(block.mask, bytes.data() + maskOffset(block));
    qToBigEndian(block.gateway, bytes.data() + 12 - maskOffset(block));
    if (block.modbusPort && block.httpPort) {
        qToBigEndian(inPortOrder(block, *block.modbusPort), bytes.data() + 18);
        qToBigEndian(inPortOrder(block, *block.httpPort), bytes.data() + 20);
    }
    return bytes;
}

} // namespace

NetworkRequest NetworkRequest::like(const NetworkBlock &wanted, const std::optional<NetworkBlock> &present)
{
    if (present && present->modbusPort)
        return {wanted.ip, wanted.mask, wanted.gateway, wanted.modbusPort, wanted.httpPort};
    return {wanted.ip, wanted.mask, wanted.gateway};
}

NetworkBlock NetworkRequest::over(NetworkBlock block) const
{
    block.ip = ip.value_or(block.ip);
    block.mask = mask.value_or(block.mask);
    block.gateway = gateway.value_or(block.gateway);
    block.modbusPort = modbusPort ? modbusPort : block.modbusPort;
    block.httpPort = httpPort ? httpPort : block.httpPort;
    return block;
}

NetworkBlock networkIn(const QByteArray &bytes, NetworkBlock like)
{
    like.ip = qFromBigEndian<quint32>(bytes.data());
    like.mask = qFromBigEndian<quint32>(bytes.data() + maskOffset(like));
    like.gateway = qFromBigEndian<quint32>(bytes.data() + 12 - maskOffset(like));
    like.mac = bytes.mid(12, 6);
    if (like.modbusPort) {
        like.modbusPort = inPortOrder(like, pdu::wordAt(bytes, 18));
        like.httpPort = inPortOrder(like, pdu::wordAt(bytes, 20));
    }
    return like;
}

QString webPage(const Target &target, std::optional<quint16> port)
{
    return "http://" + target.host + (port.value_or(80) == 80 ? QString() : ':' + QString::number(*port)) +
           '/';
}

Task<Result<NetworkState>> readNetwork(Device device)
{
    if (device.target.isSerial())
        co_return fail(Cause::BadInput,
                       QObject::tr("A %1 has no network settings. Its switches set its station and speed%2.")
                           .arg(device.model().name, commandLineHint("see: damctl dip")));
    if (const Result<> has = checkHasEeprom(device.model()); !has)
        co_return fail(has.error());
    NetworkState state{.factory = device.identity.factoryNetwork};
    if (state.factory) {
        state.factory->modbusPort = modbusPort;
        state.factory->httpPort = 80;
    }
    const Result<QByteArray> bytes = co_await readEeprom(device.endpoint, 1, 0, NetworkBlock::size);
    if (!bytes && bytes.error().cause != Cause::Refused && device.identity.servesEeprom())
        co_return fail(bytes.error());
    state.bytes = bytes.value_or(QByteArray());
    state.stored = device.identity.networkIn(state.bytes, device.target.port, device.endpoint.assume);
    if (!state.stored)
        state.obstacle = {
            Cause::Guard,
            QObject::tr("The layout of this module's network settings is not recognised, so "
                        "nothing is written. File 1 begins: %1. Use the module's own web "
                        "page, %2")
                .arg(bytes ? QString(bytes->toHex(' ').toUpper()) : QObject::tr("cannot be read"),
                     webPage(device.target))};
    const Assumptions &set = device.endpoint.assume;
    for (const Guess guess : {Guess::VersionAt, Guess::ByteOrder, Guess::NetworkLayout}) {
        if (state.obstacle && set.contains(guess))
            state.obstacle->message.prepend(QObject::tr("The module may not fit the setting %1.")
                                                .arg(assumptionCalled({guess, set[guess]})) +
                                            ' ');
    }
    const std::optional<quint32> reached = parseIpv4(device.target.host);
    if (state.stored && reached && reached != state.stored->ip)
        state.pending = QObject::tr("The stored address, %1, differs from the address in use, %2. Either a "
                                    "change is waiting for a power cycle, or a port is forwarded.")
                            .arg(ipv4Text(state.stored->ip), device.target.host);
    co_return state;
}

Task<Result<>> checkNewAddress(Device device, NetworkPlan plan)
{
    if (!plan.patch || !plan.canFollow || plan.newTarget.host == device.target.host ||
        !plan.checkHolds.hasExpired())
        co_return Result<>();
    co_return co_await checkAddressIsFree(device, plan.newTarget, plan.check);
}

Task<Result<NetworkPlan>> planNetwork(Device device, NetworkRequest request)
{
    const Result<NetworkState> state = co_await readNetwork(device);
    if (!state || state->obstacle)
        co_return fail(state ? *state->obstacle : state.error());
    const NetworkBlock &before = *state->stored;
    if ((request.modbusPort || request.httpPort) && !before.modbusPort)
        co_return fail(Cause::Guard,
                       QObject::tr("The location of this module's port settings is not recognised, so "
                                   "nothing is written. Use its own web page, %1")
                           .arg(webPage(device.target)));
    NetworkPlan plan{.module = device.identity, .after = request.over(before)};
    const NetworkBlock &after = plan.after;
    plan.changes = networkChanges(before, after);
    plan.newTarget = {ipv4Text(after.ip), after.modbusPort.value_or(device.target.port)};
    plan.canFollow = !isLoopback(device.target) || isLoopback(after.ip);
    if (!state->pending.isEmpty())
        plan.warnings << state->pending;
    if (plan.changes.isEmpty())
        co_return plan;
    if (const Result<> sound = checkNetwork(after, isLoopback(device.target)); !sound)
        co_return fail(sound.error());

    const bool portsChange = after.modbusPort != before.modbusPort || after.httpPort != before.httpPort;
    const int words = portsChange ? NetworkBlock::size / 2 : addressWords;
    plan.patch = Patch{eeprom(1, 0), eepromWords(device.endpoint.eeprom, state->bytes).first(words),
                       eepromWords(device.endpoint.eeprom, withNetwork(state->bytes, after)).first(words)};
    plan.check = request.check;
    const Result<> free = co_await checkNewAddress(device, plan);
    if (!free)
        co_return fail(free.error());
    plan.checkHolds.setRemainingTime(checkHoldsMs);
    if (!plan.canFollow)
        plan.warnings << QObject::tr(
                             "The module is reached on loopback, so it was not checked whether %1 is free.")
                             .arg(plan.newTarget.host);
    plan.warnings += reachWarnings(after, device.target);
    co_return plan;
}

Task<Result<NetworkPlan>> planMove(Device device, NetworkRequest request)
{
    Result<NetworkPlan> plan = co_await planNetwork(device, request);
    if (!plan || plan->changes.isEmpty())
        co_return plan;
    const Result<QStringList> alone = co_await checkIsAlone(device);
    if (!alone)
        co_return fail(alone.error());
    const Result<StorePlan> stored = co_await planStore(device);
    Points unstored;
    for (const StoredSetting &setting : stored.value_or(StorePlan()).differing())
        unstored.push_back(setting.point);
    if (!unstored.empty())
        plan->warnings << QObject::tr("The power cycle will undo settings that are not stored: %1. To keep "
                                      "them, store them for power-on first.")
                              .arg(pointList(unstored));
    if (const QString lost = volatileNote(device.model()); !lost.isEmpty())
        plan->warnings << lost;
    co_return plan;
}

Task<> writeNetwork(Device device, NetworkPlan plan, ProcedureResult *report)
{
    Change done;
    if (plan.patch)
        done = co_await applyPatch(device, *plan.patch);
    if (done.outcome == Outcome::Unknown && plan.canFollow && plan.newTarget != device.target)
        co_await readBackElsewhere(device, plan, &done, report);
    report->add(plan.changes, QList<Change>(plan.changes.size(), done));
    if (plan.canFollow && plan.newTarget != device.target &&
        (done.succeeded() || done.outcome == Outcome::Unknown))
        report->expectedAt = plan.newTarget;
    const QString there = plan.newTarget.toString();
    if (report->movedTo)
        report->notes
            << QObject::tr("The module took the new settings at once, and answers at %1.").arg(there);
    else if (done.succeeded() || (!plan.patch && !plan.warnings.isEmpty()))
        report->notes << QObject::tr("The settings are stored. Power-cycle the module; it "
                                     "should then answer at %1.")
                             .arg(there);
    else if (done.outcome == Outcome::Unknown)
        report->notes
            << QObject::tr(
                   "Do not power-cycle the module before reading its settings again. It may come back "
                   "at %1 or at %2.")
                   .arg(device.target.toString(), there);
}

Task<Result<ProcedureResult>> applyNetwork(Device device, NetworkPlan plan)
{
    const Result<> free = co_await checkNewAddress(device, plan);
    if (!free)
        co_return fail(free.error());
    ProcedureResult report;
    Result<Device> ready = device;
    const QString reason = "network";
    if (plan.patch)
        ready = co_await prepare(device, plan.module, reason, &report);
    if (!ready)
        co_return fail(ready.error());
    co_await writeNetwork(*ready, plan, &report);
    co_return report;
}

} // namespace dam
