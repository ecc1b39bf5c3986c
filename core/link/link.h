#pragma once

#include "core/link/task.h"
#include "core/model/model.h"

#include <QDeadlineTimer>
#include <QElapsedTimer>
#include <QHash>
#include <QObject>
#include <QTimer>

#include <array>
#include <list>
#include <memory>
#include <stop_token>

namespace dam {

// Lower goes first.
enum class Priority {
    Feed,
    User,
    Poll,
    Retry, // of a station that has gone silent
};

struct Frame;

struct Request {
    int unit = 1;       // the Modbus unit id or the FX-LINK station
    QByteArray payload; // a Modbus PDU, or an FX-LINK command, wait and body
    Priority priority = Priority::User;
    int timeoutMs = 1000;
    // A write names the connection on which the module was identified, and is sent on no other.
    std::optional<int> writeOn;
    std::stop_token stop;                     // once stopped, the request is not sent
    std::shared_ptr<QList<Frame>> transcript; // if given, it gains this request's frames
    int quietMs = 0; // on a serial bus: the least silence before it, if that is more than the bus's pause
};

// Bytes that crossed a link, or the failure of a request.
struct Frame {
    enum class Direction { Sent, Received, Failed };

    qint64 time = 0; // ms since the epoch
    Direction direction = Direction::Sent;
    Protocol protocol = Protocol::ModbusTcp;
    int unit = -1; // of the request in hand, if any
    QByteArray bytes;
    QString problem;
    double roundTripMs = 0; // since the request was sent
};

struct LinkCounts {
    qint64 requests = 0;
    qint64 answered = 0; // refusals too
    qint64 refused = 0;
    qint64 unanswered = 0;
    qint64 garbled = 0;
    double lastMs = 0;
    double totalMs = 0;
    double worstMs = 0;
};

// How long a link may wait for an answer while a watchdog on it is being fed.
struct FeedWindow {
    QDeadlineTimer giveUpBy; // leaves the time to feed, also on a new connection
    QDeadlineTimer tripsAt;  // from then on there is no feed left to save
    int leastMs = 0;         // what a request gets in any case, and more on a link that is slow

    // For a request that starts now, on a link where an answer may take `slowMs`.
    int waitMs(int slowMs) const;
};

// Of a request whose stop came before its turn.
Error cancelledError();

// One socket or serial bus. It connects when a request needs it, has one request in flight, never sends
// one twice, and ends each exactly once.
class Link : public QObject, public std::enable_shared_from_this<Link>
{
    Q_OBJECT

public:
    Protocol protocol() const { return m_protocol; }

    // The reply's PDU or FX-LINK data, already checked against the request.
    Task<Result<QByteArray>> send(Request request);
    // False if the link was closed first.
    Task<bool> pause(int ms);
    // Fails every request, now and later, and lets go of the socket or port.
    void close();
    // Any thread may request the stop. A link that has sent a write only hurries, for its read-back.
    void closeOn(const std::stop_token &stop);
    // While it is held it has no connection, and requests wait.
    void setHeld(bool held);
    // While it hurries, no request waits longer than a few seconds: the program or the module is leaving.
    void setHurrying(bool hurrying);
    bool isHurrying() const { return m_hurrying; }
    // Shortens every wait, the present one too, so that the owner's next feed leaves in time.
    void setFeedWindow(const QObject *owner, const std::optional<FeedWindow> &window);

    virtual bool isConnected() const = 0;
    // The number of the latest connection.
    int connection() const { return m_connections; }
    // Feeds aside.
    qint64 writesSent() const { return m_writesSent; }
    LinkCounts counts(int unit) const { return m_counts.value(unit); }

signals:
    void frame(const dam::Frame &frame);
    void warning(const QString &text);

protected:
    explicit Link(Protocol protocol);

    // Starts on current(); finish() must follow, at the latest from expire().
    virtual void begin() = 0;
    virtual void expire() = 0;
    virtual void disconnectNow() = 0;

    const Request *current() const { return m_current ? &m_current->request : nullptr; }
    bool currentWasSent() const { return m_current && m_current->sent; }
    // A feed has shortened the wait, so silence until the deadline does not show a dead connection.
    bool isCutShortByAFeed() const { return m_current && m_current->cutShort && !m_hurrying; }
    // The reply to a request that was given up has come after all, this long after it was sent.
    void noteLateReply(double ms);
    // What the request asked for, before a feed or a hurry shortened it.
    int askedTimeoutMs() const { return m_current->askedMs; }
    // Makes this the present request's timeout, or as much of it as a feed or a hurry leaves.
    void grantWait(int ms);
    void setDeadline(int ms) { m_deadline.start(ms); }
    void countConnection() { ++m_connections; }
    void markSent(const QByteArray &bytes);
    void markReceived(const QByteArray &bytes) { log(Frame::Direction::Received, bytes, {}); }
    void finish(Result<QByteArray> result);

private:
    // Lives in the frame of the coroutine that awaits it.
    struct Job {
        Request request;
        Result<QByteArray> result;
        int askedMs = 0;
        bool sent = false;
        bool cutShort = false;
        QDeadlineTimer fullWait; // by the request's own timeout
        std::coroutine_handle<> waiter;
    };

    void startSoon();
    void startNext();
    Job *takeNext();
    int longestWaitMs() const; // for the present request
    void shortenPresentWait();
    void noteRoundTrip(double ms);
    void count(const Job &job);
    void log(Frame::Direction direction, const QByteArray &bytes, const QString &problem);

    Protocol m_protocol;
    std::list<Job *> m_queue; // by priority, then age
    std::list<Job *> m_paused;
    Job *m_current = nullptr;
    QTimer m_deadline{this};
    QElapsedTimer m_sinceSent;
    QElapsedTimer m_sinceRetry;
    QHash<int, LinkCounts> m_counts;
    QHash<const QObject *, FeedWindow> m_feedWindows;
    std::array<double, 8> m_roundTrips{}; // the latest, in ms
    std::optional<std::stop_callback<std::function<void()>>> m_closeOnStop;
    qint64 m_writesSent = 0;
    int m_connections = 0;
    bool m_closed = false;
    bool m_hurrying = false;
    bool m_held = false;
};

// The last owner may let go inside one of the object's own slots, so deletion waits for the event loop.
template <typename T, typename... Args>
std::shared_ptr<T> makeShared(Args &&...args)
{
    return {new T(std::forward<Args>(args)...), [](T *object) {
                object->close();
                object->deleteLater();
            }};
}

} // namespace dam
