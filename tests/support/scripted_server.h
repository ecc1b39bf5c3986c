#pragma once

#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>
#include <QtEndian>

#include <functional>

namespace dam::test {

// A TCP server on loopback that answers each Modbus TCP request with whatever bytes its script gives.
class ScriptedServer
{
public:
    using Script = std::function<QByteArray(const QByteArray &frame)>;

    explicit ScriptedServer(Script first, const QHostAddress &address = QHostAddress::LocalHost,
                            quint16 port = 0)
        : script(std::move(first))
    {
        m_server.setProxy(QNetworkProxy::NoProxy);
        m_server.listen(address, port);
        QObject::connect(&m_server, &QTcpServer::newConnection, &m_server, [this] {
            while (QTcpSocket *socket = m_server.nextPendingConnection()) {
                ++connections;
                QObject::connect(socket, &QTcpSocket::readyRead, socket, [this, socket] { serve(socket); });
            }
        });
    }

    quint16 port() const { return m_server.serverPort(); }
    QString target() const { return m_server.serverAddress().toString() + ':' + QString::number(port()); }

    // A PDU behind the header that answers the request.
    static QByteArray framed(const QByteArray &request, const QByteArray &pdu)
    {
        return request.left(5) + char(pdu.size() + 1) + request[6] + pdu;
    }

    // A Modbus device that has none of our addresses.
    static QByteArray refuse(const QByteArray &request)
    {
        return framed(request, QByteArray(1, char(request[7] | 0x80)) + char(2));
    }

    Script script;
    bool hangsUp = false; // after each answer
    QByteArrayList frames;
    int connections = 0;

private:
    void serve(QTcpSocket *socket)
    {
        while (socket->bytesAvailable() > 6) {
            const int size = 6 + qFromBigEndian<quint16>(socket->peek(6).mid(4).constData());
            if (socket->bytesAvailable() < size)
                return;
            frames << socket->read(size);
            socket->write(script(frames.last()));
            socket->flush();
            if (hangsUp)
                return socket->disconnectFromHost();
        }
    }

    QTcpServer m_server;
};

} // namespace dam::test
