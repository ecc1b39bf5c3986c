#pragma once

#include "tests/ethernet/closed_network.h"
#include "tests/support/damctl.h"
#include "tests/support/window.h"

#include <QStandardPaths>

namespace dam::test {

// The window and damctl on a computer of the closed network.
class OnEthernet : public Window
{
protected:
    void SetUp() override
    {
        if (const QString why = whyNoNamespaces(); !why.isEmpty()) {
            ASSERT_FALSE(qEnvironmentVariableIsSet("CI"))
                << "No network namespace can be made: " << qPrintable(why);
            GTEST_SKIP() << "It needs user and network namespaces, and none can be made: " << qPrintable(why);
        }
        network = std::make_unique<ClosedNetwork>();
        answerPrompts(true);
        userSettings().clear(); // the real factory address is safe here
        launch();               // again, so that its threads are on the closed network
    }

    void TearDown() override
    {
        window.reset();
        workspace.reset();
    }

    // A script stands in for pkexec, and counts the prompts.
    static void answerPrompts(bool agrees)
    {
        const QString script = "#!/bin/sh\necho >>\"$0.count\"\n" +
                               QString(agrees ? "for last; do :; done; exec \"$last\"\n" : "exit 126\n");
        const QString path = scratchFile("pkexec", script.toUtf8());
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        if (QStandardPaths::findExecutable("pkexec") != path)
            qputenv("PATH", QFileInfo(path).path().toLocal8Bit() + ':' + qgetenv("PATH"));
    }

    static qint64 prompts() { return QFileInfo(scratchPath("pkexec.count")).size(); }

    // damctl() runs as root, and so has the adapter tool at hand.
    static Output asUser(const QString &commandLine) { return Damctl(commandLine, withoutPrivilege).wait(); }

    void givePlantAdapter(const QString &address) const
    {
        network->computer.run("ip address add " + address + " dev plant0");
    }
    QString plantAddresses() const { return network->computer.run("ip -4 -oneline address show plant0"); }
    // An entry of the ARP table is then trusted for an hour, so that no test passes by sitting one out.
    void neverCheckArpEntries() const { setArpLifetime(3'600'000); }
    void setArpLifetime(int ms) const
    {
        network->computer.run(
            QString("echo %1 >/proc/sys/net/ipv4/neigh/plant0/base_reachable_time_ms").arg(ms));
    }

    static void filter(const Host &host, const QString &rule, const char *hook = "input")
    {
        host.run(QString("nft 'add table ip test; add chain ip test %1 { type filter hook %1 priority 0; };"
                         "add rule ip test %1 %2'")
                     .arg(hook, rule));
    }

    std::unique_ptr<ClosedNetwork> network;
};

inline auto has(const QString &part)
{
    return testing::HasSubstr(part.toStdString());
}

} // namespace dam::test
