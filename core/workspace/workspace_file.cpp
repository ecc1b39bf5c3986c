#include "core/workspace/workspace_file.h"

#include "core/base/json_file.h"
#include "core/families/catalog.h"
#include "core/recording/description_json.h"
#include "core/workspace/recorded_points.h"

#include <cmath>

namespace dam {
namespace {

FileFormat workspaceFormat()
{
    return {"dam-workbench-workspace", 1, 64};
}

// A pasted name may hold no-break spaces or separate accents, which nobody can tell or type.
QString typedForm(const QString &name)
{
    return name.simplified().normalized(QString::NormalizationForm_C).toCaseFolded();
}

SerialSettings readSerial(const JsonPlace &place)
{
    SerialSettings serial;
    serial.baud = place["baud"].integer(1, 1'000'000, serial.baud);
    serial.framing = place["framing"].text(serial.framing).toUpper();
    serial.format = place["format"].integer(1, 4, serial.format);
    serial.sum = place["sum"].flag(serial.sum);
    serial.wordWrite = place["word_write"].flag(serial.wordWrite);
    serial.pauseMs = place["pause_ms"].integer(0, SerialSettings::longestPauseMs, serial.pauseMs);
    serial.waitDigit = place["wait_digit"].integer(0, SerialSettings::highestWaitDigit, serial.waitDigit);
    serial.rts = place["rts"].flag(serial.rts);
    serial.dtr = place["dtr"].flag(serial.dtr);
    place.take(serial.check());
    return serial;
}

QJsonObject serialJson(const SerialSettings &serial)
{
    QJsonObject json{{"baud", serial.baud},
                     {"framing", serial.framing},
                     {"format", serial.format},
                     {"sum", serial.sum},
                     {"word_write", serial.wordWrite}};
    if (serial.pauseMs != SerialSettings().pauseMs)
        json["pause_ms"] = serial.pauseMs;
    if (serial.waitDigit != SerialSettings().waitDigit)
        json["wait_digit"] = serial.waitDigit;
    if (!serial.rts)
        json["rts"] = false;
    if (!serial.dtr)
        json["dtr"] = false;
    return json;
}

double readFactor(const JsonPlace &place)
{
    const double factor = place.number(1);
    if (factor <= 0 || !std::isfinite(1 / factor))
        place.reject(QObject::tr("It must be above zero."));
    return factor > 0 ? factor : 1;
}

ChannelConfig readChannel(const JsonPlace &place)
{
    CountScale scale{readFactor(place["scale"]), place["unit"].text(""),
                     TimeBase(place["rate_per"].oneOf(timeBaseKeys()))};
    if (place["pulses_per_unit"].exists())
        scale.setPulsesPerUnit(readFactor(place["pulses_per_unit"]));
    return {place["label"].text(""), scale, readCorrection(place["correction"]),
            readCalibrationRecord(place["calibration"])};
}

void readWork(const JsonPlace &place, ModuleConfig *module)
{
    for (const QString &name : place["prepared"].keys()) {
        const JsonPlace setting = place["prepared"][name];
        const QString text = module->prepared[name.toLower()] = setting.value().toVariant().toString();
        const PointSpec *point = module->model ? module->model->find(name.toLower()) : nullptr;
        // The user's own model file may have changed since.
        if (module->model && module->model->file.isEmpty() && (!point || point->kind != Kind::Setting))
            setting.reject(QObject::tr("A %1 has no such setting.").arg(module->model->name));
        else if (text.isEmpty())
            setting.reject(QObject::tr("It is missing."));
    }
    for (const QString &stem : place["loop_check"].keys()) {
        if (const CheckResult result = readCheckResult(place["loop_check"][stem]); result != CheckResult())
            module->checks[stem.toLower()] = result;
    }
    module->calibrationForm = readCalibrationForm(place["calibration_form"]);
}

ModuleConfig readModule(const JsonPlace &place)
{
    ModuleConfig module;
    Connection &connection = module.connection;
    module.name = place["name"].text().trimmed();
    connection.target = place["target"].take(parseTarget(place["target"].text()));
    connection.timeoutMs = place["timeout_ms"].integer(1, longestTimeoutMs, connection.timeoutMs);
    // What has no effect is not saved, and so not kept: a workspace must equal itself after a save.
    const int unitId = place["unit_id"].integer(0, 255, connection.unit);
    const SerialSettings serial = readSerial(place["serial"]);
    if (connection.target.isSerial())
        connection.serial = serial;
    else
        connection.unit = unitId;
    for (const QString &name : place["assume"].keys())
        place["assume"][name].take(
            connection.assume.set(name, place["assume"][name].value().toVariant().toString()));
    const QString model = place["model"].text("").trimmed();
    module.model = assuming(findModel(model).value_or(nullptr), connection.assume);
    if (!module.model)
        module.missingModel = model;
    if (module.model)
        place["model"].take(checkReachable(*module.model, connection.target));
    module.modelConfirmed = place["model_confirmed"].flag(false);
    module.mac = place["mac"].text("");
    module.demo = place["simulated"].flag(false) && module.model;
    module.disconnected = place["disconnected"].flag(false);
    module.intervalMs =
        place["interval_ms"].integer(shortestIntervalMs, longestIntervalMs, module.intervalMs);
    const qsizetype unit = temperatureKeys().indexOf(place["temperature_unit"].text("C"));
    if (unit < 0)
        place["temperature_unit"].reject(QObject::tr("It must be C, F or K."));
    module.temperatureUnit = TemperatureUnit(std::max<qsizetype>(unit, 0));
    for (const QString &stem : place["channels"].keys()) {
        if (const ChannelConfig channel = readChannel(place["channels"][stem]); channel != ChannelConfig())
            module.channels[stem.toLower()] = channel;
    }
    module.group = place["group"].text("").trimmed();
    readWork(place, &module);
    return module;
}

// A rule that could never apply is worse than a refusal. Gives the module's name as the workspace spells it.
QString checkedModule(const JsonPlace &place, const WorkspaceData &data, bool hasPoint)
{
    const ModuleConfig *module = data.find(place["module"].text());
    const QString point = place["point"].text("").toLower();
    if (!module)
        place["module"].reject(QObject::tr("No module has that name."));
    else if (hasPoint && module->model && namesFor(*module->model, point) != QStringList{point})
        place["point"].reject(QObject::tr("A %1 has no such point.").arg(module->model->name));
    return module ? module->name : QString();
}

QJsonObject channelJson(const ChannelConfig &channel)
{
    const CountScale &scale = channel.scale;
    return withoutBlanks(
        {{"label", channel.label},
         {"scale", scale.isSet() ? scale.perCount : QJsonValue()},
         {"unit", scale.unit},
         {"pulses_per_unit", scale.pulsesPerUnit > 0 ? scale.pulsesPerUnit : QJsonValue()},
         {"rate_per", scale.timeBase == TimeBase::Second ? QString() : timeBaseKeys()[int(scale.timeBase)]},
         {"correction", correctionJson(channel.correction)},
         {"calibration", calibrationJson(channel.calibration)}});
}

void addWork(const ModuleConfig &module, QJsonObject *json)
{
    QJsonObject prepared;
    for (const auto &[name, text] : module.prepared.asKeyValueRange())
        prepared[name] = text;
    QJsonObject checks;
    for (const auto &[stem, result] : module.checks.asKeyValueRange()) {
        if (result != CheckResult())
            checks[stem] = checkResultJson(result);
    }
    (*json)["prepared"] = prepared;
    (*json)["loop_check"] = checks;
    (*json)["calibration_form"] = calibrationFormJson(module.calibrationForm);
}

QJsonObject moduleJson(const ModuleConfig &module)
{
    const Connection &connection = module.connection;
    QJsonObject json{{"name", module.name},
                     {"target", connection.target.toString()},
                     {"timeout_ms", connection.timeoutMs},
                     {"interval_ms", module.intervalMs}};
    if (connection.target.isSerial())
        json["serial"] = serialJson(connection.serial);
    else
        json["unit_id"] = connection.unit;
    if (module.model || !module.missingModel.isEmpty())
        json["model"] = module.model ? module.model->name : module.missingModel;
    QJsonObject assume;
    for (const auto &[guess, value] : connection.assume.asKeyValueRange())
        assume[specOf(guess).name] = value;
    json["assume"] = assume;
    json["model_confirmed"] = module.modelConfirmed;
    json["mac"] = module.mac;
    json["disconnected"] = module.disconnected;
    json["simulated"] = module.demo;
    json["group"] = module.group;
    if (module.temperatureUnit != TemperatureUnit::Celsius)
        json["temperature_unit"] = temperatureKeys()[int(module.temperatureUnit)];
    QJsonObject channels;
    for (const auto &[stem, channel] : module.channels.asKeyValueRange()) {
        if (channel != ChannelConfig())
            channels[stem] = channelJson(channel);
    }
    json["channels"] = channels;
    addWork(module, &json);
    return withoutBlanks(json);
}

} // namespace

const ModuleConfig *WorkspaceData::find(const QString &name) const
{
    const QString wanted = typedForm(name);
    const auto found = std::ranges::find_if(
        modules, [&](const ModuleConfig &module) { return typedForm(module.name) == wanted; });
    return found == modules.end() ? nullptr : &*found;
}

Result<> WorkspaceData::checkNew(const ModuleConfig &module) const
{
    if (modules.size() >= mostModules)
        return fail(Cause::BadInput, QObject::tr("A workspace holds %1 modules at most.").arg(mostModules));
    if (module.name.isEmpty())
        return fail(Cause::BadInput, QObject::tr("A module needs a name."));
    if (find(module.name))
        return fail(Cause::BadInput,
                    QObject::tr("Another module is called \"%1\" already.").arg(module.name));
    const Connection &connection = module.connection;
    for (const ModuleConfig &other : modules) {
        if (!module.demo && !other.demo && other.connection.target.isSameAs(connection.target) &&
            (connection.target.isSerial() || other.connection.unit == connection.unit))
            return fail(Cause::BadInput, QObject::tr("%1 is in the workspace already, as \"%2\".")
                                             .arg(connection.target.toString(), other.name));
    }
    return {};
}

QStringList WorkspaceData::addressWarning(const Target &target, const QString &name) const
{
    const ModuleConfig *own = find(name);
    for (const ModuleConfig &other : modules) {
        if (&other != own && other.connection.target == target && !(own && own->connection.target == target))
            return {
                QObject::tr(
                    "%1 is the address of \"%2\" in the workspace. If that module is only switched off, the "
                    "two will share it.")
                    .arg(target.host, other.name)};
    }
    return {};
}

Result<> WorkspaceData::move(const QString &name, const Target &target)
{
    const qsizetype place = find(name) - modules.constData();
    WorkspaceData others = *this;
    ModuleConfig moved = others.modules.takeAt(place);
    const QString before = moved.name;
    if (!others.find(moved.nameAt(target)))
        moved.name = moved.nameAt(target);
    moved.connection.target = target;
    return others.checkNew(moved).map([&] {
        modules[place] = moved;
        for (TraceConfig &trace : traces)
            trace.module = trace.module == before ? moved.name : trace.module;
        for (AlarmRule &rule : alarms)
            rule.module = rule.module == before ? moved.name : rule.module;
        for (Band &band : soak.bands)
            band.of.module = band.of.module == before ? moved.name : band.of.module;
    });
}

Result<WorkspaceData> loadWorkspace(const QString &path)
{
    const Result<QJsonObject> json = readJsonFile(path, workspaceFormat());
    if (!json)
        return fail(json.error());
    const JsonPlace root(path, *json);
    if (!root["modules"].exists())
        root["modules"].reject(QObject::tr("It is missing."));
    WorkspaceData data;
    for (const JsonPlace &place : root["modules"].items()) {
        const ModuleConfig module = readModule(place);
        place.take(data.checkNew(module));
        for (const ModuleConfig &other : std::as_const(data.modules)) {
            if (other.connection.serial != module.connection.serial && module.connection.target.isSerial() &&
                other.connection.target.sharesLinkWith(module.connection.target))
                place["serial"].reject(
                    QObject::tr("\"%1\" is on the same bus with other settings.").arg(other.name));
        }
        if (!root.result())
            break;
        data.modules << module;
    }
    for (const JsonPlace &place : root["trend"]["traces"].items()) {
        const ModuleConfig *module = data.find(place["module"].text());
        data.traces.append({module ? module->name : place["module"].text(), place["point"].text().toLower(),
                            place["colour"].integer(-1, 999, -1), place["hidden"].flag(false)});
    }
    data.trendSpanMs = root["trend"]["span_ms"].integer(100, 2'000'000'000, data.trendSpanMs);
    for (const JsonPlace &place : root["alarms"].items()) {
        AlarmRule &rule = data.alarms.emplace_back(readAlarm(place));
        rule.waits = place["waits"].flag(false);
        rule.sounds = place["sound"].flag(false);
        rule.program = place["program"].text("");
        rule.module = checkedModule(place, data, rule.kind != AlarmRule::Offline);
    }
    const JsonPlace handover = root["handover"];
    data.handover = {handover["project"].text(""), handover["person"].text(""),
                     handover["instrument"].text("")};

    data.soak = readSoak(root["soak"]);
    const QList<JsonPlace> bands = root["soak"]["bands"].items();
    for (qsizetype i = 0; i < data.soak.bands.size(); ++i)
        data.soak.bands[i].of.module = checkedModule(bands[i], data, true);
    if (!data.soak.isSet())
        data.soak = {};
    return root.result().map([&] { return data; });
}

Result<> saveWorkspace(const QString &path, const WorkspaceData &data)
{
    QJsonArray modules;
    for (const ModuleConfig &module : data.modules)
        modules << moduleJson(module);
    QJsonArray traces;
    for (const TraceConfig &trace : data.traces)
        traces << QJsonObject{{"module", trace.module},
                              {"point", trace.point},
                              {"colour", trace.colour},
                              {"hidden", trace.hidden}};
    QJsonArray alarms;
    for (const AlarmRule &rule : data.alarms) {
        QJsonObject json = alarmJson(rule);
        const QJsonObject more =
            withoutBlanks({{"waits", rule.waits}, {"sound", rule.sounds}, {"program", rule.program}});
        for (const QString &key : more.keys())
            json[key] = more[key];
        json["module"] = rule.module;
        alarms << json;
    }
    QJsonObject root{{"modules", modules},
                     {"trend", QJsonObject{{"traces", traces}, {"span_ms", data.trendSpanMs}}},
                     {"alarms", alarms}};
    if (data.soak.isSet())
        root["soak"] = soakJson(data.soak);
    if (const Handover &handover = data.handover; handover != Handover())
        root["handover"] = withoutBlanks({{"project", handover.project},
                                          {"person", handover.person},
                                          {"instrument", handover.instrument}});
    return writeJsonFile(path, workspaceFormat(), root);
}

} // namespace dam
