#pragma once

#include "core/base/json_file.h"
#include "ui/shell/resume.h"
#include "ui/state/workspace_model.h"

#include <QDateTime>
#include <QWidget>

namespace dam::ui {

// The bench as a file: which one, whether it has changed, and the questions around saving it.
// A workspace that has no name yet is kept in the user's data folder, so that it reopens too.
// One window has each file; to a second it is a copy, which is kept only under a new name.
class Document : public QObject
{
    Q_OBJECT

public:
    Document(WorkspaceModel &workspace, QWidget *window);

    const QString &path() const { return m_path; }
    bool isModified() const { return m_modified; }
    static QStringList recentPaths();

    void reopenLast();
    void startNew();
    // A file that is refused leaves the workspace, and the file, as they were.
    bool open(const QString &path);
    void chooseAndOpen(const std::function<void(const QString &)> &chosen);
    void save(const std::function<void()> &next = {});
    void saveAs(const std::function<void()> &next = {});
    // Keeps a workspace that has no name. False if that failed, and the user was told.
    bool keepForNextStart();
    // Puts a copy of a changed workspace file into the data folder, which the next start mentions.
    bool keepUnsavedChanges();
    // The next start then continues the recording and the alarms.
    void keepRunningState() { m_resume.leaveBehind(); }
    // Offers to save what would be lost, and goes on unless the user cancels.
    void settle(bool quitting, const std::function<void()> &next);

signals:
    void changed();
    void loaded();

    void problem(const QString &text);
    void saveFailed(const QString &text);

private:
    void reopenUnnamed(const FileLock &lock);
    // What was left of a file that is ours alone goes on.
    bool load(const QString &file, bool isOurs);
    // Empty for a copy.
    QString ownFile() const;
    bool saveTo(const QString &file);
    // Our own lock, if the file is the one that we have.
    Result<FileLock> claim(const QString &file) const;
    void become(const QString &path, const FileLock &lock);
    bool keepUnnamed();
    void keepWork();
    bool hasOwnModules() const;

    WorkspaceModel &m_workspace;
    QWidget *m_window;
    QString m_path;  // empty while it has no name
    FileLock m_lock; // on that file, or on the unnamed one
    bool m_isCopy = false;
    QDateTime m_fileTime; // as we last read or wrote it
    bool m_modified = false;
    bool m_hasWork = false; // among what is modified
    bool m_hasResumedEdits = false;
    QTimer m_keepSoon;
    Resume m_resume{m_workspace, [this] { return m_modified && !m_path.isEmpty(); }};
};

} // namespace dam::ui
