#include "ui/state/capture_run.h"

#include "ui/state/workspace_model.h"

namespace dam::ui {

CaptureRun::CaptureRun(Module *module) : QObject(module), m_module(module)
{
    connect(module, &Module::polled, this, &CaptureRun::take);
}

CaptureRun *CaptureRun::of(Module *module)
{
    auto *run = module->findChild<CaptureRun *>();
    return run ? run : new CaptureRun(module);
}

void CaptureRun::start(const Points &channels, const Capture &wanted, int seconds)
{
    m_wanted = wanted;
    m_wanted.device = m_module->config().device();
    m_wanted.simulated = m_module->isSimulated();
    m_wanted.instrument = m_module->workspace().handover().instrument;
    m_pending.clear();
    for (const PointSpec *channel : channels)
        m_pending.emplace(channel, Settling(seconds * 1000, wanted.tolerance));
}

const Settling *CaptureRun::settling(const PointSpec &channel) const
{
    return m_pending.contains(&channel) ? &m_pending.at(&channel) : nullptr;
}

void CaptureRun::take(const ModuleBatch &batch)
{
    const ModuleConfig &config = m_module->config();
    if (isRunning() && (config.device() != m_wanted.device ||
                        config.model->find(m_pending.begin()->first->name) != m_pending.begin()->first))
        cancel();
    const bool isInterrupted =
        isOtherBasis(std::exchange(m_wanted.basis, config.basis), config.basis) || batch.afterBreak;
    for (const auto &[point, sample] : batch.readings) {
        if (!m_pending.contains(point))
            continue;
        Settling &readings = m_pending.at(point);
        if (isInterrupted || sample.quality != Quality::Good)
            readings.restart();
        if (sample.quality == Quality::Good)
            readings.add(batch.time, *toNumber(sample.value));
        if (readings.isSettled())
            record(point);
    }
}

void CaptureRun::takeNow()
{
    for (const auto &[channel, readings] : std::map(m_pending)) {
        if (readings.count() > 0)
            record(channel);
    }
}

void CaptureRun::record(const PointSpec *channel)
{
    const Settling readings = m_pending.extract(channel).mapped();
    m_module->keep([&](ModuleConfig &config) {
        const DisplayValue shown = config.show(*channel, {.value = readings.mean(), .quality = Quality::Good},
                                               TemperatureUnit::Celsius);
        Capture capture = m_wanted;
        capture.reading = readings.mean();
        capture.shown = *shown.number;
        capture.spread = readings.spread();
        capture.samples = readings.count();
        capture.settled = readings.isSettled();
        capture.time = QDateTime::currentMSecsSinceEpoch();
        capture.tag = config.tagOf(*channel);
        ChannelConfig &settings = config.channels[channel->stem()];
        if (settings.calibration.points.isEmpty())
            settings.calibration = {.foundWith = shown.corrected ? settings.correction : std::nullopt};
        settings.calibration.add(capture);
    });
}

} // namespace dam::ui
