#pragma once

#include "ui/controls/banner.h"
#include "ui/panels/panels.h"

#include <QTabWidget>

namespace dam::ui {

class ApplyBar;

// One module: who it is, how it is, and its tabs. A tab is built when it is first opened.
class ModulePage : public QWidget
{
    Q_OBJECT

public:
    ModulePage(Module *module, const QString &tabKey);

    Module *module() const { return m_module; }
    // The one that the page was built for.
    const ModelSpec *model() const { return m_model; }
    QString tabKey() const;
    void openTab(const QString &key);
    // To a neighbouring tab, whose first control is then one Tab away.
    void stepTab(int step);
    // What leaving the page would lose: a sentence each.
    QStringList unapplied() const;

signals:
    void propertiesWanted();
    void guideWanted();
    void loopCheckWanted();
    void tabChanged();

private:
    void reportProblems();
    QLayout *header();
    QWidget *tools();
    void refreshCondition();
    void showTab(int index);
    void confirmModel();
    void offerLostSettings();

    Module *m_module;
    const ModelSpec *m_model;
    Banner *m_condition;
    QList<Tab> m_tabSpecs;
    QString m_wantedTab;
    QTabWidget *m_tabs = nullptr;
    Draft *m_draft = nullptr;
    ApplyBar *m_applyBar = nullptr;
};

} // namespace dam::ui
