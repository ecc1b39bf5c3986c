#include "core/device/scan.h"

namespace dam {

void Scan::close()
{
    m_stop.request_stop();
    for (const std::shared_ptr<Link> &link : std::list(m_links))
        link->close();
}

std::list<std::shared_ptr<Link>>::iterator Scan::open(const Connection &connection)
{
    const std::shared_ptr<Link> link = makeLink(connection);
    const QString where =
        connection.target.isSerial() ? connection.target.serialPort : connection.target.toString();
    connect(link.get(), &Link::frame, this, [this, where](const Frame &seen) { emit frame(seen, where); });
    return m_links.insert(m_links.end(), link);
}

QString Scan::summary(const QString &searched, const QString &advice) const
{
    QStringList sentences{searched};
    if (m_stop.stop_requested())
        sentences << tr("The scan was stopped early.");
    sentences << (m_found > 0 ? tr("Found: %1.").arg(m_found) : tr("Nothing was found.") + ' ' + advice);
    return sentences.join(' ');
}

} // namespace dam
