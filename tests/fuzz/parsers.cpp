#include "tests/fuzz/parsers.h"

#include "core/base/json_file.h"
#include "core/device/address_range.h"
#include "core/device/identity_text.h"
#include "core/device/read.h"
#include "core/families/catalog.h"
#include "core/families/guesses.h"
#include "core/families/model_file.h"
#include "core/link/frame_text.h"
#include "core/link/fx_frame.h"
#include "core/link/modbus_pdu.h"
#include "core/model/point_text.h"
#include "core/service/backup/backup_file.h"
#include "core/service/backup/restore.h"
#include "core/service/commission/plan_file.h"
#include "core/service/eeprom/eeprom.h"
#include "core/service/network/network_rules.h"
#include "core/service/raw.h"
#include "core/workspace/workspace_file.h"

#include <QStringEncoder>
#include <QTemporaryDir>

#include <stdexcept>

#define INVARIANT(...) demand(bool(__VA_ARGS__), #__VA_ARGS__, __LINE__)

namespace dam::test {
namespace {

void demand(bool holds, const char *condition, int line)
{
    if (!holds)
        throw std::logic_error("parsers.cpp:" + std::to_string(line) + ": " + condition);
}

template <typename T>
bool accepted(const Result<T> &result)
{
    INVARIANT(result || !result.error().message.isEmpty());
    return result.has_value();
}

// For what our own writer made.
template <typename T>
T reread(const Result<T> &result)
{
    if (!result)
        throw std::logic_error("Our own output is refused: " + result.error().message.toStdString());
    return *result;
}

QString fileHolding(const QByteArray &bytes)
{
    static const QTemporaryDir folder;
    QFile file(folder.filePath("input"));
    // Overwriting would make ext4 wait for the disk.
    INVARIANT(folder.isValid() && (!file.exists() || file.remove()));
    INVARIANT(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size());
    return file.fileName();
}

bool isPrintable(const QString &text)
{
    return printable(text) == text;
}

bool isPlainAscii(const QString &text)
{
    return std::ranges::all_of(text, [](QChar character) { return character >= ' ' && character <= '~'; });
}

// Unsigned, and 0 beyond the end.
int octet(const QByteArray &bytes, qsizetype offset)
{
    return offset < bytes.size() ? quint8(bytes[offset]) : 0;
}

int bigEndianWord(const QByteArray &bytes, qsizetype offset)
{
    return octet(bytes, offset) * 256 + octet(bytes, offset + 1);
}

bool checkFxReply(const QByteArray &bytes)
{
    bool found = false;
    for (const SerialSettings &settings : {SerialSettings{},
                                           SerialSettings{.sum = false},
                                           SerialSettings{.format = 4},
                                           {.format = 4, .sum = false}}) {
        fx::ReplyReader reader(settings);
        for (qsizetype end = 1; end <= bytes.size(); ++end) {
            const std::optional<fx::Reply> reply = reader.take(bytes[end - 1]);
            if (!reply || !reply->intact)
                continue;
            found = true;
            // The frame is built again from the standard, with none of fx_frame's code.
            const QByteArray frame = bytes.left(end).mid(bytes.lastIndexOf(char(reply->kind), end - 1));
            QByteArray body = frame.mid(1, 4) + reply->data + (reply->kind == fx::Stx ? "\x03" : "");
            int total = 0;
            for (qsizetype i = 0; i < body.size(); ++i)
                total += octet(body, i);
            if (reply->kind == fx::Stx && settings.sum)
                body += QString::asprintf("%02X", total % 256).toLatin1();
            body += settings.format == 4 ? "\r\n" : "";
            INVARIANT(frame.mid(1).toUpper() == body.toUpper());
            INVARIANT(frame.mid(5, reply->data.size()) == reply->data);
            INVARIANT(frame.mid(1, 4).toUpper() == QString::asprintf("%02XFF", reply->station).toLatin1());
            INVARIANT(reply->kind == fx::Stx || reply->data.size() == (reply->kind == fx::Nak ? 2 : 0));
            INVARIANT(reply->kind != fx::Nak || isPrintable(fx::nakText(reply->data)));
            INVARIANT(frameMeaning({.protocol = Protocol::FxLink, .bytes = frame})
                          .startsWith(QString("Station %1: ").arg(reply->station)));
        }
        // No noise may cost the next reply.
        std::optional<fx::Reply> next;
        for (const char byte : QByteArray("\0061AFF") + (settings.format == 4 ? "\r\n" : ""))
            next = reader.take(byte);
        INVARIANT(next && next->intact && next->kind == fx::Ack && next->station == 26);
    }
    return found;
}

// The request's length, the request, and then the reply.
bool checkModbusReply(const QByteArray &bytes)
{
    const QByteArray request = bytes.mid(1, octet(bytes, 0));
    const QByteArray reply = bytes.mid(1 + request.size());
    const int function = octet(request, 0);
    if (function == 0 || function > 0x7F)
        return false;
    const Result<> verdict = pdu::check(request, reply);
    if (!accepted(verdict)) {
        const bool exception = reply.size() == 2 && octet(reply, 0) == function + 0x80;
        INVARIANT(verdict.error().cause == (exception ? Cause::Refused : Cause::BadReply));
        return false;
    }
    INVARIANT(octet(reply, 0) == function && pdu::isWhole(reply));
    const bool oneRecord = function == pdu::ReadFile && request.size() == 9;
    if (oneRecord || (function <= pdu::ReadInputRegisters && request.size() == 5)) {
        const bool bits = function <= pdu::ReadDiscreteInputs;
        const int count = bigEndianWord(request, request.size() - 2);
        const int head = oneRecord ? 4 : 2;
        INVARIANT(reply.size() == head + (bits ? (count + 7) / 8 : count * 2));
        INVARIANT(octet(reply, 1) == reply.size() - 2);
        INVARIANT(!oneRecord || (octet(reply, 2) == count * 2 + 1 && octet(reply, 3) == 6));
        Words expected;
        for (int i = 0; i < count; ++i)
            expected << (bits ? octet(reply, head + i / 8) >> i % 8 & 1 : bigEndianWord(reply, head + i * 2));
        INVARIANT(pdu::values(reply, count) == expected);
    }
    if (function == pdu::WriteCoil || function == pdu::WriteRegister || function == pdu::WriteFile)
        INVARIANT(reply == request);
    if (function == pdu::WriteCoils || function == pdu::WriteRegisters)
        INVARIANT(reply.size() == 5 && request.startsWith(reply));
    return true;
}

bool checkFrameText(const QByteArray &bytes)
{
    bool understood = false;
    for (const Protocol protocol : {Protocol::ModbusTcp, Protocol::FxLink}) {
        for (const Frame::Direction direction : {Frame::Direction::Sent, Frame::Direction::Received}) {
            const Frame frame{.direction = direction, .protocol = protocol, .bytes = bytes};
            const QString meaning = frameMeaning(frame);
            INVARIANT(!meaning.isEmpty() && isPrintable(frameLine(frame, "module")));
            INVARIANT(QByteArray::fromHex(frameHex(frame).toLatin1()) == bytes);
            if (meaning.startsWith("Station ")) {
                const int station = meaning.section(':', 0, 0).section(' ', 1).toInt();
                INVARIANT(bytes.toUpper().contains(QString::asprintf("%02XFF", station).toLatin1()));
            }
            understood |= meaning != "Stray bytes";
        }
    }
    return understood;
}

bool checkVersionString(const QByteArray &bytes)
{
    const auto partsOf = [](const VersionString &version) {
        return QStringList{version.text, version.model, version.firmware, version.date, version.id};
    };
    const VersionString version = parseVersionString(bytes);
    for (const QString &part : partsOf(version))
        INVARIANT(isPlainAscii(part) && part == part.simplified() && version.text.contains(part));
    // A backup keeps the text alone.
    INVARIANT(partsOf(parseVersionString(version.text.toLatin1())) == partsOf(version));
    INVARIANT(swapBytePairs(swapBytePairs(bytes)) == bytes);
    if (const std::optional<bool> swapped = detectSwappedBytes(bytes)) {
        INVARIANT((*swapped ? swapBytePairs(bytes) : bytes).contains("DAM-"));
        INVARIANT(detectSwappedBytes(swapBytePairs(bytes)) == !*swapped);
    }
    return !version.model.isEmpty();
}

bool checkNetworkBlock(const QByteArray &bytes)
{
    const std::optional<NetworkBlock> block = storedNetwork(bytes, bytes.mid(12, 6), modbusPort);
    INVARIANT(!storedNetwork(bytes, "other", modbusPort));
    if (!block)
        return false;
    INVARIANT(isContiguousMask(block->mask) && !isContiguousMask(block->gateway));
    const bool maskFirst = block->layout == NetworkBlock::Layout::MaskFirst;
    Words words;
    for (const quint32 field :
         {block->ip, maskFirst ? block->mask : block->gateway, maskFirst ? block->gateway : block->mask})
        words << quint16(field >> 16) << quint16(field);
    QByteArray written = pdu::wordBytes(words) + block->mac;
    INVARIANT(block->modbusPort.has_value() == block->httpPort.has_value());
    if (block->modbusPort) {
        const QByteArray ports = pdu::wordBytes({*block->modbusPort, *block->httpPort});
        written += block->portsLowByteFirst ? swapBytePairs(ports) : ports;
    }
    INVARIANT(block->mac.size() == 6 && bytes.startsWith(written));
    return true;
}

bool checkTarget(const QByteArray &bytes)
{
    const Result<Target> target = parseTarget(QString::fromUtf8(bytes));
    if (!accepted(target))
        return false;
    INVARIANT(target->isSerial() == target->host.isEmpty());
    INVARIANT(target->port > 0 && target->station >= 0 && target->station <= 255);
    INVARIANT(isPlainAscii(target->host) && !target->host.contains(' '));
    INVARIANT(reread(parseTarget(target->toString())) == *target);
    return true;
}

// One range a line.
bool checkRanges(const QByteArray &bytes)
{
    const Result<std::vector<quint32>> addresses = parseRanges(QString::fromUtf8(bytes).split('\n'));
    if (!accepted(addresses))
        return false;
    INVARIANT(!addresses->empty() && addresses->size() <= 65536);
    INVARIANT(std::ranges::adjacent_find(*addresses, std::greater_equal()) == addresses->end());
    QStringList runs;
    for (auto first = addresses->begin(); first != addresses->end();) {
        auto last = first;
        while (last + 1 != addresses->end() && last[1] == *last + 1)
            ++last;
        runs << ipv4Text(*first) + '-' + ipv4Text(*last);
        first = last + 1;
    }
    INVARIANT(reread(parseRanges(runs)) == *addresses);
    return true;
}

bool checkStations(const QByteArray &bytes)
{
    const Result<QList<int>> stations = parseStations(QString::fromUtf8(bytes));
    if (!accepted(stations))
        return false;
    INVARIANT(!stations->isEmpty() && stations->first() >= 0 && stations->last() <= 255);
    INVARIANT(std::ranges::adjacent_find(*stations, std::greater_equal()) == stations->end());
    QStringList numbers;
    for (const int station : *stations)
        numbers << QString::number(station);
    INVARIANT(reread(parseStations(numbers.join(','))) == *stations);
    return true;
}

bool checkValue(const QByteArray &bytes)
{
    bool fits = false;
    for (const ModelSpec *model : allModels()) {
        for (const PointSpec &point : model->points) {
            // Channels differ in their addresses alone.
            if (point.kind == Kind::In || point.kind == Kind::Command || point.channel > 1)
                continue;
            const Result<Value> value = parseValue(point, QString::fromUtf8(bytes));
            if (!accepted(value))
                continue;
            fits = true;
            INVARIANT(reread(parseValue(point, valueText(point, *value))) == *value);
            const Words words = encode(point, *value);
            INVARIANT(words.size() == point.span().count);
            Image image;
            for (int i = 0; i < words.size(); ++i)
                image[point.at + i] = words[i];
            const Value held = decode(*model, point, image, 0).value;
            INVARIANT(point.encoding == Encoding::Float32 ? encode(point, held) == words : held == *value);
        }
    }
    return fits;
}

bool checkRawRequest(const QByteArray &bytes)
{
    const QString text = QString::fromUtf8(bytes);
    if (const Result<QByteArray> hex = parseHex(text); accepted(hex)) {
        INVARIANT(!hex->isEmpty() && reread(parseHex(hex->toHex(' '))) == *hex);
        INVARIANT(*hex == QByteArray::fromHex(bytes.toLower().replace("0x", "")));
    }
    bool sendable = false;
    for (const Protocol protocol : {Protocol::ModbusTcp, Protocol::FxLink}) {
        const Result<QByteArray> request = parseRawRequest(protocol, text);
        if (!accepted(request))
            continue;
        sendable = true;
        INVARIANT(reread(parseRawRequest(protocol, request->toHex())) == *request);
        const QString meaning = rawRequestMeaning(protocol, 3, *request);
        INVARIANT(isPrintable(meaning) && meaning != "Stray bytes");
        if (protocol == Protocol::FxLink) {
            INVARIANT(isPlainAscii(QString::fromLatin1(*request)));
        } else {
            INVARIANT(request->size() <= 253 && octet(*request, 0) >= 1 && octet(*request, 0) <= 0x7F);
            INVARIANT(mayChangeModule(protocol, *request) != meaning.startsWith("Read "));
        }
    }
    return sendable;
}

bool checkCsv(const QByteArray &bytes)
{
    const Result<QString> text = decodeText(bytes).map([](const DecodedText &each) { return each.text; });
    if (!accepted(text))
        return false;
    INVARIANT(text->isValidUtf16());
    // No byte is lost: the text is as long as the file, in one of the encodings that it may have had.
    const qsizetype wide = std::ranges::count_if(*text, [](QChar character) { return character > '\x7F'; });
    const qsizetype utf8 = text->toUtf8().size();
    const qsizetype size = text->size();
    INVARIANT(
        QList{utf8, utf8 + 3, size * 2, size * 2 + 2, text->toUcs4().size() * 4 + 4}.contains(bytes.size()) ||
        (bytes.size() >= size && bytes.size() <= size + wide));
    for (const char delimiter : {',', ';', '\t'}) {
        Rows rows = splitCsv(*text, delimiter);
        Rows again = splitCsv(reread(decodeText(csvBytes(rows))).text, ',');
        INVARIANT(again.takeLast() == QStringList{QString()});
        for (QStringList &row : rows)
            row.replaceInStrings(QRegularExpression(R"(^(?=[=+\-@]))"), "'");
        INVARIANT(again == rows);
    }
    return true;
}

// Templates stay names: only a commissioning job opens them, and none is made here.
bool checkPlan(const QByteArray &bytes)
{
    const QString path = fileHolding(bytes);
    const Result<CommissionPlan> plan = loadPlan(path);
    if (!accepted(plan))
        return false;
    QSet<QString> names;
    QSet<quint32> addresses;
    for (const PlanRow &row : *plan) {
        INVARIANT(row.line > 1 && !row.name.isEmpty() && row.name.size() <= 80);
        INVARIANT(row.model && row.model->protocol == Protocol::ModbusTcp && checkNetwork(row.network, true));
        names << row.name.toCaseFolded();
        addresses << row.network.ip;
    }
    INVARIANT(!plan->isEmpty() && names.size() == plan->size() && addresses.size() == plan->size());
    INVARIANT(savePlan(path, *plan));
    INVARIANT(std::ranges::equal(reread(loadPlan(path)), *plan, {}, &PlanRow::cells, &PlanRow::cells));
    return true;
}

bool checkBackup(const QByteArray &bytes)
{
    const QString path = fileHolding(bytes);
    const Result<Backup> backup = loadBackup(path);
    if (!accepted(backup))
        return false;
    const Identity &identity = backup->identity;
    INVARIANT(identity.model && backup->settings.model() == identity.model);
    INVARIANT(!identity.factoryNetwork || identity.factoryNetwork->mac.size() == 6);
    INVARIANT(backup->eeprom.isEmpty() || backup->eeprom.size() == 8);
    for (const QByteArray &file : backup->eeprom)
        INVARIANT(file.isEmpty() || file.size() == 1024);

    INVARIANT(saveBackup(path, *backup));
    const Backup again = reread(loadBackup(path));
    INVARIANT(again.time == backup->time && again.target == backup->target && again.reason == backup->reason);
    INVARIANT(again.eeprom == backup->eeprom && again.writeProtection == backup->writeProtection);
    INVARIANT(again.identity.isSameModule(identity));
    INVARIANT(identityRows({}, again.identity) == identityRows({}, identity));
    INVARIANT(reread(compareSettings(again.settings, backup->settings)).empty());
    for (const PointSpec &point : identity.model->points) {
        const Value &value = backup->settings[point].value;
        INVARIANT(again.settings[point].value == value);
        INVARIANT(value == Value() || point.kind == Kind::Setting || point.kind == Kind::Expert);
        INVARIANT(value == Value() || !displayText(point, value, point.unit).isEmpty());
    }
    return true;
}

bool checkWorkspace(const QByteArray &bytes)
{
    const QString path = fileHolding(bytes);
    const Result<WorkspaceData> data = loadWorkspace(path);
    if (!accepted(data))
        return false;
    for (const ModuleConfig &module : data->modules) {
        INVARIANT(data->find(module.name) == &module);
        INVARIANT(module.intervalMs >= 10 && module.connection.timeoutMs > 0);
        INVARIANT(module.connection.serial.check() && module.connection.serial.wireTimeMs(1) > 0);
        if (!module.model)
            continue;
        INVARIANT(module.connection.target.isSerial() == (module.model->protocol == Protocol::FxLink));
        for (const PointSpec &point : module.model->points) {
            INVARIANT(module.title(point).startsWith(point.name));
            INVARIANT(!module.show(point, {.value = 21.0, .quality = Quality::Good}).text.isEmpty());
        }
    }
    for (const AlarmRule &rule : data->alarms) {
        INVARIANT(data->find(rule.module) && rule.hysteresis >= 0 && rule.delaySeconds >= 0);
        INVARIANT(alarmText(rule, rule.point, true, "1").contains(rule.conditionText()));
    }
    INVARIANT(saveWorkspace(path, *data));
    INVARIANT(reread(loadWorkspace(path)) == *data);
    return true;
}

QByteArray sampleBytes(const QString &name)
{
    return reread(readFile(DAM_TESTS_DIR "/samples/" + name, 1));
}

QByteArrayList fromHex(QByteArrayList seeds)
{
    std::ranges::transform(seeds, seeds.begin(), QByteArray::fromHex);
    return seeds;
}

QByteArrayList planSeeds()
{
    const QByteArray plain = sampleBytes("plan.csv");
    const QString text = QString::fromUtf8(plain);
    return {plain, text.toLatin1(),
            QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(text),
            "Hall 2\r\n网关;Notes;Mask;IP;Model;Name\r\n-;\"a;\"\"b\";;10.0.0.9/24;e3013;'=Pump"};
}

QByteArrayList backupSeeds()
{
    return {sampleBytes("backup-v1.json"),
            R"({"format": "dam-workbench-backup", "version": 1, "time": "2026-12-31T23:30:00.200-05:00",
                "identity": {"model": "E3070D", "mac": "02:DA:00:00:00:04", "inferred": true},
                "settings": {"counter0.filter_enabled": true, "alarm.limit0": 70000, "alarm.mode": null}})",
            R"({"format": "dam-workbench-backup", "version": 1, "target": "10.0.0.5", "reason": "restore",
                "identity": {"model": "E3025", "version_string": "DAM-E3025 V6.20", "byte_order": "swapped"},
                "settings": {"relay1.safe": "on", "relay2.power_on": false, "watchdog.enabled": 0},
                "eeprom": [[], [], [], [], [], [], [], []]})"};
}

QByteArrayList workspaceSeeds()
{
    return {sampleBytes("workspace-v1.json"), sampleBytes("workspace-v1-handover.json"),
            R"({"format": "dam-workbench-workspace", "version": 1, "modules": [
                {"name": "A", "target": "line-1", "unit_id": 2, "model": "E3070D", "simulated": true,
                 "channels": {"counter0": {"scale": 2}}},
                {"name": "B", "target": "COM3@1", "serial": {"baud": 9600}}],
                "trend": {"span_ms": 5000, "traces": [{"module": "a", "point": "do0", "colour": 2}]},
                "alarms": [{"module": "B", "when": "offline", "delay_s": 5},
                {"module": "A", "point": "counter0.value", "when": "high", "limit": 9, "hysteresis": 1}]})"};
}

// A model that is accepted can be read whole, and under any assumption.
bool checkModel(const QByteArray &bytes)
{
    const Result<ModelFile> file = readModelFile(fileHolding(bytes));
    const auto built = file.and_then([](const ModelFile &read) { return buildModel(read); });
    if (!accepted(built))
        return false;
    const ModelSpec &model = **built;
    INVARIANT(std::ssize(model.points) == model.indexByName.size());
    Image image;
    for (const Span &span : planReads(model, model.select(&PointSpec::isReadable))) {
        INVARIANT(span.count <= 125);
        for (int i = 0; i < span.count; ++i)
            image[span.first + i] = quint16(bytes.size());
    }
    for (const PointSpec *point : model.select(&PointSpec::isReadable))
        INVARIANT(decode(model, *point, image, 0).raw &&
                  isPrintable(point->label + point->unit + point->help));
    Assumptions others;
    for (const Guess guess : guessesAbout(model))
        others[guess] = specOf(guess).values.last();
    const auto reading = buildModel(*file, others);
    INVARIANT(reading && (*reading)->indexByName == model.indexByName);
    return true;
}

QByteArrayList modelSeeds()
{
    QByteArrayList seeds;
    for (const char *folder : {DAM_TESTS_DIR "/../resources/models", DAM_TESTS_DIR "/samples/models-v1"}) {
        for (const QFileInfo &file : QDir(folder).entryInfoList(QDir::Files, QDir::Name))
            seeds << reread(readFile(file.filePath(), 1));
    }
    return seeds;
}

} // namespace

const std::vector<ParserCheck> &parserChecks()
{
    static const QByteArrayList fxFrames{"\00200FF05ABCDE\003A3", "\0051AFFWR0M000001\0021AFF00FF\003\r\n",
                                         "\00603FF\r\n", "\0251FFF06"};
    static const std::vector<ParserCheck> checks{
        {"fx_reply", checkFxReply, fxFrames},
        {"modbus_reply", checkModbusReply,
         fromHex({"09 14 07 06 0001 0020 0004  14 0A 09 06 4441 4D2D 4533 3034",
                  "0B 15 09 06 0001 0000 0001 C0A8  15 09 06 0001 0000 0001 C0A8",
                  "05 01 0000 000A  01 02 A501", "05 04 0100 0004  04 08 1234 0000 FFFF 0000",
                  "05 05 0001 FF00  05 0001 FF00", "0A 10 0040 0002 04 000A 0000  10 0040 0002"})},
        {"frame_text", checkFrameText,
         fxFrames + fromHex({"0001 0000 0006 01 03 0040 0002", "0001 0000 0008 01 0F 0000 0005 01 15",
                             "0001 0000 0007 01 14 04 03 06 4441", "0001 0000 0003 01 83 02"})},
        {"version_string",
         checkVersionString,
         {"DAM-E3046 V6.20 2006.09.01 ID:DAME123456", "DAM-E3070DV6.202006.09.01ID : A-1\xFF\xFF"}},
        {"network_block", checkNetworkBlock,
         fromHex({"C0A80250 C0A80201 FFFFFF00 02DA00000001 01F6 0050",
                  "0A000005 FF000000 00000000 02DA00000002 F601 5000"})},
        {"target",
         checkTarget,
         {"10.0.0.5:1502", "010.0.0.5", "Line-1.example:502", "/dev/ttyUSB0@3", "COM3@255"}},
        {"ranges",
         checkRanges,
         {"10.0.0.0/24", "10.0.0.5-20", "10.0.0.250 - 10.0.1.20\n10.0.1.7", "255.255.255.254/31"}},
        {"stations", checkStations, {"0-31", "3", "1, 4,8-11,255"}},
        {"value", checkValue, {"On", "2.4", "65535", "0x21", "1.5e3", "1.2.A", "pt100:-200..600"}},
        {"raw_request",
         checkRawRequest,
         {"03 0040 0002", "0x14,0x07:06000100200004", "WR0M000001", "BW0M0006011"}},
        {"csv", checkCsv, planSeeds() << "\xCB\xAE\xB1\xC3,=1\t\"a\nb\""},
        {"plan", checkPlan, planSeeds()},
        {"model", checkModel, modelSeeds()},
        {"backup", checkBackup, backupSeeds()},
        {"workspace", checkWorkspace, workspaceSeeds()}};
    return checks;
}

} // namespace dam::test
