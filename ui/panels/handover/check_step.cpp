#include "ui/panels/handover/check_step.h"

#include "ui/panels/watchdog/watchdog_cards.h"

namespace dam::ui {
namespace {

class WatchdogStep : public CheckStep
{
public:
    WatchdogStep(Module *module, const PointSpec &point) : CheckStep(module, point)
    {
        setLayout(watchdogTestRow(module, [this](const WatchdogTrip &trip) {
            m_hasTripped = trip.ms && m_module->model()->relays;
            emit concluded(trip.passes() ? CheckResult::Pass : CheckResult::Fail,
                           trip.text(m_module->config().naming()), false);
        }));
    }

    QString prompt() const override
    {
        if (m_module->isTripped())
            return QObject::tr("The watchdog has tripped. Before you continue, switch it off or feed it, and "
                               "clear the trip.");
        if (m_hasTripped)
            return QObject::tr("The trip has left the relays in their safe states. Switch them on the "
                               "module's Live tab if they should be otherwise.");
        if (!isWatchdogEnabled(m_module->values()))
            return QObject::tr("The watchdog is off. Skip it if this cabinet does not use it. Otherwise "
                               "enable it, feed it from here, and press Test.");
        return QObject::tr(
                   "Press Test: feeding stops, and the trip is timed. No PLC may feed it meanwhile.") +
               ' ' + tripConsequence(m_module->values(), m_module->config().naming());
    }

private:
    bool m_hasTripped = false;
};

} // namespace

CheckStep *CheckStep::make(Module *module, const PointSpec &point, std::set<InputRef> *ignored)
{
    switch (checkKindOf(point)) {
    case CheckKind::Input:
        return inputStep(module, point, ignored);
    case CheckKind::Output:
        return outputStep(module, point, ignored);
    case CheckKind::Value:
        return valueStep(module, point);
    case CheckKind::Watchdog:
        break;
    }
    return new WatchdogStep(module, point);
}

void CheckStep::judge(CheckResult::Verdict verdict)
{
    emit concluded(
        verdict, verdict == CheckResult::Skipped ? QString() : tr("Judged by hand, without the test."), true);
}

} // namespace dam::ui
