#include "core/device/identity.h"

#include "core/base/log.h"
#include "core/base/wording.h"
#include "core/device/landmarks.h"
#include "core/families/catalog.h"
#include "core/link/modbus_pdu.h"

#include <QFileInfo>

namespace dam {
namespace {

constexpr Span identityWords{eeprom(0, 0), (VersionString::usualOffset + VersionString::size) / 2};
// Record 16 is byte 16 or byte 32; the version string makes the two differ.
constexpr int testRecord = 16;
constexpr int testWords = 8;

bool isRefusal(const Error &error)
{
    return error.cause == Cause::Refused;
}

// What the user has set fills in where nothing is detected. Where the two differ, neither is trusted.
std::optional<bool> agreed(std::optional<bool> detected, std::optional<bool> set)
{
    return detected && set && detected != set ? std::nullopt : detected ? detected : set;
}

// The factory block before a version string at 0x20 has no room for a name.
std::optional<int> findVersionString(const QByteArray &file0, const Assumptions &assume)
{
    const bool atUsual = detectSwappedBytes(file0.mid(VersionString::usualOffset)).has_value();
    const bool atZero = detectSwappedBytes(file0.left(VersionString::usualOffset)).has_value();
    const std::optional<bool> isAtZero = agreed(atUsual || atZero ? std::optional(!atUsual) : std::nullopt,
                                                assume.says(Guess::VersionAt, "0"));
    return isAtZero ? std::optional(*isAtZero ? 0 : VersionString::usualOffset) : std::nullopt;
}

Task<Result<>> readEepromIdentity(Target target, Endpoint endpoint, QByteArray file0, Identity *identity)
{
    identity->answersFileAccess = true;
    const QByteArray request = pdu::readFile(0, testRecord, testWords);
    const Result<QByteArray> reply = co_await readRetrying(endpoint, request);
    if (!reply && !isRefusal(reply.error()))
        co_return fail(reply.error());
    const bool asBytes = reply && reply->endsWith(file0.mid(testRecord, testWords * 2));
    const bool asWords = reply && reply->endsWith(file0.mid(testRecord * 2, testWords * 2));
    const Assumptions &assume = endpoint.assume;
    identity->eeprom.recordsCountBytes = agreed(asBytes != asWords ? std::optional(asBytes) : std::nullopt,
                                                assume.says(Guess::RecordNumbers, "bytes"));
    const std::optional<int> offset = findVersionString(file0, assume);
    if (!offset)
        co_return Result<>();
    const std::optional<bool> swapped = agreed(detectSwappedBytes(file0.mid(*offset, VersionString::size)),
                                               assume.says(Guess::ByteOrder, "swapped"));
    if (!swapped)
        co_return Result<>();

    identity->versionOffset = offset;
    identity->eeprom.bytesSwapped = swapped;
    const auto inOrder = [&](const QByteArray &bytes) { return *swapped ? swapBytePairs(bytes) : bytes; };
    identity->version = parseVersionString(inOrder(file0).mid(*offset, VersionString::size));
    identity->simulated = identity->version.id.startsWith("SIM");
    if (offset != 0)
        identity->factoryNetwork = factoryNetwork(inOrder(file0));
    const Result<Words> file1 = co_await readSpan(endpoint, {eeprom(1, 0), NetworkBlock::size / 2});
    if (!file1 && !isRefusal(file1.error()))
        co_return fail(file1.error());
    if (file1)
        identity->storedNetwork = identity->networkIn(inOrder(pdu::wordBytes(*file1)), target.port, assume);
    co_return Result<>();
}

void takeVersionName(const ModelSpec *model, Identity *identity)
{
    identity->model = model;
    identity->source = Identity::Source::VersionString;
    identity->confirmed = true;
}

// `called` are the models that share the name in its version string, if that is some model's own.
void inferModel(const std::set<Address> &answered, const Models &explaining, const Models &called,
                const Expectation &expected, Identity *identity)
{
    const Models &fitting = explaining.empty() ? called : explaining;
    const auto isExpected = std::bind_front(isSameModel, expected.model);
    if (explaining.size() == 1 && !called.empty() && explaining.front() == called.front())
        return takeVersionName(called.front(), identity);
    if (explaining.size() == 1) {
        identity->model = explaining.front();
    } else if (expected.model && (fitting.empty() ? hasLandmarkIn(answered, *expected.model)
                                                  : std::ranges::any_of(fitting, isExpected))) {
        identity->model = expected.model;
        identity->source = Identity::Source::User;
    } else {
        std::ranges::transform(fitting, std::back_inserter(identity->fits), &ModelSpec::name);
    }
    identity->confirmed = identity->model && isExpected(identity->model) && expected.modelConfirmed;
}

Task<Result<Identity>> identifyFrom(Result<Words> file0, Target target, Endpoint endpoint,
                                    Expectation expected)
{
    Identity identity;
    Models called;
    if (file0) {
        const QByteArray bytes = pdu::wordBytes(*file0);
        const Result<> read = co_await readEepromIdentity(target, endpoint, bytes, &identity);
        if (!read)
            co_return fail(read.error());
        called = modelsCalled(identity.version.model);
        if (called.empty() || !isSameModelName(called.front()->name, identity.version.model))
            called.clear();
        if (called.size() == 1) {
            takeVersionName(called.front(), &identity);
            co_return identity;
        }
    } else if (!isRefusal(file0.error()) || file0.error().isDeviceFailure()) {
        // Some devices meet function 20 with silence, nonsense, a fault or a hang-up. Not one that answered
        // it before.
        const bool answeredBefore = expected.previous && expected.previous->versionOffset;
        const Cause cause = file0.error().cause;
        if (!file0.error().sent || cause == Cause::NotModbus || cause == Cause::Busy || answeredBefore)
            co_return fail(file0.error());
        identity.incomplete = true;
    }

    // A second silence gets less patience, so that a dead host costs under two timeouts.
    const bool silent = !file0 && file0.error().cause == Cause::NoAnswer;
    const int patienceMs = silent ? (endpoint.timeoutMs + 1) / 2 : endpoint.timeoutMs;
    const Result<std::set<Address>> answered = co_await readLandmarks(endpoint, patienceMs);
    if (!answered)
        co_return fail(silent && answered.error().cause == Cause::NoAnswer ? file0.error()
                                                                           : answered.error());
    Result<Models> explaining = modelsExplaining(*answered, called.empty() ? allModels() : called);
    // A name is never confirmed on the strength of one refusal, which a sibling's quirk could explain.
    if (called.empty())
        explaining = co_await narrowDown(endpoint, *answered, *explaining, expected.model);
    if (!explaining)
        co_return fail(explaining.error());
    inferModel(*answered, *explaining, called, expected, &identity);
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
    identity.model = &stationModel();
    identity.source = Identity::Source::Protocol;
    identity.confirmed = true;
    identity.simulated = QFileInfo(target.serialPort).fileName().startsWith("dam-sim-");
    co_return identity;
}

QString inferenceText(const Identity &identity, const ModelSpec &expected)
{
    if (!identity.isInferred())
        return {};
    QStringList foreign;
    for (const Address landmark : identity.model->landmarks) {
        if (!expected.answers(landmark))
            foreign << addressText(landmark);
    }
    return ' ' + (foreign.isEmpty()
                      ? QObject::tr("That is inferred from the addresses that answer.")
                      : QObject::tr("That is inferred: it answers %1, which a %2 does not have.")
                            .arg(foreign.join(", "), expected.name));
}

Result<> checkExpectation(const Identity &identity, const Expectation &expected)
{
    if (expected.model && !isSameModel(identity.model, expected.model))
        return fail(Cause::WrongModel,
                    QObject::tr("Wrong model: this is %1, not a %2. Check the address and the model.")
                            .arg(identity.describe(), expected.model->name) +
                        inferenceText(identity, *expected.model));
    if (!expected.previous || identity.isSameModule(*expected.previous))
        return {};
    return fail(isSameModel(identity.model, expected.previous->model) ? Cause::OtherModule
                                                                      : Cause::WrongModel,
                QObject::tr("Another module now answers at this address: %1 instead of %2.")
                    .arg(identity.describe(), expected.previous->describe()));
}

} // namespace

QString Identity::mac() const
{
    const std::optional<NetworkBlock> &own = factoryNetwork ? factoryNetwork : storedNetwork;
    return own ? macText(own->mac) : QString();
}

std::optional<NetworkBlock> Identity::networkIn(const QByteArray &file1, quint16 connectedPort,
                                                const Assumptions &assume) const
{
    if (!servesEeprom())
        return std::nullopt;
    return dam::storedNetwork(file1, factoryNetwork ? factoryNetwork->mac : QByteArray(), connectedPort,
                              assume);
}

bool Identity::isSameModule(const Identity &other) const
{
    // After one lost reply the MAC is missing, and that is no sign of another module.
    const bool comparable = !incomplete && !other.incomplete;
    return isSameModel(model, other.model) &&
           (!comparable || (mac() == other.mac() && version.id == other.version.id));
}

QString Identity::describe() const
{
    const QString name = model            ? QObject::tr("a %1").arg(model->name)
                         : fits.isEmpty() ? QObject::tr("a foreign Modbus device")
                                          : QObject::tr("one of %1").arg(fits.join(", "));
    return mac().isEmpty() ? name : QObject::tr("%1 (MAC %2)").arg(name, mac());
}

QString Identity::sourceText() const
{
    if (!model)
        return fits.isEmpty() ? QObject::tr("it speaks Modbus, but is not recognised as a known model")
                              : QObject::tr("it could be any of %1").arg(fits.join(", "));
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
    return fail(
        Cause::Guard,
        QObject::tr(
            "The module does not report its model; %1 was only inferred. Confirm the model%2 before writing.")
            .arg(model->name, commandLineHint("--model " + model->name)));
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
    identity->model = assuming(identity->model, endpoint.assume);
    // What its files hold is not known, so nothing may rest on them.
    if (identity->model && !identity->model->eeprom)
        identity->eeprom = {};
    qCInfo(deviceLog).noquote() << target.toString() << "is" << identity->describe() << identity->version.text
                                << endpoint.assume.texts();
    endpoint.connection = endpoint.link->connection();
    endpoint.refused = std::make_shared<std::set<Address>>();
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

Error foreignError(const Identity &identity)
{
    if (!identity.fits.isEmpty())
        return {Cause::Foreign,
                QObject::tr("The module could be any of %1: its version string and its addresses do not "
                            "identify it. Read its label, and specify its model%2.")
                    .arg(identity.fits.join(", "), commandLineHint("--model"))};
    return {Cause::Foreign,
            QObject::tr("A foreign Modbus device answers: it reports no known model, and its addresses do "
                        "not identify it. If it is a supported module, specify its model%1.")
                .arg(commandLineHint("--model"))};
}

Task<Result<Device>> identify(Target target, Endpoint endpoint, Expectation expected)
{
    const Result<Device> device = co_await probe(target, endpoint, expected);
    if (device && !device->identity.model)
        co_return fail(foreignError(device->identity));
    co_return device;
}

} // namespace dam
