#include "core/service/doctor/doctor.h"

#include "core/base/json_file.h"
#include "core/device/assumptions_in_force.h"
#include "core/families/bench_guesses.h"
#include "core/families/catalog.h"
#include "core/link/frame_text.h"
#include "core/service/doctor/doctor_checks.h"

#include <QDateTime>
#include <QSysInfo>

namespace dam {
namespace {

bool isRefused(const Error &error)
{
    return error.cause == Cause::Refused || error.cause == Cause::Guard;
}

// Asks twice, so that one lost reply disproves nothing. Silence may be the module's way to refuse, and counts
// as that as long as it still answers `known`. Nothing for a refusal.
Task<Result<std::optional<Words>>> readOrRefused(Endpoint endpoint, Span span, Device known)
{
    Result<Words> words = co_await readWords(endpoint, span);
    if (!words && !isRefused(words.error()))
        words = co_await readWords(endpoint, span);
    if (!words && !isRefused(words.error())) {
        const Span landmark{known.target.isSerial() ? fxRelays : known.model().landmarks.front(), 1};
        const Result<Words> alive = co_await readSpan(known.endpoint, landmark);
        if (!alive && !isRefused(alive.error()))
            co_return fail(alive.error());
    }
    co_return words ? std::optional(*words) : std::nullopt;
}

// Of a block that was not answered whole. A silence is not tried address by address, which could take
// minutes.
Task<> narrowDown(Device device, Span block, Evidence *evidence)
{
    QStringList refused;
    int cell = 0;
    for (; block.count > 1 && block.first.area != Area::Eeprom && cell < block.count; ++cell) {
        const Span one{block.first + cell, 1};
        const Result<Words> word = co_await readSpan(device.endpoint, one);
        if (word)
            evidence->image[one.first] = word->front();
        else if (isRefused(word.error()))
            refused << addressText(one.first);
        else
            break;
    }
    if (cell == block.count && !refused.isEmpty() && refused.size() < block.count)
        evidence->refusedBlocks += refused;
    else
        evidence->refusedBlocks << addressText(block.first) + " … " + addressText(block.last());
}

Task<Result<Evidence>> gatherEvidence(Device device)
{
    Evidence evidence{device.identity};
    for (const Span &block : device.model().blocks) {
        const Result<std::optional<Words>> words = co_await readOrRefused(device.endpoint, block, device);
        if (!words)
            co_return fail(words.error());
        for (int i = 0; *words && i < block.count; ++i)
            evidence.image[block.first + i] = (*words)->at(i);
        if (!*words)
            co_await narrowDown(device, block, &evidence);
    }
    evidence.watchdogRuns = isWatchdogEnabled(evidence.values());
    if (!device.identity.eeprom.isKnown())
        co_return evidence;
    for (int file = 0; !evidence.watchdogRuns && file < eepromFileCount && evidence.eeprom.size() == file;
         ++file) {
        const Span whole{eeprom(file, 0), eepromFileSize / 2};
        const Result<std::optional<Words>> words = co_await readOrRefused(device.endpoint, whole, device);
        if (!words)
            co_return fail(words.error());
        if (*words)
            evidence.eeprom << **words;
    }
    const Result<StorePlan> plan = co_await planStore(device);
    if (plan)
        evidence.stored = *plan;
    co_return evidence;
}

Task<> tryLandmarks(Device device, Finding *finding)
{
    QStringList answered;
    const std::vector<const ModelSpec *> models = allModels();
    for (const ModelSpec *other : models) {
        for (const Address address : other->landmarks) {
            if (device.model().answers(address) || answered.contains(addressText(address)))
                continue;
            const Result<Words> words = co_await readSpan(device.endpoint, {address, 1});
            if (words) {
                answered << addressText(address);
            } else if (!isRefused(words.error())) {
                finding->evidence = addressText(address) + ": " + words.error().message;
                co_return;
            }
        }
    }
    finding->result = answered.isEmpty() ? Finding::Holds : Finding::Wrong;
    finding->evidence = answered.isEmpty() ? QObject::tr("All of them are refused.")
                                           : QObject::tr("These answer: %1.").arg(answered.join(", "));
}

Task<> tryOtherUnit(Device device, Finding *finding)
{
    Endpoint other = device.endpoint;
    other.unit = other.unit == 247 ? 246 : 247;
    const Span span{device.model().landmarks.front(), 1};
    const Result<std::optional<Words>> words = co_await readOrRefused(other, span, device);
    if (!words) {
        finding->evidence = words.error().message;
        co_return;
    }
    finding->result = *words ? Finding::Holds : Finding::Wrong;
    finding->evidence =
        (*words ? QObject::tr("Unit id %1 is answered.") : QObject::tr("Unit id %1 is not answered."))
            .arg(other.unit);
}

// We use one connection either way, so this tells whether a PLC can stay connected meanwhile.
Task<> trySecondConnection(Device device, Finding *finding)
{
    const Span span{device.model().landmarks.front(), 1};
    const Result<Words> first = co_await readSpan(device.endpoint, span);
    if (!first) {
        finding->evidence = first.error().message;
        co_return;
    }
    const int held = device.endpoint.link->connection();
    Endpoint second = device.endpoint;
    second.link = makeLink({.target = device.target});
    const Result<Words> other = co_await readSpan(second, span);
    second.link->close();
    const Result<std::optional<Words>> again = co_await readOrRefused(device.endpoint, span, device);
    if (!again) {
        finding->evidence = again.error().message;
        co_return;
    }
    const bool both = other && device.endpoint.link->connection() == held;
    finding->result = Finding::Holds;
    finding->evidence =
        both ? QObject::tr("It accepts two connections at once, so a PLC can stay connected.")
             : QObject::tr(
                   "It accepts one connection at a time: a PLC and this program cannot both be connected.");
}

Task<QList<Finding>> tryConnection(Device device, bool watchdogRuns)
{
    const QString skipped = sparedForWatchdog();
    Finding landmarks{"landmarks", QObject::tr("It refuses the addresses that mark the other models."),
                      Finding::Undecided, skipped};
    Finding unit{"unit-id", QObject::tr("Any unit id is accepted."), Finding::Undecided, skipped};
    Finding connections{"connections", QObject::tr("It accepts one connection, and possibly no second one."),
                        Finding::Undecided, skipped};
    if (!watchdogRuns) {
        co_await tryLandmarks(device, &landmarks);
        co_await tryOtherUnit(device, &unit);
        co_await trySecondConnection(device, &connections);
    }
    co_return QList{landmarks, unit, connections};
}

Task<Result<>> examine(Endpoint endpoint, Expectation expected, Diagnosis *diagnosis)
{
    Result<Device> device = co_await probe(diagnosis->connection.target, endpoint, expected);
    if (device && device->identity.incomplete)
        device = co_await probe(diagnosis->connection.target, endpoint, expected);
    if (!device)
        co_return fail(device.error());
    diagnosis->identity = device->identity;
    if (!device->identity.model || device->model().eeprom)
        diagnosis->findings = judgeIdentity(device->identity, endpoint.assume);
    if (!device->identity.model)
        co_return fail(foreignError(device->identity));
    const Result<Evidence> evidence = co_await gatherEvidence(*device);
    if (!evidence)
        co_return fail(evidence.error());
    diagnosis->assumptions = assumptionsInForce(device->identity, evidence->values());
    diagnosis->findings += judgeContents(*evidence);
    if (!device->target.isSerial())
        diagnosis->findings += co_await tryConnection(*device, evidence->watchdogRuns);
    diagnosis->findings += benchFindings(*evidence);
    co_return Result<>();
}

// What is wrong first, and what is left to do last.
void sortFindings(QList<Finding> *findings)
{
    std::ranges::stable_sort(*findings, {}, [](const Finding &finding) {
        return finding.result == Finding::Wrong ? -1 : int(finding.result);
    });
}

} // namespace

Task<Diagnosis> diagnose(Connection connection, Endpoint endpoint, Expectation expected)
{
    Diagnosis diagnosis{QDateTime::currentMSecsSinceEpoch(), connection};
    endpoint.transcript = std::make_shared<QList<Frame>>();
    const Result<> examined = co_await examine(endpoint, expected, &diagnosis);
    if (!examined)
        diagnosis.error = examined.error();
    diagnosis.frames = *endpoint.transcript;
    sortFindings(&diagnosis.findings);
    co_return diagnosis;
}

void Diagnosis::take(const Observations &observations)
{
    if (!identity || !identity->model)
        return;
    for (const BenchGuess &bench : benchGuessesAbout(*identity->model)) {
        const auto observed = std::ranges::find(observations, bench.setting, &Observation::guess);
        const auto finding = std::ranges::find(findings, bench.key, &Finding::key);
        if (observed == observations.end() || finding == findings.end())
            continue;
        *finding = judged(*finding, *observed, identity->model->assumed);
        finding->isGuided = true;
    }
    sortFindings(&findings);
}

int Diagnosis::count(Finding::Result result) const
{
    return int(std::ranges::count(findings, result, &Finding::result));
}

QString Diagnosis::summary() const
{
    const QString counts =
        QObject::tr("Guesses that hold: %1. Wrong: %2. Undecided: %3. Needing a bench test: %4.")
            .arg(count(Finding::Holds))
            .arg(count(Finding::Wrong))
            .arg(count(Finding::Undecided))
            .arg(count(Finding::Bench));
    return identity && identity->simulated
               ? counts + ' ' +
                     QObject::tr("This module is simulated, so the results do not apply to real hardware.")
               : counts;
}

QString Diagnosis::suggestedFileName() const
{
    return QString("doctor-%1-%2.json")
        .arg(identity && identity->model ? identity->model->name : "unknown",
             QDateTime::fromMSecsSinceEpoch(time).toString("yyyyMMdd-HHmmss"));
}

QJsonObject diagnosisJson(const Diagnosis &diagnosis)
{
    QJsonArray checks;
    for (const Finding &finding : diagnosis.findings) {
        QJsonObject check{{"check", finding.key},
                          {"guess", finding.guess},
                          {"result", QStringList{"holds", "wrong", "undecided", "bench"}.at(finding.result)},
                          {"evidence", finding.evidence}};
        QJsonArray mends;
        std::ranges::transform(finding.mends, std::back_inserter(mends), &Assumption::text);
        if (!mends.isEmpty())
            check["assume"] = mends;
        if (finding.isGuided)
            check["guided"] = true;
        checks << check;
    }
    const Identity identity = diagnosis.identity.value_or(Identity());
    QJsonObject json{{"target", diagnosis.connection.target.toString()},
                     {"time", isoTime(diagnosis.time)},
                     {"model", identity.model ? QJsonValue(identity.model->name) : QJsonValue()},
                     {"inferred", identity.isInferred()},
                     {"simulated", identity.simulated},
                     {"assumptions", assumptionsJson(diagnosis.assumptions)},
                     {"checks", checks}};
    if (diagnosis.error)
        json["error"] = diagnosis.error->message;
    return json;
}

Result<> saveDiagnosis(const QString &path, const Diagnosis &diagnosis)
{
    QJsonArray frames;
    for (const Frame &frame : diagnosis.frames)
        frames << QJsonObject{
            {"time", isoTime(frame.time)},
            {"direction", QStringList{"sent", "received", "failed"}.at(int(frame.direction))},
            {"hex", frameHex(frame)},
            {"meaning", frameMeaning(frame)}};
    const Connection &connection = diagnosis.connection;
    QJsonObject json = diagnosisJson(diagnosis);
    json["frames"] = frames;
    json["program"] =
        QString("DAM Workbench " DAM_VERSION ", Qt %1, %2").arg(qVersion(), QSysInfo::prettyProductName());
    json["timeout_ms"] = connection.timeoutMs;
    if (connection.target.isSerial())
        json["serial"] = connection.serial.toString();
    return writeJsonFile(path, {"dam-workbench-doctor", 1, 8}, json);
}

} // namespace dam
