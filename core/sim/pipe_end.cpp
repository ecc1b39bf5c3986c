#include "core/sim/pipe_end.h"

#include <QLocalSocket>
#include <QUuid>

namespace dam::sim {

PipeEnd::PipeEnd() : m_name("dam-sim-pipe-" + QUuid::createUuid().toString(QUuid::Id128).left(6))
{
    m_server.setSocketOptions(QLocalServer::UserAccessOption);
    connect(&m_server, &QLocalServer::newConnection, this, &PipeEnd::accept);
}

bool PipeEnd::open()
{
    return m_server.isListening() || m_server.listen(m_name);
}

void PipeEnd::close()
{
    dropClient();
    m_server.close();
}

void PipeEnd::write(const QByteArray &bytes)
{
    if (!m_client)
        m_server.waitForNewConnection(0); // a client may have opened its end since our last event
    if (m_client && m_client->state() == QLocalSocket::ConnectedState)
        m_client->write(bytes);
}

// Clients take turns by a lock of their own, so the one before has closed its port.
void PipeEnd::accept()
{
    while (QLocalSocket *next = m_server.nextPendingConnection()) {
        dropClient();
        m_client = next;
        connect(m_client, &QIODevice::readyRead, this, &PipeEnd::read);
        read();
    }
}

void PipeEnd::read()
{
    if (m_baud == 0 && m_client->canReadLine())
        m_baud = m_client->readLine().trimmed().toInt();
    if (m_baud != 0 && m_client->bytesAvailable() > 0)
        emit received(m_client->readAll());
}

void PipeEnd::dropClient()
{
    m_baud = 0;
    if (!m_client)
        return;
    m_client->disconnect(this);
    m_client->abort();
    std::exchange(m_client, nullptr)->deleteLater();
}

} // namespace dam::sim
