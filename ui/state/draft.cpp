#include "ui/state/draft.h"

#include "core/model/point_text.h"

namespace dam::ui {

Draft::Draft(Module *module, QObject *parent) : QObject(parent), m_module(module)
{
    connect(module, &Module::changed, this, &Draft::followModule);
    connect(this, &Draft::changed, this, [this] { m_merged.reset(); });
    followModule();
}

void Draft::followModule()
{
    const ModuleConfig &config = m_module->config();
    const bool wasPreparing = std::exchange(m_isPreparing, m_module->isAwaited());
    if (wasPreparing != m_isPreparing || (m_isPreparing && m_prepared != config.prepared)) {
        m_prepared = config.prepared;
        m_edits.clear();
        for (const auto &[point, value] : m_isPreparing ? config.preparedSettings() : Assignments())
            m_edits[point] = value;
    }
    emit changed();
}

void Draft::keepPrepared()
{
    m_merged.reset();
    m_prepared.clear();
    for (const auto &[point, value] : assignments()) {
        if (problem(*point).isEmpty())
            m_prepared[point->name] = valueText(*point, value);
    }
    m_module->edit([this](ModuleConfig &config) { config.prepared = m_prepared; });
}

const Snapshot &Draft::merged() const
{
    if (!m_merged) {
        m_merged = m_module->values();
        for (const auto &[point, value] : m_edits) {
            if (value)
                m_merged->assume({point, *value});
        }
    }
    return *m_merged;
}

Value Draft::value(const PointSpec &point) const
{
    return hasValidEdit(point) ? *m_edits.at(&point) : m_module->values()[point].value;
}

void Draft::edit(const PointSpec &point, const QString &text)
{
    const Result<Value> value = parseValue(point, text);
    if (value == m_module->values()[point].value || (m_isPreparing && text.isEmpty()))
        m_edits.erase(&point);
    else
        m_edits[&point] = value;
    m_results.clear();
    if (m_isPreparing)
        keepPrepared();
    emit changed();
}

QString Draft::ignoredBecause(const PointSpec &point) const
{
    if (!point.ignoredBecause)
        return {};
    return m_edits.empty() ? point.ignoredBecause(m_module->values(), point)
                           : point.ignoredBecause(merged(), point);
}

QString Draft::problem(const PointSpec &point) const
{
    if (!isEdited(point) || !ignoredBecause(point).isEmpty())
        return {};
    const Result<Value> &value = m_edits.at(&point);
    if (const CountScale scale = m_module->config().scaleOf(point, merged()); !value)
        return tr("Allowed: %1.")
            .arg(scale.isSet() ? tr("0 to %1").arg(scale.amountText(point.max)) : allowedText(point));
    const std::optional<Objection> objection = objectionTo(merged(), {&point, *value});
    // What an enable depends on may simply not be known yet.
    return objection && objection->blocking && !(m_isPreparing && point.isEnable) ? objection->text
                                                                                  : QString();
}

const WriteResult *Draft::result(const PointSpec &point) const
{
    const auto found = std::ranges::find(m_results, &point, &WriteResult::point);
    return found == m_results.end() ? nullptr : &*found;
}

Assignments Draft::assignments() const
{
    Assignments assignments;
    for (const auto &[point, value] : m_edits) {
        if (value && ignoredBecause(*point).isEmpty())
            assignments.push_back({point, *value});
    }
    return disablesFirst(assignments);
}

int Draft::editCount() const
{
    return int(std::ranges::count_if(
        m_edits, [&](const auto &edit) { return ignoredBecause(*edit.first).isEmpty(); }));
}

bool Draft::isValid() const
{
    return std::ranges::all_of(m_edits, [&](const auto &edit) { return problem(*edit.first).isEmpty(); });
}

bool Draft::isApplying() const
{
    return std::ranges::any_of(m_edits,
                               [this](const auto &edit) { return m_module->isPending(*edit.first); });
}

void Draft::apply()
{
    const Assignments wanted = assignments();
    if (isApplying() || wanted.empty() || !isValid() || !m_module->mayWrite())
        return;
    m_results.clear();
    m_module->write({wanted}, [this, alive = QPointer(this)](const WriteResults &results) {
        if (!alive)
            return;
        m_results = results;
        for (const WriteResult &result : results) {
            if (result.succeeded())
                m_edits.erase(result.point);
        }
        emit changed();
    });
}

void Draft::forgetSuccess()
{
    if (!isApplying() && std::ranges::all_of(m_results, &WriteResult::succeeded))
        m_results.clear();
    emit changed();
}

void Draft::revert()
{
    m_edits.clear();
    if (m_isPreparing)
        keepPrepared();
    m_results.clear();
    emit changed();
}

} // namespace dam::ui
