#pragma once

#include "ui/state/workspace_model.h"
#include "ui/widgets/theme.h"

#include <QMainWindow>

class QSplitter;
class QStackedWidget;

namespace dam::ui {

class Banner;
class Document;
class MessageLine;
class ModuleList;
class ModulePage;
class RecordingWindow;
class OverviewPage;

// The module list, the page of the chosen module, and the docks. Its menus are in menus.cpp.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    // The bench must outlive the window.
    explicit MainWindow(WorkspaceModel &workspace);
    ~MainWindow() override;

    WorkspaceModel &workspace() const { return m_workspace; }
    Document &document() const { return *m_document; }
    // Null while the overview shows.
    ModulePage *page() const { return m_page; }
    OverviewPage *overview() const { return m_overview; }
    // The overview, then the modules as they are listed.
    QList<Module *> pages() const;
    // The trend, the events, the frames and the alarms.
    const QList<QDockWidget *> &docks() const { return m_docks; }
    bool hasLargeTrend() const;
    bool wantsRestart() const { return m_wantsRestart; }

    void showDock(QDockWidget *dock);
    // For pages of the present kind: those to watch, or those to work on.
    void setDocksShown(bool shown);
    bool areDocksShown() const { return m_docksShown.at(isWorkPage()); }
    void setLargeTrend(bool large);
    void offerRestart(const QString &why, const QString &buttonText);
    // Null is the overview. Asks first if edits would be lost.
    void choose(Module *module);
    // Likewise. Without a key it keeps its tab.
    void openOverview(const QString &tabKey, const std::function<void()> &then = {});
    void addModule();
    void setUpModule();
    void scan();
    void editModule();
    void removeModule();
    void guide();
    void replaceModule();
    void commission();
    void audit();
    RecordingWindow *openRecording(const QString &path);
    void say(Tone tone, const QString &text);
    // Waits for the writes under way. Then asks about feeding, pulse trains, edits and saving, and goes on
    // unless the user cancels.
    void leaveWorkspace(bool quitting, const std::function<void()> &next);
    // For an end at which nobody can be asked. False if the workspace could not be kept.
    bool keepState();

signals:
    void pageChanged();

private:
    void showPage(Module *module);
    void addDocks();
    bool isWorkPage() const;
    void placeDocks();
    void offerPrepared(Module *module);
    void reportProblems();
    void welcome(Module *module);
    void refreshTitle();
    void askBeforeLeaving(bool quitting, QStringList consequences, const std::function<void()> &next);
    void saveLayout();
    void closeEvent(QCloseEvent *event) override;

    WorkspaceModel &m_workspace;
    Document *m_document;
    ModuleList *m_list;
    QStackedWidget *m_pages;
    QSplitter *m_splitter;
    QList<QDockWidget *> m_docks;
    QDockWidget *m_frontDock = nullptr;
    std::array<bool, 2> m_docksShown{true, false};
    int m_docksHeight = 0;
    OverviewPage *m_overview = nullptr;
    MessageLine *m_messages;
    Banner *m_problem;
    QPointer<Banner> m_leaving; // while it waits for writes
    ModulePage *m_page = nullptr;
    QString m_tabKey = "live";
    bool m_mayClose = false;
    bool m_wantsRestart = false;
};

} // namespace dam::ui
