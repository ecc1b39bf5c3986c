#pragma once

#include "core/device/session.h"

namespace dam {

// The links and sessions of the modules in use. It lives on one thread, with all that it owns.
class SessionPool
{
public:
    ~SessionPool();

    // The session starts from the event loop, so there is time to connect to it. Stations of one bus share
    // a link, which takes the serial settings of the latest.
    Session *add(int id, const SessionOptions &options, int intervalMs);
    // A write that has left keeps the link until it is read back.
    void remove(int id);
    void clear();
    Session *session(int id) const;
    // The link that a module in use has to this socket or port, if any.
    std::shared_ptr<Link> linkTo(const Target &target) const;

private:
    struct Entry {
        std::shared_ptr<Session> session;
        std::shared_ptr<QTimer> tick;
    };

    std::shared_ptr<QTimer> tickOf(int intervalMs) const;
    // Returns how many sessions use the link.
    int updateSharing(const Link *link);

    std::map<int, Entry> m_entries;
    std::vector<std::weak_ptr<Session>> m_leaving; // removed in mid-write
};

} // namespace dam
