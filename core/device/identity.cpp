#include "core/device/identity.h"

#include "core/families/catalog.h"
#include "core/link/modbus_pdu.h"

#include <QFileInfo>

namespace dam {
namespace {

constexpr Span identityWords{eeprom(0, 0), (VersionString::offset + VersionString::size) / 2};
// Record 16 is byte 16 or byte 32; the version string at 32 makes the two differ.
constexpr int testRecord = 16;
constexpr int testWords = 8;

bool isRefusal(const Error &error)
{
    return error.cause == Cause::Refused;
}

Task<Result<>> readEepromIdentity(Target target, Endpoint endpoint, QByteArray file0, Identity *identity)
{
    const std::optional<bool> swapped = detectSwappedBytes(file0.mid(VersionString::offset));
    const QByteArray request = pdu::readFile(0, testRecord, testWords);
    const Result<QByteArray> reply = co_await readRetrying(endpoint, request);
    if (!reply && !isRefusal(reply.error()))
        co_return fail(reply.error());
    if (reply) {
        const bool asBytes = reply->endsWith(file0.mid(testRecord, testWords * 2));
        const bool asWords = reply->endsWith(file0.mid(testRecord * 2, testWords * 2));
        if (asBytes != asWords)
            identity->eeprom.recordsCountBytes = asBytes;
    }
    identity->eeprom.bytesSwapped = swapped;
    if (!swapped)
        co_return Result<>();

    const auto inOrder = [&](const QByteArray &bytes) { return *swapped ? swapBytePairs(bytes) : bytes; };
    identity->version = parseVersionString(inOrder(file0).mid(VersionString::offset));
    identity->simulated = identity->version.id.startsWith("SIM");
    identity->factoryNetwork = factoryNetwork(inOrder(file0));
    const Result<Words> file1 = co_await readSpan(endpoint, {eeprom(1, 0), NetworkBlock::size / 2});
    if (!file1 && !isRefusal(file1.error()))
        co_return fail(file1.error());
    if (file1)
        identity->storedNetwork =
            storedNetwork(inOrder(pdu::wordBytes(*file1)), identity->factoryNetwork->mac, target.port);
    co_return Result<>();
}

struct Landmarks {
    std::vector<const ModelSpec *> some; // models of which some landmark answers
    const ModelSpec *only = nullptr;     // all of its landmarks answer, and no other model's
};

Task<Result<Landmarks>> readLandmarks(Endpoint endpoint, int firstTimeoutMs)
{
    const int timeoutMs = std::exchange(endpoint.timeoutMs, firstTimeoutMs);
    Landmarks found;
    for (const ModelSpec *model : allModels()) {
        size_t answered = 0;
        for (const Address address : model->landmarks) {
            const Result<Words> words = co_await readSpan(endpoint, {address, 1});
            if (!words && !isRefusal(words.error()))
                co_return fail(words.error());
            answered += words.has_value();
            endpoint.timeoutMs = timeoutMs;
        }
        if (answered > 0) {
            found.only = found.some.empty() && answered == model->landmarks.size() ? model : nullptr;
            found.some.push_back(model);
        }
    }
    co_return found;
}

Task<Result<Identity>> identifyFrom(Result<Words> file0, Target target, Endpoint endpoint,
                                    Expectation expected)
{
    Identity identity;
    if (file0) {
        const QByteArray bytes = pdu::wordBytes(*file0);
        const Result<> read = co_await readEepromIdentity(target, endpoint, bytes, &identity);
        if (!read)
            co_return fail(read.error());
        const Result<const ModelSpec *> named = findModel(identity.version.model);
        if (named && (*named)->protocol == Protocol::ModbusTcp) {
            identity.model = *named;
            identity.source = Identity::Source::VersionString;
            identity.confirmed = true;
            co_return identity;
        }
    } else if (!isRefusal(file0.error()) || file0.error().isDeviceFailure()) {
        // Some devices meet function 20 with silence, nonsense, a fault or a hang-up. Not one that answered
        // it before.
        const bool answeredBefore = expected.previous && expected.previous->factoryNetwork;
        const Cause cause = file0.error().cause;
        if (!file0.error().sent || cause == Cause::NotModbus || cause == Cause::Busy || answeredBefore)
            co_return fail(file0.error());
        identity.incomplete = true;
    }

    // A second silence gets less patience, so that a dead host costs under two timeouts.
    const bool silent = !file0 && file0.error().cause == Cause::NoAnswer;
    const int patienceMs = silent ? (endpoint.timeoutMs + 1) / 2 : endpoint.timeoutMs;
    const Result<Landmarks> landmarks = co_await readLandmarks(endpoint, patienceMs);
    if (!landmarks)
        co_return fail(silent && landmarks.error().cause == Cause::NoAnswer ? file0.error()
                                                                            : landmarks.error());
    identity.model = landmarks->only;
    if (!identity.model && std::ranges::count(landmarks->some, expected.model) > 0) {
        identity.model = expected.model;
        identity.source = Identity::Source::User;
    }
    identity.confirmed = identity.model && identity.model == expected.model && expected.modelConfirmed;
    co_return identity;
}

Task<Result<Identity>> identifyEthernet(Target target, Endpoint endpoint, Expectation expected)
{
    Result<Words> file0 = co_await readSpan(endpoint, identityWords);
    int namedOn = endpoint.link->connection();
    Result<Identity> identity = co_await identifyFrom(file0, target, endpoint, expected);
    // The module answers now, so the exception may have come from a fault that has passed.
    if (identity && !file0 && file0.error().mayBeLasting()) {
        file0 = co_await readSpan(endpoint, identityWords);
        namedOn = endpoint.link->connection();
        identity = co_await identifyFrom(file0, target, endpoint, expected);
    }
    if (!identity || !file0 || endpoint.link->connection() == namedOn)
        co_return identity;
    // Writes will go to the new connection, so the name must be known to hold there.
    const Result<Words> again = co_await readSpan(endpoint, identityWords);
    if (!again)
        co_return fail(again.error());
    if (*again != *file0)
        co_return fail(Cause::Disconnected, QObject::tr("The module keeps closing the connection."));
    co_return identity;
}

Task<Result<Identity>> identifyStation(Target target, Endpoint endpoint)
{
    const Result<Words> relays = co_await readSpan(endpoint, {fxRelays, 1});
    if (!relays)
        co_return fail(relays.error());
    Identity identity;
    identity.model = *findModel("DAM-3708");
    identity.source = Identity::Source::Protocol;
    identity.confirmed = true;
    identity.simulated = QFileInfo(target.serialPort).fileName().startsWith("dam-sim-");
    co_return identity;
}

Result<> checkExpectation(const Identity &identity, const Expectation &expected)
{
    if (expected.model && identity.model != expected.model)
        return fail(Cause::WrongModel,
                    QObject::tr("Another model than expected: this is %1, not a %2. Check the "
                                "address and the model.")
                        .arg(identity.describe(), expected.model->name));
    if (!expected.previous || identity.isSameModule(*expected.previous))
        return {};
    return fail(identity.model == expected.previous->model ? Cause::OtherModule : Cause::WrongModel,
                QObject::tr("Another module now answers at this address: %1 instead of %2.")
                    .arg(identity.describe(), expected.previous->describe()));
}

} // namespace

bool Identity::isSameModule(const Identity &other) const
{
    // After one lost reply the MAC is missing, and that is no sign of another module.
    const bool comparable = !incomplete && !other.incomplete;
    return model == other.model && (!comparable || (mac() == other.mac() && version.id == other.version.id));
}

QString Identity::describe() const
{
    const QString name =
        model ? QObject::tr("a %1").arg(model->name) : QObject::tr("a foreign Modbus device");
    return mac().isEmpty() ? name : QObject::tr("%1 (MAC %2)").arg(name, mac());
}

QString Identity::sourceText() const
{
    if (!model)
        return QObject::tr("it speaks Modbus, but is not recognised as one of the five models");
    switch (source) {
    case Source::VersionString:
        return QObject::tr("named by its version string");
    case Source::AddressMap:
        return QObject::tr("inferred from the addresses that answer");
    case Source::User:
        return QObject::tr("as you named it; the module does not say");
    case Source::Protocol:
        break;
    }
    return QObject::tr("it answers on FX-LINK, which carries no name");
}

Result<> Identity::mayWrite() const
{
    if (confirmed)
        return {};
    return fail(Cause::Guard,
                QObject::tr("The module does not name itself; that it is a %1 was only inferred. "
                            "Confirm the model (--model %1) before writing.")
                    .arg(model->name));
}

Task<Result<Device>> probe(Target target, Endpoint endpoint, Expectation expected)
{
    Result<Identity> identity;
    if (target.isSerial())
        identity = co_await identifyStation(target, endpoint);
    else
        identity = co_await identifyEthernet(target, endpoint, expected);
    if (!identity)
        co_return fail(identity.error());
    if (const Result<> met = checkExpectation(*identity, expected); !met)
        co_return fail(met.error());
    endpoint.connection = endpoint.link->connection();
    endpoint.eeprom = identity->eeprom;
    co_return Device{target, endpoint, *identity};
}

Task<Result<>> checkStillThere(Device device)
{
    if (device.endpoint.link->connection() == device.endpoint.connection)
        co_return Result<>();
    const int readOn = device.endpoint.link->connection();
    const Expectation same{&device.model(), true, device.identity};
    const Result<Device> now = co_await probe(device.target, device.endpoint, same);
    if (now && now->endpoint.connection != readOn)
        co_return fail(Cause::Disconnected, QObject::tr("The module keeps closing the connection."));
    co_return now.map([](const Device &) {});
}

Error foreignError()
{
    return {Cause::Foreign,
            QObject::tr("A Modbus device answers, but it is foreign: it names none of our models, and its "
                        "addresses do not tell. If it is one, name its model (--model).")};
}

Task<Result<Device>> identify(Target target, Endpoint endpoint, Expectation expected)
{
    const Result<Device> device = co_await probe(target, endpoint, expected);
    if (device && !device->identity.model)
        co_return fail(foreignError());
    co_return device;
}

} // namespace dam
