#pragma once

#include <QString>

#include <optional>

// A module never hears that we gave a connection up while the cable was out. If it allows only one, it then
// turns every new one away, except one from the same local port, which ends the old. These are those ports,
// by "host:port". Any thread may use them.
namespace dam {

void noteCutConnection(const QString &target, quint16 localPort);
void forgetCutConnection(const QString &target);
std::optional<quint16> portOfCutConnection(const QString &target);

// They outlast the program in the user's settings, as an outage tempts to restart it. Not on the I/O thread.
void loadCutConnections();
void saveCutConnections();

} // namespace dam
