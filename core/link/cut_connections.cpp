#include "core/link/cut_connections.h"

#include "core/base/user_folders.h"

#include <QHash>
#include <QSet>

#include <mutex>

namespace dam {
namespace {

constexpr auto cutGroup = "cut_connections";

struct CutConnections {
    std::mutex mutex;
    QHash<QString, quint16> ports;
    QSet<QString> changed; // only these are saved, as another copy of the program may have saved others
};

CutConnections &cutConnections()
{
    static CutConnections all;
    return all;
}

} // namespace

void noteCutConnection(const QString &target, quint16 localPort)
{
    CutConnections &all = cutConnections();
    const std::scoped_lock lock(all.mutex);
    all.ports[target] = localPort;
    all.changed << target;
}

void forgetCutConnection(const QString &target)
{
    CutConnections &all = cutConnections();
    const std::scoped_lock lock(all.mutex);
    if (all.ports.remove(target))
        all.changed << target;
}

std::optional<quint16> portOfCutConnection(const QString &target)
{
    CutConnections &all = cutConnections();
    const std::scoped_lock lock(all.mutex);
    return all.ports.contains(target) ? std::optional(all.ports[target]) : std::nullopt;
}

void loadCutConnections()
{
    QSettings settings = userSettings();
    settings.beginGroup(cutGroup);
    QHash<QString, quint16> saved;
    for (const QString &target : settings.childKeys())
        saved[target] = quint16(settings.value(target).toUInt());
    CutConnections &all = cutConnections();
    const std::scoped_lock lock(all.mutex);
    all.ports.insert(saved);
}

void saveCutConnections()
{
    QSettings settings = userSettings();
    settings.beginGroup(cutGroup);
    CutConnections &all = cutConnections();
    const std::scoped_lock lock(all.mutex);
    for (const QString &target : std::exchange(all.changed, {}))
        all.ports.contains(target) ? settings.setValue(target, all.ports[target]) : settings.remove(target);
}

} // namespace dam
