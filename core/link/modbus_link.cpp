#include "core/link/modbus_link.h"

#include "core/base/platform/ethernet.h"
#include "core/base/platform/platform.h"
#include "core/base/text.h"
#include "core/link/cut_connections.h"
#include "core/link/modbus_pdu.h"
#include "core/link/unreached.h"

#include <QDataStream>
#include <QHostAddress>
#include <QModbusTcpClient>
#include <QNetworkProxy>

namespace dam {
namespace {

// Qt's own parser knows neither function 20 nor 21.
class RawClient : public QModbusTcpClient
{
public:
    RawClient(std::optional<quint16> localPort, QObject *parent)
        : QModbusTcpClient(parent), m_localPort(localPort)
    {
    }

private:
    // Qt's own refuses a socket that is bound. If the port is taken meanwhile, any other must do.
    bool open() override
    {
        auto *socket = static_cast<QAbstractSocket *>(device());
        QSignalBlocker quiet(socket);
        const bool isBound = m_localPort && socket->bind(QHostAddress::AnyIPv4, *m_localPort,
                                                         QAbstractSocket::DontShareAddress);
        quiet.unblock();
        if (!isBound)
            return QModbusTcpClient::open();
        socket->connectToHost(connectionParameter(NetworkAddressParameter).toString(),
                              quint16(connectionParameter(NetworkPortParameter).toUInt()));
        return true;
    }

    bool processResponse(const QModbusResponse &, QModbusDataUnit *) override { return true; }

    std::optional<quint16> m_localPort;
};

} // namespace

ModbusLink::ModbusLink(QString host, quint16 port, int leastConnectMs)
    : Link(Protocol::ModbusTcp), m_host(std::move(host)), m_port(port), m_leastConnectMs(leastConnectMs)
{
}

QAbstractSocket *ModbusLink::socket() const
{
    return static_cast<QAbstractSocket *>(m_client->device());
}

bool ModbusLink::isConnected() const
{
    return m_client && socket()->state() == QAbstractSocket::ConnectedState;
}

void ModbusLink::begin()
{
    if (isConnected())
        transmit();
    else
        connectNow();
}

void ModbusLink::connectNow()
{
    disconnectNow();
    if (!m_sinceUnreached.isValid())
        m_sinceUnreached.start();
    grantWait(std::max(askedTimeoutMs(), m_leastConnectMs));
    setDeadline(current()->timeoutMs);
    m_client = new RawClient(portOfCutConnection(target()), this);
    m_client->setNumberOfRetries(0);
    m_client->setTimeout(std::numeric_limits<int>::max()); // the deadlines are ours
    m_client->setConnectionParameter(QModbusDevice::NetworkAddressParameter, m_host);
    m_client->setConnectionParameter(QModbusDevice::NetworkPortParameter, m_port);
    socket()->setProxy(QNetworkProxy::NoProxy);

    connect(socket(), &QAbstractSocket::connected, this, [this] {
        countConnection();
        m_sinceUnreached.invalidate();
        forgetCutConnection(target());
        socket()->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        socket()->startTransaction();
        grantWait(askedTimeoutMs());
        transmit();
    });
    connect(socket(), &QIODevice::readyRead, this, &ModbusLink::inspectBytes);
    // Queued behind the reply that may have come with the disconnection.
    const auto failed = [this, client = QPointer(m_client)](QAbstractSocket::SocketError error) {
        if (client && client == m_client)
            socketFailed(error);
    };
    connect(socket(), &QAbstractSocket::errorOccurred, this, failed, Qt::QueuedConnection);
    if (!m_client->connectDevice())
        giveUp(Cause::NoAnswer, tr("Cannot connect: %1").arg(m_client->errorString()));
}

void ModbusLink::disconnectNow()
{
    if (!m_client)
        return;
    socket()->disconnect(this);
    // The cable may be out. A plain close would have the system deliver the request, a write too, minutes
    // later.
    if (isConnected() && (m_reply || m_abandoned)) {
        resetOnClose(socket()->socketDescriptor());
        const QHostAddress peer = socket()->peerAddress();
        if (peer.protocol() == QAbstractSocket::IPv4Protocol && !peer.isLoopback())
            noteCutConnection(target(), socket()->localPort());
    }
    socket()->abort(); // at once: a module may allow only one connection
    std::exchange(m_client, nullptr)->deleteLater();
    m_reply.clear();
    m_partial.clear();
    m_transaction = 0;
    m_abandoned.reset();
}

void ModbusLink::transmit()
{
    setDeadline(current()->timeoutMs);
    const QByteArray &payload = current()->payload;
    const QModbusRequest request(QModbusPdu::FunctionCode(quint8(payload[0])), payload.mid(1));
    m_reply = m_client->sendRawRequest(request, current()->unit);
    if (!m_reply)
        return giveUp(Cause::Disconnected, tr("Cannot send: %1").arg(m_client->errorString()));
    m_sinceTransmit.start();
    markSent(pdu::wordBytes({m_transaction++, 0, quint16(payload.size() + 1)}) + char(current()->unit) +
             payload);
    // Queued, as the client must outlive its own signal; guarded, as `finished` can fire twice.
    const auto finished = [this, reply = m_reply] {
        if (reply && reply == m_reply)
            takeReply();
    };
    connect(m_reply, &QModbusReply::finished, this, finished, Qt::QueuedConnection);
}

// Runs after the client's own slot. The socket's transaction has kept what the client read.
void ModbusLink::inspectBytes()
{
    socket()->rollbackTransaction();
    m_partial += socket()->readAll();
    socket()->startTransaction();
    while (m_partial.size() >= pdu::headerSize) {
        const int size = pdu::wordAt(m_partial, 4) - 1;
        if (pdu::wordAt(m_partial, 2) != 0 || size < 2 || size > pdu::maxSize)
            return giveUpOnBytes();
        if (m_partial.size() < pdu::headerSize + size)
            return;
        m_spokeModbus = true;
        if (!pdu::isWhole(m_partial.mid(pdu::headerSize, size)))
            return giveUpOnBytes();
        m_lastFrame = m_partial.left(pdu::headerSize + size);
        m_partial.remove(0, m_lastFrame.size());
        markReceived(m_lastFrame);
        if (std::exchange(m_abandoned, std::nullopt) == pdu::wordAt(m_lastFrame, 0))
            noteLateReply(double(m_sinceAbandonedLeft.elapsed()));
    }
}

void ModbusLink::takeReply()
{
    // Bytes left over may be the true end of a reply whose middle was wrong.
    if (!m_lastFrame.startsWith(m_partial))
        return giveUpOnBytes();
    // Qt 6.4 sign-extends a refusal's function code, which makes its own accessors undefined behaviour.
    QByteArray reply;
    QDataStream stream(&reply, QIODevice::WriteOnly);
    stream << m_reply->rawResult();
    if (reply.startsWith(char(QModbusPdu::Invalid)) && !isConnected())
        return socketFailed(QAbstractSocket::RemoteHostClosedError);
    m_reply->deleteLater();
    m_reply.clear();
    const Result<> verdict = pdu::check(current()->payload, reply);
    if (!verdict && !verdict.error().isAnswer())
        disconnectNow();
    finish(verdict.map([&] { return reply; }));
}

void ModbusLink::expire()
{
    if (m_reply && m_reply->isFinished())
        takeReply();
    else if (!m_partial.isEmpty())
        giveUpOnBytes();
    else if (currentWasSent() && isCutShortByAFeed() && !m_abandoned)
        makeWayForAFeed();
    else if (currentWasSent())
        giveUp(Cause::NoAnswer,
               tr("No answer within %1 ms, though the connection was accepted. Check the unit "
                  "id, and that no other program holds the module.")
                   .arg(current()->timeoutMs));
    else
        giveUpUnreached(tr("No answer within %1 ms. Check the module's power and cable, and that this "
                           "computer has an address in its subnet.")
                            .arg(current()->timeoutMs));
}

// The connection stays, so that the feed can leave at once: on a new one, the module would have to be
// identified first. A late reply is told by its transaction number.
void ModbusLink::makeWayForAFeed()
{
    m_abandoned = quint16(m_transaction - 1);
    m_sinceAbandonedLeft = m_sinceTransmit;
    std::exchange(m_reply, nullptr)->deleteLater();
    finish(fail(Cause::NoAnswer,
                tr("No answer within %1 ms. The wait was ended because the watchdog had to be fed.")
                    .arg(m_sinceTransmit.elapsed())));
}

void ModbusLink::socketFailed(QAbstractSocket::SocketError error)
{
    if (!m_partial.isEmpty())
        giveUpOnBytes();
    else if (error == QAbstractSocket::ConnectionRefusedError)
        giveUp(Cause::ConnectionRefused,
               tr("Connection refused. Check the port (502 from the factory), and that "
                  "no other program holds the module's only connection."));
    else if (error == QAbstractSocket::SocketResourceError)
        giveUp(Cause::OutOfSockets, tr("This computer has no free sockets, so no connection was tried. %1")
                                        .arg(outOfSocketsAdvice()));
    else if (error == QAbstractSocket::HostNotFoundError)
        giveUp(Cause::NoAnswer,
               tr("The host \"%1\" was not found. Check the name, or enter an IP address.").arg(m_host));
    else if (error == QAbstractSocket::RemoteHostClosedError)
        giveUp(Cause::Disconnected,
               tr("The other end closed the connection. It may have restarted, or another "
                  "program may hold its only connection."));
    else
        giveUpUnreached(tr("No answer: %1. Check the cable, and that this computer has an address in the "
                           "module's subnet.")
                            .arg(asClause(socket()->errorString())));
}

void ModbusLink::giveUpUnreached(const QString &message)
{
    const Error error = whyUnreached(m_host, m_sinceUnreached.isValid() ? m_sinceUnreached.elapsed() : -1)
                            .value_or(Error{Cause::NoAnswer, message});
    giveUp(error.cause, error.message);
}

void ModbusLink::giveUpOnBytes()
{
    markReceived(m_partial.left(pdu::headerSize + pdu::maxSize));
    const bool hasHeader = pdu::wordAt(m_partial, 2) == 0 && m_partial.size() > 4 && m_partial[4] == 0;
    if (m_spokeModbus || hasHeader)
        giveUp(Cause::BadReply, tr("The reply was garbled or cut short, and was discarded."));
    else
        giveUp(Cause::NotModbus,
               tr("Something answers, but it is not Modbus TCP. Check the address and the port "
                  "(502 from the factory)."));
}

void ModbusLink::giveUp(Cause cause, const QString &message)
{
    disconnectNow();
    finish(fail(cause, message));
}

} // namespace dam
