#pragma once

#include "core/base/error.h"
#include "core/device/adapters.h"
#include "core/link/worker.h"

#include <QTimer>

#include <deque>

namespace dam {

class PrivilegedProcess;

// A host that was heard sending ARP.
struct ArpSender {
    QString mac;
    quint32 ip = 0;
    bool announces = false; // it asked for its own address, as many devices do when they start
};

// Our end of dam-adapter-tool, which has the privilege that this program never has to. What it gives belongs
// to the computer and not to a job, so there is one, and every procedure makes use of it while it runs.
class AdapterTool : public QObject
{
    Q_OBJECT

public:
    // That of the calling thread, which is the I/O thread.
    static AdapterTool &here();

    // It runs, or would start with no prompt.
    bool isAtHand() const;
    // Shows the system's prompt, if need be.
    Task<Result<>> start(std::stop_token stop);
    // Takes the temporary addresses away, and gives the privilege up.
    Task<> stop();

    // These fail unless it is at hand.
    // The address is renewed while we run, and expires within half a minute otherwise.
    Task<Result<>> addAddress(int adapter, Subnet address);
    Task<Result<QStringList>> probe(int adapter, quint32 address);
    Task<Result<>> forget(int adapter, quint32 address);
    // Those heard since the last call.
    Task<Result<QList<ArpSender>>> listen(int adapter);

    QList<Subnet> temporaryAddresses() const;

private:
    using Reply = Promise<Result<QStringList>>;

    struct Pending {
        QString line;
        std::shared_ptr<Reply> reply;
    };

    explicit AdapterTool(QObject *parent);

    Task<Result<QStringList>> request(QString line);
    void sendNext();
    void launch();
    void end();
    void receive(const QByteArray &bytes);
    void noteEnd(const QString &why);
    void renew();

    PrivilegedProcess *m_process = nullptr;
    bool m_isReady = false;
    bool m_isEnding = false;
    bool m_failedUnasked = false; // so it is not started again for every probe
    QByteArray m_received;
    std::deque<Pending> m_pending; // the first has been sent, or is its greeting
    std::shared_ptr<Reply> m_greeting;
    QList<std::pair<int, Subnet>> m_added;
    QTimer m_renewal{this};
    QTimer m_patience{this};
    Waiters m_ended;
};

} // namespace dam
