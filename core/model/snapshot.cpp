#include "core/model/snapshot.h"

namespace dam {

const Sample &Snapshot::operator[](const PointSpec *point) const
{
    static const Sample none;
    return point ? (*this)[*point] : none;
}

void Snapshot::update(const Readings &readings)
{
    for (const Reading &reading : readings)
        m_samples.at(reading.point->index) = reading.sample;
}

void Snapshot::assume(const Assignment &assignment)
{
    if (assignment.point->isReadable())
        m_samples.at(assignment.point->index) = {.value = assignment.value, .quality = Quality::Good};
}

} // namespace dam
