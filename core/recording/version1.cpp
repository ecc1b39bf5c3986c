#include "core/recording/version1.h"

#include "core/families/point_names.h"

namespace dam {
namespace {

struct OldModule {
    ModuleDescription description;
    qint64 since = 0;
};
using OldModules = std::map<int, OldModule>;

OldModules readModules(const RecordingFile &file)
{
    OldModules modules;
    QSqlQuery row = file.run(
        "SELECT id, name, target, model, firmware, serial, mac, simulated, interval_ms FROM modules");
    const auto text = [&](int column) { return row.value(column).toString(); };
    const auto flag = [&](int column) { return row.value(column).toBool(); };
    while (file.next(row))
        modules[row.value(0).toInt()].description = {
            text(1), text(2), text(3), text(4), text(5), text(6), flag(7), std::max(1, row.value(8).toInt())};
    row = file.run("SELECT module, name, label, unit, decimals, gain, offset, corrected, digital, text, "
                   "incidental FROM points ORDER BY module, place");
    while (file.next(row)) {
        if (const auto module = modules.find(row.value(0).toInt()); module != modules.end())
            module->second.description.points.append(
                {text(1), text(2), text(3), std::clamp(row.value(4).toInt(), 0, 9), row.value(5).toDouble(),
                 row.value(6).toDouble(), flag(7), flag(8), flag(9), flag(10)});
    }
    return modules;
}

QMultiHash<QString, int> idsByName(const OldModules &modules)
{
    QMultiHash<QString, int> ids;
    for (const auto &[id, module] : modules)
        ids.insert(module.description.name, id);
    return ids;
}

// One that never answered left only its alarms, or the mark of its outage.
void addSilentModules(const RecordingFile &file, OldModules &modules)
{
    QMultiHash<QString, int> ids = idsByName(modules);
    QSqlQuery row = file.run("SELECT module, 0 FROM alarms UNION ALL SELECT module, min(time) FROM marks "
                             "WHERE kind = 'outage' GROUP BY module");
    while (file.next(row)) {
        const QString name = row.value(0).toString();
        if (name.isEmpty() || ids.contains(name))
            continue;
        const int id = modules.empty() ? 1 : modules.rbegin()->first + 1;
        modules[id] = {{.name = name, .intervalMs = 1000},
                       std::clamp(row.value(1).toLongLong(), allTime.from, allTime.to)};
        ids.insert(name, id);
    }
}

// A rename began a new module and moved the rules to it. They hold for the same device's older names too.
void addAlarms(const RecordingFile &file, OldModules &modules)
{
    const auto deviceOf = [](const ModuleDescription &module) {
        return module.target.isEmpty() ? module.name
                                       : module.target + '\n' + module.model + '\n' + module.mac;
    };
    QMultiHash<QString, AlarmRule> byName;
    QSqlQuery row =
        file.run("SELECT module, point, kind, value, hysteresis, delay_s FROM alarms ORDER BY rowid DESC");
    while (file.next(row)) {
        if (const qsizetype kind = AlarmRule::kindKeys().indexOf(row.value(2).toString()); kind >= 0)
            byName.insert(row.value(0).toString(), {{},
                                                    row.value(1).toString(),
                                                    AlarmRule::Kind(kind),
                                                    row.value(3).toDouble(),
                                                    row.value(4).toDouble(),
                                                    row.value(5).toDouble()});
    }
    QHash<QString, QList<AlarmRule>> byDevice;
    for (auto &[id, module] : modules) {
        module.description.alarms = byName.values(module.description.name) + byName.values({});
        if (byName.contains(module.description.name))
            byDevice[deviceOf(module.description)] = module.description.alarms;
    }
    for (auto &[id, module] : modules) {
        if (!byName.contains(module.description.name))
            module.description.alarms =
                byDevice.value(deviceOf(module.description), module.description.alarms);
    }
}

Description withCounts(ModuleDescription description)
{
    for (RecordedPoint &point : description.points) {
        const bool seemsFrequency = point.unit == "Hz" || point.unit.endsWith("/s");
        const QString mode =
            description.settings.value(modeNameOf(point.name), seemsFrequency ? "frequency" : "count");
        if (namesCount(point.name) && mode == "count")
            point.counting = Counting{.overflow = overflowNameOf(point.name)};
    }
    return std::make_shared<ModuleDescription>(description);
}

// "range = pt100:0..100", "assume pt100-top=850 (set)" or "assume nothing". What comes with a module's first
// poll holds from its start.
RecordedModule withSettings(const RecordingFile &file, int id, OldModule old, const QList<Mark> &settings)
{
    RecordedModule module{id, {{old.since, withCounts(old.description)}}};
    if (old.description.points.isEmpty() || settings.isEmpty())
        return module;
    const qint64 firstPoll = file.value("SELECT min(time) FROM " + module.table()).toLongLong();
    for (const Mark &mark : settings) {
        if (mark.text.startsWith("assume "))
            old.description.assumptions =
                mark.text == "assume nothing" ? QString() : mark.text.section(' ', 1);
        else
            old.description.settings[mark.text.section(" = ", 0, 0)] = mark.text.section(" = ", 1);
        const Description now = withCounts(old.description);
        if (mark.time <= std::max(firstPoll, module.periods.last().since))
            module.periods.last().description = now;
        else if (*now != module.latest() && allTime.contains(mark.time))
            module.periods.append({mark.time, now});
    }
    return module;
}

} // namespace

QList<RecordedModule> modulesOfVersion1(const RecordingFile &file)
{
    OldModules old = readModules(file);
    addSilentModules(file, old);
    addAlarms(file, old);
    QHash<QString, QList<Mark>> settings;
    QSqlQuery row =
        file.run("SELECT time, module, text FROM marks WHERE kind = 'setting' ORDER BY time, rowid");
    while (file.next(row))
        settings[row.value(1).toString()].append(
            {row.value(0).toLongLong(), {}, {}, row.value(2).toString()});
    QList<RecordedModule> modules;
    for (const auto &[id, module] : old)
        modules << withSettings(file, id, module, settings.value(module.description.name));
    return modules;
}

} // namespace dam
