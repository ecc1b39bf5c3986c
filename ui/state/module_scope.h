#pragma once

#include "core/handover/sheet_head.h"
#include "ui/state/workspace_model.h"

#include <QRegularExpression>

namespace dam::ui {

// What the overview's pages are about: a group, which documents follow too, and words to find in it.
class ModuleScope : public QObject
{
    Q_OBJECT
public:
    ModuleScope(WorkspaceModel &workspace, QObject *parent);

    WorkspaceModel &workspace() const { return m_workspace; }
    // Empty for all.
    void setGroup(const QString &group);
    void setSearch(const QString &text);

    QList<Module *> modules() const;
    QList<ModuleConfig> configs() const;
    SheetHead head() const { return {m_workspace.handover(), m_group}; }
    // A file's name, from the project and the group.
    QString fileName(const QString &what, const QString &suffix) const;

    bool isSearching() const { return !m_terms.isEmpty(); }
    // Whether every word is in the module's name, group, model, address or MAC, or in `more`. A number
    // stays with the word before it, so "rack 2" finds neither Rack 21 nor every rack at 192.168.2.x.
    bool matches(const Module &module, const QString &more = {}) const;

signals:
    // At once for the user's choice. Else at the next repaint, as many modules change at once when a
    // workspace opens; so a list must allow for a module that has gone.
    void changed();

private:
    WorkspaceModel &m_workspace;
    QString m_group;
    QList<QRegularExpression> m_terms;

    bool m_isStale = false;
};

} // namespace dam::ui
