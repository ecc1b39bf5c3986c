#pragma once

#include "core/device/neighbour_budget.h"
#include "core/device/sighting.h"

#include <deque>

namespace dam {

struct Found {
    Connection connection;
    Identity identity;
};

struct NetworkSweep {
    QString ranges; // as the user wrote them
    std::vector<quint32> addresses;
    Connection connection; // all but the host
    int known = 0;         // modules in the ranges that the caller is talking to, and has left out
    QString wantedMac;     // the ARP table's word is not taken for it

    // More where a connect outlasts the timeout, so that as many silent addresses pass in a second.
    int hostsAtOnce() const;
};

struct SerialSweep {
    Connection connection; // all but the station; its settings are tried first
    QList<int> stations;
    bool allSettings = false;

    // The fewer changes from the first, the likelier; among equals, what the switches can set.
    QList<SerialSettings> settings() const;
    // For a bus on which nothing answers.
    int estimateSeconds() const;
};

// One search for modules, by reads alone. Each sweep ends with a summary of what was searched and, if nothing
// was found, what to try.
class Scan : public QObject, public std::enable_shared_from_this<Scan>
{
    Q_OBJECT

public:
    // Short of sockets, it tries fewer addresses at a time. It fails only if it gets none at all.
    Task<Result<QString>> sweep(NetworkSweep network);
    // `bus` is the port's link, where one is in use already. Only its own settings can then be tried.
    Task<Result<QString>> sweep(SerialSweep serial, std::shared_ptr<Link> bus = {});
    // Cancels: the sweep ends with what it has.
    void close();

signals:
    void found(const dam::Found &module);
    // A host that did not answer Modbus. It may be a module that has another client.
    void sighted(const dam::Sighting &host);
    void waiting(const QString &why);
    void frame(const dam::Frame &frame, const QString &where);
    void progress(int done, int total, int secondsLeft);

private:
    Task<> probeAddresses(const NetworkSweep *network);
    Task<> awaitRoomFor(Target target, std::shared_ptr<Link> link);
    void count(const Sighting &seen);
    QString networkSummary(const NetworkSweep &network) const;
    std::list<std::shared_ptr<Link>>::iterator open(const Connection &connection);
    QString summary(const QString &searched, const QString &advice) const;

    std::stop_source m_stop;
    std::list<std::shared_ptr<Link>> m_links;
    QMap<Cause, int> m_failures; // of the connect
    NeighbourBudget m_budget;
    QElapsedTimer m_elapsed;
    std::deque<quint32> m_untried;
    std::optional<Error> m_noSocket;
    int m_workers = 0;
    int m_mostWorkers = 0;
    int m_done = 0;
    int m_found = 0;
    int m_busy = 0;
    int m_notModbus = 0;
    int m_othersWithMac = 0;
};

} // namespace dam
