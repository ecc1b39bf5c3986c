#include "app/cli/command_engine.h"
#include "app/cli/console.h"
#include "app/cli/json.h"
#include "app/cli/module.h"
#include "core/model/text.h"
#include "core/service/backup_file.h"
#include "core/service/restore.h"

#include <QFile>

namespace dam::cli {
namespace {

bool namesFile(const QString &text)
{
    return QFile::exists(text) || text.endsWith(".json", Qt::CaseInsensitive) ||
           (text.contains('/') && !text.contains('@'));
}

Task<Snapshot> settingsAt(Arguments arguments, ModuleConfig module)
{
    OneModule one(arguments, module);
    const Identity identity = co_await one.open();
    const Points points =
        identity.model->select([](const PointSpec &point) { return point.kind == Kind::Setting; });
    co_return co_await one.runReadOnly(readSettings, points);
}

Task<int> runDiff(Arguments arguments)
{
    const ModuleConfig module = resolveModule(arguments);
    const QString other = arguments.text("FILE");
    Snapshot there;
    if (namesFile(other)) {
        there = must(loadBackup(other)).settings;
    } else {
        const ModuleConfig second = resolveModule(arguments, other);
        there = co_await settingsAt(arguments, second);
    }
    const Snapshot here = co_await settingsAt(arguments, module);
    const std::vector<Difference> differences = must(compareSettings(here, there), module.name);

    QJsonObject json;
    QList<QStringList> rows{{"SETTING", module.name, other}};
    for (const auto &[point, ours, theirs] : differences) {
        const auto text = [setting = point](const Value &value) {
            return value == Value() ? "unknown" : valueText(*setting, value);
        };
        json[point->name] = QJsonObject{{"value", valueJson(ours)}, {"other", valueJson(theirs)}};
        rows.append({point->name, text(ours), text(theirs)});
    }
    if (arguments.json())
        printJson(QJsonObject{
            {"target", module.connection.target.toString()}, {"other", other}, {"differences", json}});
    else if (differences.empty())
        print("No setting differs.");
    else
        printTable(rows);
    co_return differences.empty() ? Done : Stopped;
}

} // namespace

Command diffCommand()
{
    return {"diff",
            "List the settings that differ from a backup, or from a second module",
            {targetParameter, {"FILE", Parameter::Required, "A backup, or a second target"}},
            "  damctl diff 10.0.0.5 pump.json\n  damctl diff 10.0.0.5 10.0.0.6",
            runDiff};
}

} // namespace dam::cli
