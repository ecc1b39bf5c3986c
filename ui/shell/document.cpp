#include "ui/shell/document.h"

#include "core/base/user_folders.h"
#include "ui/shell/preferences.h"
#include "ui/shell/program_consent.h"
#include "ui/widgets/files.h"
#include "ui/widgets/question.h"

#include <QDir>
#include <QSettings>

namespace dam::ui {
namespace {

constexpr int mostRecent = 8;

QString dataFile(const QString &name)
{
    const QDir folder(dataFolder());
    folder.mkpath(".");
    return folder.filePath(name);
}

QString unnamedFile()
{
    return dataFile("unnamed-workspace.json");
}

QString workspaceFilter()
{
    return Document::tr("Workspaces (*.json)");
}

} // namespace

Document::Document(WorkspaceModel &workspace, QWidget *window)
    : QObject(window), m_workspace(workspace), m_window(window)
{
    m_keepSoon.setSingleShot(true);
    m_keepSoon.setInterval(1000);
    connect(&m_keepSoon, &QTimer::timeout, this, &Document::keepWork);
    connect(&m_keepSoon, &QTimer::timeout, this, &Document::keepUnnamed);
    connect(&workspace, &WorkspaceModel::workDone, this, [this] { m_hasWork = m_modified; });
    connect(&workspace, &WorkspaceModel::edited, this, [this] {
        m_keepSoon.start();
        if (!std::exchange(m_modified, true))
            emit changed();
    });
    connect(&workspace.alarms(), &Alarms::consentGiven, this, [this] {
        if (!m_isCopy)
            rememberAllowedPrograms(ownFile(), m_workspace.alarms().allowedPrograms());
    });
    // Once the window listens.
    postTo(this, [this] {
        QSettings settings = userSettings();
        if (const QString copy = settings.value("workspace/unsaved").toString(); !copy.isEmpty())
            emit problem(tr("The program was ended before its workspace was saved. The changes are in %1.")
                             .arg(QDir::toNativeSeparators(copy)));
        settings.remove("workspace/unsaved");
    });
}

QStringList Document::recentPaths()
{
    return userSettings().value("workspace/recent").toStringList();
}

void Document::reopenLast()
{
    const QString last = userSettings().value("workspace/last").toString();
    // A second window starts empty, as a module may allow only one connection.
    const Result<FileLock> lock = claim(last.isEmpty() ? unnamedFile() : last);
    if (!lock) {
        become({}, {});
        emit problem(tr("Another window has the last workspace open, so this one starts empty."));
        return;
    }
    if (last.isEmpty())
        reopenUnnamed(*lock);
    else if (load(last, true))
        become(last, *lock);
    else
        reopenUnnamed(claim(unnamedFile()).value_or(FileLock()));
}

void Document::reopenUnnamed(const FileLock &lock)
{
    m_lock = lock;
    m_isCopy = !lock;
    // What we cannot read is set aside, since the next edit would be saved over it.
    if (lock && QFile::exists(unnamedFile()) && !load(unnamedFile(), true))
        QFile::copy(unnamedFile(),
                    unnamedFile() + QDateTime::currentDateTimeUtc().toString(".yyyyMMdd-HHmmss"));
    m_resume.follow(ownFile());
}

QString Document::ownFile() const
{
    return m_isCopy ? QString() : m_path.isEmpty() ? unnamedFile() : m_path;
}

bool Document::load(const QString &file, bool isOurs)
{
    const Result<WorkspaceData> data = loadWorkspace(file);
    if (!data) {
        emit problem(data.error().message);
        return false;
    }
    m_resume.follow({});
    const Leftover left = isOurs ? Resume::find(file) : Leftover();
    m_resume.follow(isOurs ? file : QString(), left.alarms);
    m_workspace.alarms().setAllowedPrograms(isOurs ? programsAllowedFor(file) : QStringList());
    m_workspace.replaceAll(left.edits.value_or(*data));
    m_hasResumedEdits = left.edits.has_value();
    if (left.recording)
        m_workspace.recording().start(*left.recording);
    if (left.edits) // which it would only repeat
        userSettings().remove("workspace/unsaved");
    emit loaded();
    if (!left.text().isEmpty()) {
        m_workspace.engine().run(
            [text = left.text()](Engine &engine) { engine.log({{}, Event::warning(text)}); });
    }
    return true;
}

Result<FileLock> Document::claim(const QString &file) const
{
    const QFileInfo held(m_path.isEmpty() ? unnamedFile() : m_path);
    // To Qt, any two files that do not exist are the same one.
    const bool same = held.exists() ? held == QFileInfo(file)
                                    : held.absoluteFilePath() == QFileInfo(file).absoluteFilePath();
    return m_lock && same ? m_lock : lockFile(file);
}

void Document::become(const QString &path, const FileLock &lock)
{
    m_path = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    m_lock = lock;
    m_isCopy = !lock;
    m_fileTime = QFileInfo(m_path).lastModified();
    m_modified = std::exchange(m_hasResumedEdits, false);
    m_hasWork = false;
    m_resume.follow(ownFile());
    if (!m_isCopy)
        rememberAllowedPrograms(ownFile(), m_workspace.alarms().allowedPrograms());
    QSettings settings = userSettings();
    if (!m_isCopy)
        settings.setValue("workspace/last", m_path);
    if (!m_path.isEmpty()) {
        QStringList recent = recentPaths();
        recent.removeAll(m_path);
        settings.setValue("workspace/recent", QStringList{m_path} + recent.mid(0, mostRecent - 1));
    }
    emit changed();
}

bool Document::keepUnnamed()
{
    m_keepSoon.stop();
    if (!m_path.isEmpty() || m_isCopy)
        return true;
    m_lock = claim(unnamedFile()).value_or(FileLock());
    m_isCopy = !m_lock;
    if (m_isCopy)
        return true;
    const Result<> kept = saveWorkspace(unnamedFile(), m_workspace.data());
    if (kept)
        userSettings().remove("workspace/last");
    else
        emit problem(kept.error().message);
    return kept.has_value();
}

// A day's results must not hang on one Save. A file that something else has changed is left alone.
void Document::keepWork()
{
    if (std::exchange(m_hasWork, false) && !m_path.isEmpty() && !m_isCopy &&
        QFileInfo(m_path).lastModified() == m_fileTime)
        saveTo(m_path);
}

void Document::startNew()
{
    m_workspace.replaceAll({});
    m_workspace.alarms().setAllowedPrograms({});
    become({}, claim(unnamedFile()).value_or(FileLock()));
    keepUnnamed();
}

bool Document::open(const QString &path)
{
    const Result<FileLock> lock = claim(path);
    if (!load(path, lock.has_value()))
        return false;
    become(lock ? path : QString(), lock.value_or(FileLock()));
    if (!lock)
        emit problem(lock.error().message + ' ' +
                     tr("This window has a copy, which can be saved under another name."));
    return true;
}

void Document::chooseAndOpen(const std::function<void(const QString &)> &chosen)
{
    chooseFileToOpen(m_window, tr("Open a workspace"), workspaceFilter(), chosen);
}

bool Document::saveTo(const QString &file)
{
    const Result<FileLock> lock = claim(file);
    const Result<> saved =
        lock.and_then([&](const FileLock &) { return saveWorkspace(file, m_workspace.data()); });
    if (saved)
        become(file, *lock);
    else
        emit saveFailed(saved.error().message);
    return saved.has_value();
}

void Document::save(const std::function<void()> &next)
{
    if (m_path.isEmpty())
        return saveAs(next);
    const bool edited = QFile::exists(m_path) && QFileInfo(m_path).lastModified() != m_fileTime;
    askIfAny(m_window, tr("Save the workspace"),
             edited ? QStringList{tr("Another program has changed %1 since it was opened.").arg(m_path)}
                    : QStringList(),
             {tr("Overwrite"), [this, next] {
                  if (saveTo(m_path) && next)
                      next();
              }});
}

void Document::saveAs(const std::function<void()> &next)
{
    chooseFileToSave(m_window, tr("Save the workspace"), workspaceFilter(), "workspace.json",
                     [this, next](const QString &file) {
                         if (saveTo(file) && next)
                             next();
                     });
}

bool Document::hasOwnModules() const
{
    return std::ranges::any_of(m_workspace.modules(),
                               [](const Module *module) { return !module->config().demo; });
}

// Also makes it the one to reopen, whatever another window has opened meanwhile.
bool Document::keepForNextStart()
{
    return !(hasOwnModules() || m_keepSoon.isActive()) || keepUnnamed();
}

bool Document::keepUnsavedChanges()
{
    keepWork();
    if (!m_modified || (m_path.isEmpty() && !m_isCopy))
        return true;
    const QString copy = dataFile("unsaved-workspace.json");
    // The changes that an earlier ending left may never have been fetched.
    if (const QFileInfo earlier(copy); earlier.exists())
        QFile::rename(
            copy, dataFile(earlier.lastModified().toString("'unsaved-workspace-'yyyyMMdd-HHmmsszzz'.json'")));
    const bool kept = saveWorkspace(copy, m_workspace.data()).has_value();
    if (kept)
        userSettings().setValue("workspace/unsaved", copy);
    return kept;
}

void Document::settle(bool quitting, const std::function<void()> &next)
{
    keepWork();
    const bool kept = quitting && keepForNextStart();
    const bool isOurUnnamed = m_path.isEmpty() && !m_isCopy;
    if (isOurUnnamed ? kept || !hasOwnModules() : !m_modified)
        return next();
    ask(m_window, tr("Save the workspace"),
        quitting && !kept
            ? tr("The workspace could not be kept for the next start. Save it in another place?")
            : tr("The workspace has changes that are not saved in a file."),
        {{tr("Save"), [this, next] { save(next); }}, {tr("Discard"), next}});
}

} // namespace dam::ui
