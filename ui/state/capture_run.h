#pragma once

#include "core/service/calibration/settling.h"
#include "ui/state/module.h"

namespace dam::ui {

// Waits for RTD channels to settle, and puts each one's mean into its calibration record. It belongs to its
// module, so it goes on whichever page is open.
class CaptureRun : public QObject
{
    Q_OBJECT
public:
    static CaptureRun *of(Module *module);

    // `wanted` has the reference and the tolerance.
    void start(const Points &channels, const Capture &wanted, int seconds);
    // Of those that have readings, settled or not.
    void takeNow();
    void cancel() { m_pending.clear(); }

    bool isRunning() const { return !m_pending.empty(); }
    // Null unless the channel is being waited for.
    const Settling *settling(const PointSpec &channel) const;

private:
    explicit CaptureRun(Module *module);
    void take(const ModuleBatch &batch);
    void record(const PointSpec *channel);

    Module *m_module;
    Capture m_wanted;
    std::map<const PointSpec *, Settling> m_pending;
};

} // namespace dam::ui
