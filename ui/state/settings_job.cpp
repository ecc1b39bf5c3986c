#include "ui/state/settings_job.h"

#include "core/model/point_text.h"

namespace dam::ui {

SettingsJob::SettingsJob(Module *module) : m_module(module), m_prepared(module->config().prepared)
{
    module->runReadOnly(
        planStore, this,
        [this](const Result<StorePlan> &plan) {
            if (!plan || plan->obstacle)
                return become(Impossible, plan ? plan->obstacle->message : plan.error().message);
            const auto text = [this](const PointSpec &point, const Value &value) {
                return m_module->config().settingText(point, value, m_module->values());
            };
            for (const StoredSetting &each : plan->differing())
                m_lines.append({each.point->label,
                                !each.blank && each.stored.hasValue() ? text(*each.point, each.stored.value)
                                                                      : each.storedText(),
                                text(*each.point, each.running.value)});
            m_write = [plan = *plan](Device device) { return applyStore(std::move(device), plan); };
            become(Ready, {});
        },
        m_stop.get_token());
}

SettingsJob::SettingsJob(Module *module, const Snapshot &settings, bool enablesWatchdog,
                         const Identity &source)
    : m_module(module), m_prepared(module->config().prepared)
{
    if (module->status().state != dam::State::Online) {
        planForLater(settings, enablesWatchdog);
        return;
    }
    const RestoreOptions options{.settings = settings, .enableWatchdog = enablesWatchdog, .source = source};
    module->runReadOnly([options](Device device) { return planRestore(std::move(device), options); }, this,
                        [this](const Result<RestorePlan> &made) {
                            made ? plan(*made) : become(Impossible, made.error().message);
                        },
                        m_stop.get_token());
}

void SettingsJob::planForLater(const Snapshot &settings, bool enablesWatchdog)
{
    const ModuleConfig &config = m_module->config();
    // The module may count in seconds as its source does, and a wrong timeout is off by a thousand.
    const bool isUnitInDoubt = settings.model()->assumed.is(Guess::WatchdogUnit, "s") &&
                               !config.model->assumed.contains(Guess::WatchdogUnit);
    for (const PointSpec &point : config.model->points) {
        const QString text = valueText(point, settings[point].value);
        const Result<Value> value = parseValue(point, text);
        if (point.kind != Kind::Setting || !point.isWritable() || !value ||
            (isUnitInDoubt && point.family == Family::Watchdog) ||
            (point.role == Role::WatchdogEnabled && !enablesWatchdog && value == Value(true)))
            continue;
        const Result<Value> before = parseValue(point, std::exchange(m_prepared[point.name], text));
        m_lines.append({point.label, before ? config.settingText(point, *before, settings) : "?",
                        config.settingText(point, *value, settings)});
    }
    become(Ready, tr("It is not online, so the settings are prepared for it in the workspace."));
}

void SettingsJob::plan(const RestorePlan &plan)
{
    const ModuleConfig &config = m_module->config();
    Snapshot after = m_module->values();
    std::ranges::for_each(plan.settings, [&](const Assignment &each) { after.assume(each); });
    for (const Change &change : plan.changes) {
        const PointSpec *point = config.model->find(change.what);
        const auto text = [&](const QString &value, const Snapshot &state) {
            return parseValue(*point, value)
                .map([&](const Value &each) { return config.settingText(*point, each, state); })
                .value_or(value);
        };
        m_lines << (point ? Line{point->label, text(change.before, m_module->values()),
                                 text(change.after, after)}
                          : Line{tr("Store for power-on")});
    }
    // What is left out stays prepared, so that it is not forgotten.
    for (const PointSpec &point : config.model->points) {
        if (!plan.leavesOut && (*plan.options.settings)[point].hasValue())
            m_prepared.remove(point.name);
    }
    m_write = [plan](Device device) { return applyRestore(std::move(device), plan); };
    become(Ready, plan.warnings.join(' '));
}

void SettingsJob::start()
{
    if (m_state != Ready || !m_module)
        return;
    if (!needsUnlocking())
        return finish(ProcedureResult());
    become(Writing, tr("Writing…"));
    m_module->runWriting(m_write, this, std::bind_front(&SettingsJob::finish, this), m_stop.get_token());
}

void SettingsJob::finish(const Result<ProcedureResult> &report)
{
    if (!report)
        return become(Failed, report.error().message);
    if (const Change *failure = report->failure())
        return become(
            Failed,
            QString("%1: %2. %3").arg(failure->what, outcomeText(failure->outcome), failure->error->message));
    m_module->edit([this](ModuleConfig &config) { config.prepared = m_prepared; });
    become(Done, !m_write ? tr("Prepared.") : m_lines.isEmpty() ? QString() : tr("Written and read back."));
}

void SettingsJob::become(State state, const QString &note)
{
    m_state = state;
    m_note = note;
    emit changed();
}

} // namespace dam::ui
