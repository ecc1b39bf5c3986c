#pragma once

#include "core/device/session.h"
#include "core/service/eeprom/store.h"

namespace dam {

// Null until EEPROM has been read, and for a model that stores nothing.
using StoredState = std::shared_ptr<const Result<StorePlan>>;

// Knows which of one module's running settings a power cycle would undo. Polls do not see EEPROM, so it reads
// that whenever such a setting has changed.
class StoredWatch : public QObject
{
    Q_OBJECT
public:
    using QObject::QObject;

    void setSession(const std::shared_ptr<Session> &session);
    // Each good poll.
    void take(const Snapshot &values);
    // After whatever may have changed EEPROM or a setting.
    Task<> look();
    Task<> waitUntilIdle();

signals:
    void looked(const dam::StoredState &state);

private:
    std::weak_ptr<Session> m_session;
    const ModelSpec *m_model = nullptr;
    Points m_points;
    std::optional<QList<Value>> m_lookedAt;
    int m_failures = 0; // in a row
    bool m_isLooking = false;
    bool m_looksAgain = false;
    Waiters m_idle;
};

} // namespace dam
