#include "core/workspace/lost_settings.h"

#include "core/model/point_text.h"

namespace dam {

Assignments LostSettings::take(const Batch &batch, bool feeding)
{
    Assignments newly;
    for (const auto &[point, sample] : batch.readings) {
        if (point->kind != Kind::Setting || !point->isWritable() || !sample.hasValue() ||
            m_known[point] == sample.value)
            continue;
        // What could not be written back is not remembered.
        const Value before =
            std::exchange(m_known[point], isInRange(*point, sample) ? sample.value : Value());
        const bool stoppedUnderUs = feeding && point->role == Role::WatchdogEnabled && before == Value(true);
        const auto lost = m_lost.find(point);
        if (lost != m_lost.end() &&
            (lost->second == sample.value || (!batch.afterBreak && before != Value())))
            m_lost.erase(lost);
        else if (lost == m_lost.end() && before != Value() && (batch.afterBreak || stoppedUnderUs))
            m_lost[point] = newly.emplace_back(Assignment{point, before}).value;
    }
    return newly;
}

void LostSettings::noteWrite(const PointSpec &point, const Value &held, bool verified)
{
    m_known[&point] = held;
    if (verified)
        m_lost.erase(&point);
}

Assignments LostSettings::pending() const
{
    Assignments assignments;
    for (const auto &[point, value] : m_lost)
        assignments.push_back({point, value});
    return disablesFirst(assignments);
}

QString lostSettingsText(Assignments lost, const QString &separator)
{
    std::ranges::stable_partition(
        lost, [](const Assignment &each) { return each.point->family == Family::Watchdog; });
    QStringList parts;
    for (const auto &[point, value] : lost)
        parts << QObject::tr("%1 (was %2)").arg(point->label, displayText(*point, value, point->unit));
    return parts.join(separator);
}

} // namespace dam
