#include "core/workspace/workspace.h"

#include "core/link/fx_link.h"

namespace dam {

Workspace::~Workspace()
{
    clear();
}

void Workspace::clear()
{
    while (!m_entries.empty())
        remove(m_entries.begin()->first);
}

Session *Workspace::add(int id, const SessionOptions &options, int intervalMs)
{
    remove(id);
    std::shared_ptr<Link> link = linkTo(options.connection.target);
    if (!link)
        link = makeLink(options.connection);
    else if (auto *bus = qobject_cast<FxLink *>(link.get()))
        bus->setSettings(options.connection.serial);

    const Entry entry{makeShared<Session>(link, options), tickOf(intervalMs)};
    connect(entry.tick.get(), &QTimer::timeout, entry.session.get(), &Session::tick);
    m_entries[id] = entry;
    updateSharing(link.get());
    return entry.session.get();
}

void Workspace::remove(int id)
{
    const auto removed = m_entries.extract(id);
    if (!removed)
        return;
    const std::shared_ptr<Session> &session = removed.mapped().session;
    session->close();
    if (updateSharing(session->link().get()) == 0)
        session->link()->close();
}

Session *Workspace::session(int id) const
{
    const auto entry = m_entries.find(id);
    return entry == m_entries.end() ? nullptr : entry->second.session.get();
}

std::shared_ptr<Link> Workspace::linkTo(const Target &target) const
{
    for (const auto &[id, entry] : m_entries) {
        if (entry.session->connection().target.sharesLinkWith(target))
            return entry.session->link();
    }
    return {};
}

// Modules with one interval wake on one timer, which costs half of what a timer each would.
std::shared_ptr<QTimer> Workspace::tickOf(int intervalMs) const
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

int Workspace::updateSharing(const Link *link)
{
    std::vector<Session *> users;
    for (const auto &[id, entry] : m_entries) {
        if (entry.session->link().get() == link)
            users.push_back(entry.session.get());
    }
    for (Session *session : users)
        session->setSharesBus(users.size() > 1 && link->protocol() == Protocol::FxLink);
    return int(users.size());
}

} // namespace dam
