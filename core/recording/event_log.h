#pragma once

#include "core/device/event.h"

namespace dam {

struct LoggedEvent {
    QString module; // its name at the time
    Event event;
};

// The untranslated name that files use.
QString eventKindKey(Event::Kind kind);

// Events on disk, as a line of JSON each. At 5 MB the file takes the place of its one predecessor.
class EventLog
{
public:
    explicit EventLog(QString path = defaultPath()) : m_path(std::move(path)) {}

    static QString defaultPath();
    const QString &path() const { return m_path; }

    Result<> append(const LoggedEvent &entry) const;
    // The oldest first. Lines that cannot be read are passed over.
    QList<LoggedEvent> latest(int count) const;

private:
    QString m_path;
};

} // namespace dam
