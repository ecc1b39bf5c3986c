#include "core/workspace/alarm_file.h"

#include "core/recording/description_json.h"

namespace dam {
namespace {

constexpr int mostKeptAlarms = 200'000;

FileFormat alarmsFormat()
{
    return {"dam-workbench-alarms", 1, 64};
}

} // namespace

KeptAlarms afterRenames(KeptAlarms kept, const QList<ModuleConfig> &modules)
{
    const auto targetOf = [](const ModuleConfig &module) { return module.connection.target.toString(); };
    for (const QString &name : kept.keys()) {
        const QString target = kept[name].target;
        if (std::ranges::count(modules, name, &ModuleConfig::name) > 0 ||
            std::ranges::count(modules, target, targetOf) != 1)
            continue;
        if (const QString &now = std::ranges::find(modules, target, targetOf)->name; !kept.contains(now))
            kept.insert(now, kept.take(name));
    }
    return kept;
}

Result<KeptAlarms> loadAlarmStates(const QString &path)
{
    if (!QFile::exists(path))
        return {};
    return readJsonFile(path, alarmsFormat()).and_then([&](const QJsonObject &json) {
        const JsonPlace root(path, json);
        KeptAlarms all;
        for (const JsonPlace &place : root["alarms"].items(mostKeptAlarms)) {
            AlarmRule rule = readAlarm(place);
            rule.waits = true; // so that it is saved again, if its module has not come by then
            KeptModule &module = all[place["module"].text()];
            module.target = place["target"].text("");
            module.alarms.append({rule,
                                  {.isActive = place["active"].flag(false),
                                   .needsAcknowledging = place["unacknowledged"].flag(false),
                                   .wasInside = place["was_inside"].flag(false),
                                   .raisedAt = place["raised"].exists() ? place["raised"].time() : 0,
                                   .chatters = place["chatters"].flag(false)}});
        }
        return root.result().map([&] { return all; });
    });
}

Result<> saveAlarmStates(const QString &path, const KeptAlarms &alarms)
{
    QJsonArray all;
    for (const auto &[module, kept] : alarms.asKeyValueRange()) {
        for (const auto &[rule, state, isImplied] : kept.alarms) {
            if (state.raisedAt == 0 && !(rule.waits && state.wasInside))
                continue;
            all << withoutBlanks({{"module", module},
                                  {"target", kept.target},
                                  {"point", rule.point},
                                  {"when", AlarmRule::kindKeys()[rule.kind]},
                                  {"limit", rule.limit},
                                  {"active", state.isActive},
                                  {"unacknowledged", state.needsAcknowledging},
                                  {"was_inside", state.wasInside},
                                  {"raised", state.raisedAt ? isoTime(state.raisedAt) : QString()},
                                  {"chatters", state.chatters}});
        }
    }
    return writeJsonFile(path, alarmsFormat(), {{"alarms", all}});
}

} // namespace dam
