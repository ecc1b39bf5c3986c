#pragma once

#include "core/sim/ethernet_module.h"
#include "tests/support/print.h"
#include "tests/support/wait.h"

#include <QNetworkProxy>
#include <QTcpSocket>

#include <gtest/gtest.h>

namespace dam::sim {

using test::waitUntil;

inline QByteArray operator""_hex(const char *digits, size_t)
{
    return QByteArray::fromHex(digits);
}

// A module with a frozen clock, and a raw socket to it. Requests and replies are written in hex.
class SimModule : public testing::Test
{
protected:
    void start(const QString &model, const QStringList &switches = {})
    {
        Quirks quirks;
        for (const QString &setting : switches)
            ASSERT_TRUE(quirks.set(setting.section('=', 0, 0), setting.section('=', 1)));
        module = makeEthernetModule(model, 3, quirks);
        module->clock().freeze();
        ASSERT_TRUE(module->listen());
        dial(socket);
    }

    void dial(QTcpSocket &client)
    {
        client.abort();
        client.setProxy(QNetworkProxy::NoProxy);
        ASSERT_TRUE(module->address().isLoopback());
        client.connectToHost(module->address(), module->port());
        ASSERT_TRUE(waitUntil([&] { return client.state() == QAbstractSocket::ConnectedState; }));
    }

    void powerCycle()
    {
        ASSERT_TRUE(module->powerCycle());
        dial(socket);
    }

    void send(const QByteArray &hex, char unit = 1)
    {
        const QByteArray pdu = QByteArray::fromHex(hex);
        socket.write("1234 0000 00"_hex + char(pdu.size() + 1) + unit + pdu);
    }

    QByteArray take(int size)
    {
        EXPECT_TRUE(waitUntil([&] { return socket.bytesAvailable() >= size; }));
        return socket.read(size);
    }

    QByteArray reply() { return take(quint8(take(7).leftJustified(7)[5]) - 1); }

    QByteArray ask(const QByteArray &hex)
    {
        send(hex);
        return reply();
    }

    // Writes with functions 5, 6 and 21 are answered by their echo.
    void set(const QByteArray &hex) { EXPECT_EQ(ask(hex), QByteArray::fromHex(hex)); }

    void failNext(const Fault &fault)
    {
        module->setFaults([this, fault](const QByteArray &) {
            module->setFaults({});
            return fault;
        });
    }

    static bool hangsUp(const QTcpSocket &client)
    {
        return waitUntil([&] { return client.state() == QAbstractSocket::UnconnectedState; });
    }

    std::unique_ptr<EthernetModule> module;
    QTcpSocket socket;
};

} // namespace dam::sim
