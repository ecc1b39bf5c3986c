#include "ui/shell/warning_condition.h"

namespace dam::ui {
namespace {

bool holds(const Module &module, const Event &warning)
{
    switch (warning.condition) {
    case Event::Condition::RelayClosed:
        return module.model() && module.model()->find(warning.point) && module.values().isOn(warning.point);
    case Event::Condition::CorrectionOutdated:
        return !module.config().outdatedCorrections().isEmpty();
    case Event::Condition::SettingsLost:
        return module.hasLostSettings();
    case Event::Condition::LeftUnfinished:
        if (const PointSpec *output = module.model() ? module.model()->find(warning.point) : nullptr)
            return module.owedState(*output).has_value();
        break;
    case Event::Condition::None:
    case Event::Condition::NotForwarded:
        break;
    }
    return true;
}

} // namespace

std::function<bool()> conditionOf(const WorkspaceModel &workspace, const LoggedEvent &warning)
{
    if (warning.event.condition == Event::Condition::NotForwarded)
        return [&workspace] { return !workspace.recording().forwardsWell(); };
    const auto found = std::ranges::find(workspace.modules(), warning.module, &Module::name);
    if (found == workspace.modules().end() || warning.event.condition == Event::Condition::None)
        return {};
    return [module = QPointer(*found), event = warning.event] { return module && holds(*module, event); };
}

} // namespace dam::ui
