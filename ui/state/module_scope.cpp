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
    m_words = text.simplified().split(' ', Qt::SkipEmptyParts);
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
    if (m_words.isEmpty())
        return true;
    const ModuleConfig &config = module.config();
    const QString names = QStringList{config.name, config.group, more}.join('\n');
    const QString codes = config.device() + '\n' + config.connection.target.toString();
    return std::ranges::all_of(m_words, [&](const QString &word) {
        // "Rack 2" must not find every rack at 192.168.2.x.
        const bool isPartOfName =
            m_words.size() > 1 && std::ranges::all_of(word, [](QChar c) { return c.isDigit(); });
        return names.contains(word, Qt::CaseInsensitive) ||
               (!isPartOfName && codes.contains(word, Qt::CaseInsensitive));
    });
}

} // namespace dam::ui
