#include "core/workspace/stored_watch.h"

namespace dam {

void StoredWatch::setSession(const std::shared_ptr<Session> &session)
{
    m_session = session;
    m_failures = 0;
    m_lookedAt.reset();
}

void StoredWatch::take(const Snapshot &values)
{
    if (std::exchange(m_model, values.model()) != values.model())
        m_points =
            m_model->select([this](const PointSpec &point) { return hasStoredPlace(*m_model, point); });
    QList<Value> settings;
    for (const PointSpec *point : m_points)
        settings << values[point].value;
    if (std::exchange(m_lookedAt, settings) != settings)
        look();
}

Task<> StoredWatch::look()
{
    m_looksAgain = !m_points.empty();
    if (std::exchange(m_isLooking, true))
        co_return;
    while (std::exchange(m_looksAgain, false)) {
        const std::shared_ptr<Session> session = m_session.lock();
        if (!session || session->status().state != State::Online) {
            m_lookedAt.reset(); // for when it is back
            break;
        }
        const Result<StorePlan> plan = co_await session->runReadOnly(planStore, {});
        // Not without end, as the read itself may be what costs the connection.
        m_failures = plan ? 0 : m_failures + 1;
        if (m_failures == 1)
            m_lookedAt.reset();
        if (!m_looksAgain && session == m_session.lock())
            emit looked(std::make_shared<Result<StorePlan>>(plan));
    }
    m_isLooking = false;
    m_idle.wakeAll();
}

Task<> StoredWatch::waitUntilIdle()
{
    while (m_isLooking)
        co_await m_idle.wait();
}

} // namespace dam
