#include "core/sim/mbap_server.h"

#include "core/sim/outbox.h"
#include "core/sim/words.h"

#include <QNetworkProxy>
#include <QTcpSocket>

namespace dam::sim {
namespace {

constexpr int mbapSize = 7;
constexpr int maxPduSize = 253;

// A client that reconnects can be accepted before the end of its old connection has been read.
constexpr int handOverMs = 30;

} // namespace

MbapServer::MbapServer(Handler handler, bool oneConnection, QObject *parent)
    : QObject(parent), m_handler(std::move(handler)), m_oneConnection(oneConnection)
{
    m_server.setProxy(QNetworkProxy::NoProxy);
    connect(&m_server, &QTcpServer::newConnection, this, &MbapServer::accept);
}

MbapServer::~MbapServer()
{
    close();
}

bool MbapServer::listen(const QHostAddress &address, quint16 port)
{
    close();
    if (!address.isInSubnet(QHostAddress::LocalHost, 8)) {
        m_error = tr("%1 is not a loopback address").arg(address.toString());
        return false;
    }
    const bool listening = m_server.listen(address, port);
    m_error = listening ? QString() : m_server.errorString();
    return listening;
}

bool MbapServer::adopt(qintptr socket)
{
    close();
    return m_server.setSocketDescriptor(socket);
}

void MbapServer::close()
{
    m_server.close();
    for (QTcpSocket *socket : m_server.findChildren<QTcpSocket *>())
        drop(socket);
}

void MbapServer::accept()
{
    while (QTcpSocket *socket = m_server.nextPendingConnection()) {
        if (isFull())
            QTimer::singleShot(handOverMs, socket, [this, socket] { admit(socket); });
        else
            admit(socket);
    }
}

void MbapServer::admit(QTcpSocket *socket)
{
    if (isFull() || socket->state() != QAbstractSocket::ConnectedState) {
        drop(socket);
        return;
    }
    m_clients.append(socket);
    socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    auto *outbox = new Outbox(socket);
    connect(outbox, &Outbox::bytesDue, this, [socket](const QByteArray &bytes) {
        if (socket->isOpen() && socket->write(bytes) > 0)
            socket->flush();
    });
    connect(outbox, &Outbox::disconnectDue, this, [this, socket] { drop(socket); });
    connect(socket, &QTcpSocket::disconnected, this, [this, socket] { drop(socket); });
    connect(socket, &QTcpSocket::readyRead, this, [this, socket, outbox] { serve(socket, outbox); });
    serve(socket, outbox);
}

void MbapServer::serve(QTcpSocket *socket, Outbox *outbox)
{
    while (socket->isOpen() && socket->bytesAvailable() >= mbapSize) {
        const QByteArray header = socket->peek(mbapSize);
        const int pduSize = wordAt(header, 4) - 1;
        if (wordAt(header, 2) != 0 || pduSize < 1 || pduSize > maxPduSize) {
            drop(socket);
            return;
        }
        if (socket->bytesAvailable() < mbapSize + pduSize)
            return;

        const auto [pdu, fault] = m_handler(header[6], socket->read(mbapSize + pduSize).mid(mbapSize));
        const char unit = char(header[6] + (fault.wrongStation ? 1 : 0));
        const QByteArray frame = header.left(4) + wordBytes(pdu.size() + 1) + unit + pdu;
        outbox->send(pdu.isEmpty() ? QByteArray() : frame, fault);
    }
}

void MbapServer::drop(QTcpSocket *socket)
{
    m_clients.removeOne(socket);
    socket->disconnect(this);
    socket->abort();
    socket->deleteLater();
}

} // namespace dam::sim
