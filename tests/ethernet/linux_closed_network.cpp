#include "tests/ethernet/closed_network.h"
#include "tests/support/devices.h"

#include <QFile>
#include <QtEndian>

#include <fstream>
#include <system_error>

#include <arpa/inet.h>
#include <fcntl.h>
#include <linux/capability.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace dam::test {
namespace {

int must(int result, const char *what)
{
    if (result < 0)
        throw std::system_error(errno, std::generic_category(), what);
    return result;
}

bool put(const char *path, const std::string &text)
{
    return bool(std::ofstream(path) << text << std::flush);
}

// Gives 0, or a value of errno.
int leaveTheMachinesNetwork() noexcept
{
    const std::string user = "0 " + std::to_string(geteuid()) + " 1";
    const std::string group = "0 " + std::to_string(getegid()) + " 1";
    __user_cap_header_struct header{_LINUX_CAPABILITY_VERSION_3, 0};
    std::array<__user_cap_data_struct, _LINUX_CAPABILITY_U32S_3> sets{};
    if (unshare(CLONE_NEWUSER | CLONE_NEWNET) != 0 || !put("/proc/self/setgroups", "deny") ||
        !put("/proc/self/uid_map", user) || !put("/proc/self/gid_map", group) ||
        syscall(SYS_capget, &header, sets.data()) != 0)
        return errno;
    sets[0].effective &= ~(CAP_TO_MASK(CAP_NET_ADMIN) | CAP_TO_MASK(CAP_NET_RAW));
    return syscall(SYS_capset, &header, sets.data()) == 0 ? 0 : errno;
}

// Before main(), as only a program with one thread can make a user namespace.
const int leavingError = leaveTheMachinesNetwork();

int presentNamespace()
{
    return must(open("/proc/thread-self/ns/net", O_RDONLY | O_CLOEXEC), "the namespace");
}

sockaddr_in socketAddress(quint32 address, quint16 port)
{
    return {.sin_family = AF_INET, .sin_port = htons(port), .sin_addr = {htonl(address)}};
}

} // namespace

QString whyNoNamespaces()
{
    return leavingError == 0 ? QString() : qt_error_string(leavingError);
}

void withoutPrivilege(QProcess &process)
{
    process.setChildProcessModifier([] {
        prctl(PR_CAPBSET_DROP, CAP_NET_ADMIN);
        prctl(PR_CAPBSET_DROP, CAP_NET_RAW);
    });
}

Host::Host()
{
    must(leavingError == 0 ? 0 : -1, "still in the machine's network");
    const int before = presentNamespace();
    must(unshare(CLONE_NEWNET), "unshare");
    m_namespace = presentNamespace();
    must(setns(before, CLONE_NEWNET), "setns");
    close(before);
}

Host::~Host()
{
    std::ranges::for_each(m_sockets, ::close);
    close(m_namespace);
}

void Host::enter() const
{
    must(setns(m_namespace, CLONE_NEWNET), "setns");
}

void Host::inside(const std::function<void()> &work) const
{
    const int before = presentNamespace();
    const auto back = qScopeGuard([before] {
        setns(before, CLONE_NEWNET);
        close(before);
    });
    enter();
    work();
}

QString Host::path() const
{
    return QString("/proc/%1/fd/%2").arg(getpid()).arg(m_namespace);
}

QString Host::run(const QString &script) const
{
    QProcess shell;
    shell.setProcessChannelMode(QProcess::MergedChannels);
    inside([&] { shell.start("sh", {"-ec", "PATH=$PATH:/usr/sbin:/sbin; " + script}); });
    const bool worked = shell.waitForFinished() && shell.exitCode() == 0;
    const QString output = shell.readAll();
    if (!worked)
        throw std::runtime_error((script + ": " + output).toStdString());
    return output;
}

qintptr Host::listen(quint16 port) const
{
    int listener = -1;
    inside(
        [&] { listener = must(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0), "socket"); });
    const sockaddr_in any = socketAddress(0, port);
    must(bind(listener, reinterpret_cast<const sockaddr *>(&any), sizeof any), "bind");
    must(::listen(listener, 8), "listen");
    return listener;
}

void Host::connectTo(const QString &address, quint16 port)
{
    inside([&] { m_sockets << must(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0), "socket"); });
    const sockaddr_in peer = socketAddress(QHostAddress(address).toIPv4Address(), port);
    must(connect(m_sockets.last(), reinterpret_cast<const sockaddr *>(&peer), sizeof peer), "connect");
}

PluggedModule::PluggedModule(ClosedNetwork &network, std::unique_ptr<sim::EthernetModule> module)
    : m_network(network), m_module(std::move(module))
{
    m_module->plugInto(this);
}

QString PluggedModule::mac() const
{
    return m_module->eeprom(0).mid(12, 6).toHex(':').toUpper();
}

qintptr PluggedModule::bringUp(const sim::StoredNetwork &settings)
{
    const QString mac = settings.mac.toHex(':');
    m_host = std::make_unique<Host>();
    const qintptr listener = m_host->listen(settings.port);
    m_port = m_network.plug(*m_host, "eth0", "plant", mac);
    QString script =
        QString("ip address add %1/%2 dev eth0; ").arg(settings.ip.toString(), settings.mask.toString());
    if (settings.gateway.toIPv4Address() != 0)
        script += QString("ip route add default via %1; ").arg(settings.gateway.toString());
    // The kernel then sends a gratuitous ARP request whenever it is given its MAC.
    if (m_announces)
        script += "echo 1 >/proc/sys/net/ipv4/conf/eth0/arp_notify; ip link set eth0 address " + mac;
    m_host->run(script);
    return listener;
}

void PluggedModule::takeDown()
{
    m_network.unplug(m_port);
    m_host.reset();
}

void PluggedModule::setCable(bool plugged) const
{
    m_network.setLink(m_port, plugged);
}

void PluggedModule::giveTo(Host &plc, Busy busy)
{
    plc.connectTo(m_module->address().toString(), m_module->port());
    if (!waitUntil([this] { return m_module->connectionCount() == 1; }))
        throw std::runtime_error("The module did not take the PLC's connection");
    if (busy != AcceptsAndCloses)
        m_host->run(
            QString("nft 'add table ip busy; add chain ip busy in { type filter hook input priority 0; };"
                    "add rule ip busy in tcp flags syn %1'")
                .arg(busy == Resets ? "reject with tcp reset" : "drop"));
}

ClosedNetwork::ClosedNetwork()
{
    computer.enter();
    m_switches.run("for name in plant office; do ip link add $name up type bridge; done");
    plug(computer, "office0", "office");
    m_plantPort = plug(computer, "plant0", "plant");
    addHost("10.99.0.1/24", {}, "office");
    computer.run(
        "ip link set lo up; ip address add 10.99.0.5/24 dev office0; ip route add default via 10.99.0.1");
}

QString ClosedNetwork::plug(const Host &host, const QString &adapter, const QString &into, const QString &mac)
{
    const QString port = QString("port%1").arg(++m_ports);
    m_switches.run(QString("ip link add %1 index %2 up master %3 type veth peer name %4 %5 netns %6")
                       .arg(port, QString::number(1000 + m_ports), into, adapter,
                            mac.isEmpty() ? mac : "address " + mac, host.path()));
    // The kernel tells each end of the link a moment later.
    const QString isUp = "until ip link show %1 | grep -q 'state UP'; do :; done";
    host.run("ip link set " + adapter + " up; " + isUp.arg(adapter));
    m_switches.run(QString("until bridge link show dev %1 | grep -q forwarding; do :; done").arg(port));
    return port;
}

void ClosedNetwork::unplug(const QString &port) const
{
    m_switches.run("ip link del " + port);
}

void ClosedNetwork::setLink(const QString &port, bool up) const
{
    m_switches.run("ip link set " + port + (up ? " up" : " down"));
}

Host &ClosedNetwork::addHost(const QString &address, const QString &mac, const QString &into)
{
    Host &host = m_hosts.emplace_back();
    plug(host, "eth0", into, mac);
    host.run("ip address add " + address + " dev eth0");
    return host;
}

PluggedModule &ClosedNetwork::addModule(const QString &model, int serial, const QString &address,
                                        const QString &switches)
{
    PluggedModule &module = m_modules.emplace_back(
        *this, sim::makeEthernetModule(modelNamed(model).name, serial, quirksOf(switches)));
    if (!address.isEmpty()) {
        QByteArray addressAndGateway(8, 0);
        qToBigEndian(QHostAddress(address).toIPv4Address(), addressAndGateway.data());
        module->setEeprom(1, 0, addressAndGateway);
    }
    module->clock().freeze();
    module->powerOn();
    return module;
}

} // namespace dam::test
