#pragma once

#include "core/service/backup/backup_file.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"

#include <QtEndian>

// Modules that move between loopback addresses.
namespace dam::test {

// In a /24 of this process's own, so that tests which run at once never meet.
inline QString hostAt(int last)
{
    const qint64 id = QCoreApplication::applicationPid();
    return QString("127.%1.%2.%3").arg(1 + id / 256 % 254).arg(id % 256).arg(last);
}

inline quint32 ipAt(int last)
{
    return QHostAddress(hostAt(last)).toIPv4Address();
}

// It listens at hostAt(last). Its factory address is hostAt(80), so nothing leads off loopback.
inline std::unique_ptr<sim::EthernetModule>
startAt(int last, const QString &model, const QString &switches = {}, int serial = 1, quint16 port = 0)
{
    auto module = sim::makeEthernetModule(modelNamed(model).name, serial, quirksOf(switches));
    module->clock().freeze();
    QByteArray factory(8, 0);
    qToBigEndian(ipAt(80), factory.data());
    qToBigEndian(ipAt(1), factory.data() + 4);
    if (!quirksOf(switches).versionAtZero)
        module->setEeprom(0, 0, factory);
    if (!module->listen(QHostAddress(ipAt(last)), port))
        throw std::runtime_error(module->errorString().toStdString());
    return module;
}

// A DAM-E3025 in service: relay 1 on, relay 2 safe when on, input 1 counting, and a watchdog of 5 s.
inline std::unique_ptr<sim::EthernetModule> startPump(const QString &switches = {})
{
    auto module = startAt(5, "E3025", switches, 77);
    for (const auto &[address, value] :
         {std::pair{1, 1}, {66, 1}, {40065, 9}, {40131, 1}, {40514, 5000}, {40513, 1}})
        module->poke(address, value);
    return module;
}

inline Backup backupOf(const sim::EthernetModule &module)
{
    return valueOf(await(takeBackup(deviceAt(module.target()))));
}

// Rows of "name,model,N,template", where N ends the address.
inline QString planFile(const QStringList &rows, const QString &name = "plan.csv")
{
    QString text = "name,model,ip,mask,gateway,template\n";
    for (const QString &row : rows)
        text += QStringList{row.section(',', 0, 1), hostAt(row.section(',', 2, 2).toInt()), "/24", hostAt(1),
                            row.section(',', 3)}
                    .join(',') +
                '\n';
    return scratchFile(name, text.toUtf8());
}

} // namespace dam::test
