#pragma once

#include "core/link/worker.h"
#include "core/sim/rack.h"
#include "core/workspace/module_config.h"

namespace dam::ui {

// The simulated modules of the window, on a thread of their own.
class DemoRack
{
public:
    ~DemoRack();

    // One of each model, with names and labels to look at.
    static QList<ModuleConfig> configs();

    // Replaces what ran before, and gives a target for each model.
    Task<Result<QList<Target>>> start(const QStringList &models);
    void powerCycle(const Target &target);
    // Until the next start.
    void holdStill();
    void setInput(const Target &target, int channel, bool on);
    void addPulses(const Target &target, int channel, int count);
    // Gives the target of a simulated spare.
    Task<QString> swapForSpare(const Target &target);

private:
    std::unique_ptr<sim::Rack> m_rack = std::make_unique<sim::Rack>(); // for the worker alone
    Worker m_worker{"simulator"};
};

} // namespace dam::ui
