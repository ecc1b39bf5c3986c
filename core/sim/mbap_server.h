#pragma once

#include "core/sim/faults.h"

#include <QTcpServer>

class QTcpSocket;

namespace dam::sim {

class Outbox;

struct MbapAnswer {
    QByteArray pdu; // Empty for silence.
    Fault fault;
};

// Modbus TCP framing. QModbusTcpServer would refuse functions 20 and 21, and cannot misbehave.
class MbapServer : public QObject
{
    Q_OBJECT

public:
    using Handler = std::function<MbapAnswer(quint8 unit, const QByteArray &pdu)>;

    MbapServer(Handler handler, bool oneConnection, QObject *parent);
    ~MbapServer() override;

    // Drops the present connections first.
    bool listen(const QHostAddress &address, quint16 port);
    // On a socket that is listening already.
    bool adopt(qintptr socket);
    void close();

    bool isListening() const { return m_server.isListening(); }
    quint16 port() const { return m_server.serverPort(); }
    QString errorString() const { return m_error; }
    int connectionCount() const { return int(m_clients.size()); }

private:
    void accept();
    void admit(QTcpSocket *socket);
    void serve(QTcpSocket *socket, Outbox *outbox);
    void drop(QTcpSocket *socket);
    bool isFull() const { return m_oneConnection && !m_clients.isEmpty(); }

    Handler m_handler;
    bool m_oneConnection;
    QTcpServer m_server{this};
    QList<QTcpSocket *> m_clients; // Children of m_server.
    QString m_error;
};

} // namespace dam::sim
