#pragma once

#include "core/sim/faults.h"

#include <QList>
#include <QObject>
#include <QTimer>

namespace dam::sim {

// Sends the replies of one connection in order, damaged and delayed as their faults say.
class Outbox : public QObject
{
    Q_OBJECT

public:
    explicit Outbox(QObject *parent);

    // An empty frame stands for no reply.
    void send(QByteArray frame, const Fault &fault);
    void clear();

signals:
    void bytesDue(const QByteArray &bytes);
    void disconnectDue();

private:
    struct Step {
        int waitMs = 0;
        QByteArray bytes;
        bool disconnect = false;
    };

    void pump();

    QList<Step> m_steps;
    QTimer m_timer{this};
};

} // namespace dam::sim
