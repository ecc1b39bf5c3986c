#include "app/cli/console.h"
#include "app/cli/module.h"
#include "core/service/backup_file.h"

#include <QJsonObject>

namespace dam::cli {
namespace {

Task<int> runBackup(Arguments arguments)
{
    const ModuleConfig module = resolveModule(arguments);
    const Device device = co_await openDevice(arguments, module);
    const std::function<void(double)> progress = [](double part) {
        showProgress(QString("Reading: %1%").arg(int(part * 100)));
    };
    const Result<Backup> read = co_await takeBackup(device, progress);
    const Backup backup = must(read, module.name);
    const QString path = arguments.text("FILE");
    must(saveBackup(path, backup));
    const auto files = backup.eeprom.size() - backup.eeprom.count(QByteArray());
    if (files < eepromFileCount && !device.target.isSerial())
        complain(QString("warning: %1: only %2 of its 8 EEPROM files could be read.")
                     .arg(module.name, QString::number(files)));
    if (arguments.json())
        printJson(QJsonObject{{"target", backup.target},
                              {"model", device.model().name},
                              {"file", path},
                              {"eeprom_files", files}});
    else
        print(QString("Saved %1 in %2.").arg(device.identity.describe(), path));
    co_return Done;
}

} // namespace

Command backupCommand()
{
    return {"backup",
            "Save a module's identity, settings and EEPROM as JSON",
            {targetParameter, {"FILE", Parameter::Required, "The file to write"}},
            "  damctl backup 10.0.0.5 pump.json",
            runBackup};
}

} // namespace dam::cli
