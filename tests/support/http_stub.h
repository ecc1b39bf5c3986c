#pragma once

#include <QRegularExpression>
#include <QTcpServer>
#include <QTcpSocket>

#include <functional>
#include <memory>

namespace dam::test {

// An HTTP server on loopback, for the answers that a real one cannot be made to give.
class HttpStub
{
public:
    struct Request {
        QByteArray head;
        QByteArray body;
    };

    HttpStub()
    {
        m_server.listen(QHostAddress::LocalHost);
        QObject::connect(&m_server, &QTcpServer::newConnection, [this] {
            QTcpSocket *socket = m_server.nextPendingConnection();
            QObject::connect(socket, &QTcpSocket::readyRead,
                             [this, socket, bytes = std::make_shared<QByteArray>()] {
                                 take(socket, bytes->append(socket->readAll()));
                             });
        });
    }

    QString url() const { return QString("http://127.0.0.1:%1/write?db=plant").arg(m_server.serverPort()); }
    static QByteArray reply(int status, const QByteArray &body = {}, const QByteArray &headers = {})
    {
        return "HTTP/1.1 " + QByteArray::number(status) +
               " X\r\nContent-Length: " + QByteArray::number(body.size()) + "\r\n" + headers + "\r\n" + body;
    }

    // An empty answer is none.
    std::function<QByteArray(const Request &)> answer = [](const Request &) { return reply(204); };
    QList<Request> requests;
    QByteArray taken; // the bodies that got a 204

private:
    void take(QTcpSocket *socket, QByteArray &bytes)
    {
        static const QRegularExpression length("(?i)content-length: ([0-9]+)");
        const qsizetype end = bytes.indexOf("\r\n\r\n") + 4;
        const qsizetype size = length.match(bytes.left(end)).captured(1).toInt();
        if (end < 4 || bytes.size() < end + size)
            return;
        requests.append({bytes.left(end), bytes.mid(end, size)});
        bytes.clear();
        const QByteArray text = answer(requests.last());
        if (text.startsWith("HTTP/1.1 204"))
            taken += requests.last().body;
        socket->write(text);
    }

    QTcpServer m_server;
};

} // namespace dam::test
