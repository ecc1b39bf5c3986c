#include "core/workspace/engine_recorder.h"

#include "core/workspace/recorded_points.h"

namespace dam {

void EngineRecorder::take(int id, const SupervisedModule &module, const Batch &batch)
{
    if (!batch.model || batch.model != module.config().model || !module.status().identity)
        return;
    Described &described = m_modules[id];
    if (std::exchange(described.model, batch.model) != batch.model)
        described = {.model = batch.model};
    // A counter's unit is known only from a poll, and changes with its mode.
    for (const auto &[point, sample] : batch.readings) {
        if (point->role == Role::Counter && sample.hasValue())
            described.isCurrent &= std::exchange(described.counterUnits[point], sample.unit) == sample.unit;
    }
    if (!std::exchange(described.isCurrent, true)) {
        ModuleConfig config = module.config();
        if (described.basis.isEmpty())
            described.basis = config.basis;
        config.basis = described.basis;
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
