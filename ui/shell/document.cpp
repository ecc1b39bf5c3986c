#include "ui/shell/document.h"

#include "ui/controls/files.h"
#include "ui/controls/question.h"
#include "ui/shell/preferences.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace dam::ui {
namespace {

constexpr int mostRecent = 8;

QString unnamedFile()
{
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/unnamed-workspace.json";
}

QString workspaceFilter()
{
    return Document::tr("Workspaces (*.json)");
}

} // namespace

Document::Document(Bench &bench, QWidget *window) : QObject(window), m_bench(bench), m_window(window)
{
    m_keepSoon.setSingleShot(true);
    m_keepSoon.setInterval(1000);
    connect(&m_keepSoon, &QTimer::timeout, this, &Document::keepUnnamed);
    connect(&bench, &Bench::edited, this, [this] {
        m_keepSoon.start();
        if (!std::exchange(m_modified, true))
            emit changed();
    });
}

QStringList Document::recentPaths()
{
    return userSettings().value("workspace/recent").toStringList();
}

void Document::reopenLast()
{
    const QString last = userSettings().value("workspace/last").toString();
    if (!last.isEmpty())
        return open(last);
    if (!QFile::exists(unnamedFile()))
        return;
    if (load(unnamedFile())) {
        become({});
        return;
    }
    // What we cannot read is set aside, since the next edit would be saved over it.
    const QString aside = unnamedFile() + QDateTime::currentDateTimeUtc().toString(".yyyyMMdd-HHmmss");
    QFile::copy(unnamedFile(), aside);
}

bool Document::load(const QString &file)
{
    const Result<WorkspaceData> data = loadWorkspace(file);
    if (data)
        m_bench.replaceAll(*data);
    else
        emit problem(data.error().message);
    return data.has_value();
}

void Document::become(const QString &path)
{
    m_path = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    m_modified = false;
    QSettings settings = userSettings();
    settings.setValue("workspace/last", m_path);
    if (!m_path.isEmpty()) {
        QStringList recent = recentPaths();
        recent.removeAll(m_path);
        settings.setValue("workspace/recent", QStringList{m_path} + recent.mid(0, mostRecent - 1));
    }
    emit changed();
}

void Document::keepUnnamed()
{
    m_keepSoon.stop();
    if (!m_path.isEmpty())
        return;
    QDir().mkpath(QFileInfo(unnamedFile()).path());
    if (const Result<> kept = saveWorkspace(unnamedFile(), m_bench.data()); !kept)
        emit problem(kept.error().message);
    else
        userSettings().remove("workspace/last");
}

void Document::startNew()
{
    m_bench.replaceAll({});
    become({});
    keepUnnamed();
}

void Document::open(const QString &path)
{
    if (load(path))
        become(path);
}

void Document::chooseAndOpen(const std::function<void(const QString &)> &chosen)
{
    chooseFileToOpen(m_window, tr("Open a workspace"), workspaceFilter(), chosen);
}

bool Document::saveTo(const QString &file)
{
    const Result<> saved = saveWorkspace(file, m_bench.data());
    if (saved)
        become(file);
    else
        emit problem(saved.error().message);
    return saved.has_value();
}

void Document::save(const std::function<void()> &next)
{
    if (m_path.isEmpty())
        saveAs(next);
    else if (saveTo(m_path) && next)
        next();
}

void Document::saveAs(const std::function<void()> &next)
{
    chooseFileToSave(m_window, tr("Save the workspace"), workspaceFilter(), "workspace.json",
                     [this, next](const QString &file) {
                         if (saveTo(file) && next)
                             next();
                     });
}

void Document::settle(bool quitting, const std::function<void()> &next)
{
    if (m_path.isEmpty() && quitting) {
        if (m_keepSoon.isActive())
            keepUnnamed();
        return next();
    }
    const bool ownModules =
        std::ranges::any_of(m_bench.modules(), [](const Module *module) { return !module->config().demo; });
    if (m_path.isEmpty() ? !ownModules : !m_modified)
        return next();
    ask(m_window, tr("Save the workspace"), tr("The workspace has changes that are not saved in a file."),
        {{tr("Save"), [this, next] { save(next); }}, {tr("Discard"), next}});
}

} // namespace dam::ui
