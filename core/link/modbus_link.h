#pragma once

#include "core/link/link.h"

#include <QAbstractSocket>
#include <QPointer>

class QModbusReply;
class QModbusTcpClient;

namespace dam {

// Modbus TCP on QModbusTcpClient, which by itself repeats writes, accepts replies that do not fit, and never
// finds its frames again after a broken one. So we watch the bytes that it reads, check each reply
// ourselves, and replace the client after anything doubtful.
class ModbusLink : public Link
{
    Q_OBJECT

public:
    // A connect has a deadline of its own: the request's timeout, and `leastConnectMs` in any case.
    ModbusLink(QString host, quint16 port, int leastConnectMs);

    bool isConnected() const override;

private:
    void begin() override;
    void expire() override;
    void disconnectNow() override;

    void connectNow();
    void transmit();
    void inspectBytes();
    void takeReply();
    void socketFailed(QAbstractSocket::SocketError error);
    void giveUp(Cause cause, const QString &message);
    // With what is known below TCP, or else with this message.
    void giveUpUnreached(const QString &message);
    void giveUpOnBytes();
    void makeWayForAFeed();
    QAbstractSocket *socket() const;
    QString target() const { return m_host + ':' + QString::number(m_port); }

    QString m_host;
    quint16 m_port;
    int m_leastConnectMs;
    QModbusTcpClient *m_client = nullptr;
    QPointer<QModbusReply> m_reply;
    QByteArray m_partial;      // received, and not yet a whole frame
    QByteArray m_lastFrame;    // to know the start of a duplicate
    quint16 m_transaction = 0; // follows the client's own count, for the log
    bool m_spokeModbus = false;
    // The request that made way for a feed, until any reply shows the connection to be alive.
    std::optional<quint16> m_abandoned;
    QElapsedTimer m_sinceAbandonedLeft;
    QElapsedTimer m_sinceTransmit;
    QElapsedTimer m_sinceUnreached; // from the first connect after the last that worked
};

} // namespace dam
