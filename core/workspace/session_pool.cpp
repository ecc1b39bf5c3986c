#include "core/workspace/session_pool.h"

#include "core/link/fx_link.h"

namespace dam {

SessionPool::~SessionPool()
{
    clear();
}

void SessionPool::clear()
{
    while (!m_entries.empty())
        remove(m_entries.begin()->first);
}

Session *SessionPool::add(int id, const SessionOptions &options, int intervalMs)
{
    remove(id);
    std::shared_ptr<Link> link = linkTo(options.connection.target);
    if (!link)
        link = makeLink(options.connection);
    else if (auto *bus = qobject_cast<FxLink *>(link.get()))
        bus->setSettings(options.connection.serial);

    const Entry entry{makeShared<Session>(link, options), tickOf(intervalMs)};
    QObject::connect(entry.tick.get(), &QTimer::timeout, entry.session.get(), &Session::tick);
    m_entries[id] = entry;
    updateSharing(link.get());
    return entry.session.get();
}

void SessionPool::remove(int id)
{
    const auto removed = m_entries.extract(id);
    if (!removed)
        return;
    const std::shared_ptr<Session> &session = removed.mapped().session;
    session->close();
    std::erase_if(m_leaving, [](const std::weak_ptr<Session> &each) { return each.expired(); });
    if (session->hasWriteUnderWay()) {
        session->link()->setHurrying(true);
        m_leaving.push_back(session);
    }
    if (updateSharing(session->link().get()) == 0 && !session->link()->isHurrying())
        session->link()->close();
}

Session *SessionPool::session(int id) const
{
    const auto entry = m_entries.find(id);
    return entry == m_entries.end() ? nullptr : entry->second.session.get();
}

std::shared_ptr<Link> SessionPool::linkTo(const Target &target) const
{
    for (const auto &[id, entry] : m_entries) {
        if (entry.session->connection().target.sharesLinkWith(target))
            return entry.session->link();
    }
    for (const std::weak_ptr<Session> &each : m_leaving) {
        const std::shared_ptr<Session> leaving = each.lock();
        if (leaving && leaving->hasWriteUnderWay() && leaving->connection().target.sharesLinkWith(target))
            return leaving->link();
    }
    return {};
}

// Modules with one interval wake on one timer, which costs half of what a timer each would.
std::shared_ptr<QTimer> SessionPool::tickOf(int intervalMs) const
{
    for (const auto &[id, entry] : m_entries) {
        if (entry.tick->interval() == intervalMs)
            return entry.tick;
    }
    std::shared_ptr<QTimer> tick(new QTimer, [](QTimer *timer) {
        timer->stop();
        timer->deleteLater();
    });
    tick->setTimerType(Qt::PreciseTimer);
    tick->start(intervalMs);
    return tick;
}

int SessionPool::updateSharing(const Link *link)
{
    std::vector<Session *> users;
    for (const auto &[id, entry] : m_entries) {
        if (entry.session->link().get() == link)
            users.push_back(entry.session.get());
    }
    for (Session *session : users)
        session->setSharesLink(users.size() > 1);
    return int(users.size());
}

} // namespace dam
