#include "core/workspace/engine_recorder.h"

#include "core/workspace/recorded_points.h"

namespace dam {

void EngineRecorder::take(int id, const SupervisedModule &module, const Batch &batch)
{
    if (!batch.model || batch.model != module.config().model || !module.status().identity)
        return;
    Described &described = m_modules[id];
    // A unit may be known only from a poll, and change with a mode or a range.
    for (const auto &[point, sample] : batch.readings) {
        if (!point->scale.isEmpty() && sample.hasValue())
            described.isCurrent &= std::exchange(described.units[point], sample.unit) == sample.unit;
    }
    if (!std::exchange(described.isCurrent, true)) {
        ModuleConfig config = module.config();
        config.basis = *(described.basis = described.basis.value_or(config.basis));
        const Points points = module.recordedPoints();
        Readings latest;
        for (const PointSpec *point : points) {
            if (module.values()[*point].hasValue())
                latest.push_back({point, module.values()[*point]});
        }
        m_recorder.describe(id, recordedModule(config, *batch.model, points, latest));
    }
    m_recorder.append(id, module.status().identity, batch);
}

void EngineRecorder::outdate(int id)
{
    m_modules[id].isCurrent = false;
}

void EngineRecorder::setAlarms(const QList<AlarmRule> &rules)
{
    if (std::exchange(m_rules, rules) != rules)
        m_recorder.setAlarms(rules);
}

} // namespace dam
