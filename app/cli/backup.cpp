#include "app/cli/command_engine.h"
#include "app/cli/console.h"
#include "app/cli/module.h"
#include "core/device/read.h"
#include "core/model/point_text.h"
#include "core/service/backup/backup_file.h"

#include <QJsonArray>
#include <QJsonObject>

namespace dam::cli {
namespace {

Task<int> runBackup(Arguments arguments)
{
    const ModuleConfig module = resolveModule(arguments);
    OneModule one(arguments, module);
    const std::function<void(double)> progress = callbackHere(one.engine().context(), [](double part) {
        showProgress(QString("Reading: %1%").arg(int(part * 100)));
    });
    const Backup backup = co_await one.runReadOnly(takeBackup, progress);
    const QString path = arguments.text("FILE");
    must(saveBackup(path, backup));
    const auto files = backup.eeprom.size() - backup.eeprom.count(QByteArray());
    if (files < eepromFileCount && backup.identity.model->eeprom)
        complain(QString("warning: %1: only %2 of its 8 EEPROM files could be read.")
                     .arg(module.name, QString::number(files)));
    const Points refused = backup.identity.model->select([&](const PointSpec &point) {
        return point.kind == Kind::Setting && !isOptional(point) && !backup.settings[point].raw;
    });
    QJsonArray missing;
    std::ranges::transform(refused, std::back_inserter(missing), &PointSpec::name);
    if (!refused.empty())
        complain(QString("warning: %1: it refuses these settings, so the backup lacks them: %2.")
                     .arg(module.name, pointList(refused)));
    if (arguments.json())
        printJson(QJsonObject{{"target", backup.target},
                              {"model", backup.identity.model->name},
                              {"file", path},
                              {"eeprom_files", files},
                              {"missing", missing}});
    else
        print(QString("Saved %1 in %2.").arg(backup.identity.describe(), path));
    co_return Done;
}

} // namespace

Command backupCommand()
{
    return {"backup",
            "Save a module's identity, settings and EEPROM as JSON",
            {targetParameter, {"FILE", Parameter::Required, "The file to write"}},
            runBackup};
}

} // namespace dam::cli
