#pragma once

#include "core/sim/ethernet_module.h"

#include <QProcess>

#include <functional>
#include <list>
#include <memory>

// An Ethernet of network namespaces. The whole test program has left the machine's own network before main(),
// and nothing here leads back to it. The program is an ordinary user there; what it starts is root.
namespace dam::test {

// Empty if namespaces can be made.
QString whyNoNamespaces();

// For a process that is to be an ordinary user too.
void withoutPrivilege(QProcess &process);

// One network namespace, which the kernel's own stack runs.
class Host
{
public:
    Host();
    ~Host();
    Q_DISABLE_COPY_MOVE(Host)

    // A shell script, as root. It throws if that fails, and gives its output.
    QString run(const QString &script) const;
    // This thread stays there, with the threads and programs that it starts.
    void enter() const;
    QString path() const;

    qintptr listen(quint16 port) const;
    // The connection stays open until the host goes.
    void connectTo(const QString &address, quint16 port);

private:
    void inside(const std::function<void()> &work) const;

    int m_namespace = -1;
    QList<int> m_sockets;
};

class ClosedNetwork;

// A simulated module that is a new host at each power-on, with the address and the MAC of its EEPROM.
class PluggedModule : public sim::Cable
{
public:
    // What it does with a second client. The manuals do not say.
    enum Busy { AcceptsAndCloses, Resets, Ignores };

    PluggedModule(ClosedNetwork &network, std::unique_ptr<sim::EthernetModule> module);

    sim::EthernetModule *operator->() const { return m_module.get(); }
    const Host &host() const { return *m_host; }
    QString mac() const;
    void setCable(bool plugged) const;
    void announceAtPowerOn() { m_announces = true; }
    // The module must allow one connection.
    void giveTo(Host &plc, Busy busy);

private:
    qintptr bringUp(const sim::StoredNetwork &settings) override;
    void takeDown() override;

    ClosedNetwork &m_network;
    std::unique_ptr<Host> m_host;
    std::unique_ptr<sim::EthernetModule> m_module;
    QString m_port;
    bool m_announces = false;
};

// Two switches, "plant" and "office". This computer has the adapter office0, with 10.99.0.5/24 and a default
// route to the router 10.99.0.1, which drops what it is given. Its adapter plant0 has a link and no address.
class ClosedNetwork
{
public:
    ClosedNetwork();

    Host computer;

    Host &router() { return m_hosts.front(); }
    // Gives the switch's port.
    QString plug(const Host &host, const QString &adapter, const QString &into, const QString &mac = {});
    void unplug(const QString &port) const;
    void setLink(const QString &port, bool up) const;
    void setPlantCable(bool plugged) const { setLink(m_plantPort, plugged); }

    // With the adapter eth0. The address has its prefix length.
    Host &addHost(const QString &address, const QString &mac = {}, const QString &into = "plant");
    // It is powered on, and fresh unless it is given an address. That has the usual mask, and no gateway.
    PluggedModule &addModule(const QString &model, int serial, const QString &address = {},
                             const QString &switches = {});

private:
    Host m_switches;
    int m_ports = 0;
    QString m_plantPort;
    std::list<Host> m_hosts;
    std::list<PluggedModule> m_modules;
};

} // namespace dam::test
