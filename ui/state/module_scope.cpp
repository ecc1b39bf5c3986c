#include "ui/state/module_scope.h"

namespace dam::ui {

ModuleScope::ModuleScope(WorkspaceModel &workspace, QObject *parent) : QObject(parent), m_workspace(workspace)
{
    for (const auto signal :
         {&WorkspaceModel::added, &WorkspaceModel::moduleChanged, &WorkspaceModel::aboutToRemove})
        connect(&workspace, signal, this, [this] { m_isStale = true; });
    connect(&workspace, &WorkspaceModel::repaintDue, this, [this] {
        if (std::exchange(m_isStale, false))
            emit changed();
    });
}

void ModuleScope::setGroup(const QString &group)
{
    if (std::exchange(m_group, group) != group)
        emit changed();
}

void ModuleScope::setSearch(const QString &text)
{
    static const QRegularExpression terms(R"((\S*[^\d\s]) 0*(\d+)(?!\S)|\S+)");
    m_terms.clear();
    for (const QRegularExpressionMatch &term : terms.globalMatch(text.simplified()))
        m_terms.emplace_back(term.hasCaptured(1) ? QRegularExpression::escape(term.captured(1)) +
                                                       R"([^\pL\d\n]*0*)" + term.captured(2) + R"((?!\d))"
                                                 : QRegularExpression::escape(term.captured()),
                             QRegularExpression::CaseInsensitiveOption);
    emit changed();
}

QList<Module *> ModuleScope::modules() const
{
    QList<Module *> modules = m_workspace.modules();
    modules.removeIf(
        [this](const Module *module) { return !m_group.isEmpty() && module->config().group != m_group; });
    return modules;
}

QList<ModuleConfig> ModuleScope::configs() const
{
    QList<ModuleConfig> configs;
    std::ranges::transform(modules(), std::back_inserter(configs), &Module::config);
    return configs;
}

QString ModuleScope::fileName(const QString &what, const QString &suffix) const
{
    return QStringList{m_workspace.handover().project, m_group, what}.join(' ').simplified() + '.' + suffix;
}

bool ModuleScope::matches(const Module &module, const QString &more) const
{
    if (m_terms.isEmpty())
        return true;
    const ModuleConfig &config = module.config();
    const QString about =
        QStringList{config.name, config.group, config.device(), config.connection.target.toString(), more}
            .join('\n');
    return std::ranges::all_of(m_terms, [&](const QRegularExpression &term) { return about.contains(term); });
}

} // namespace dam::ui
