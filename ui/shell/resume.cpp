#include "ui/shell/resume.h"

#include "core/base/user_folders.h"
#include "ui/shell/program_consent.h"

#include <QDir>

namespace dam::ui {
namespace {

FileFormat resumeFormat()
{
    return {"dam-workbench-resume", 1, 1};
}

QString resumeFolder(const QString &file)
{
    return file.isEmpty() ? file : dataFolder() + "/resume/" + workspaceKey(file);
}

} // namespace

QString Leftover::text() const
{
    QStringList parts;
    if (recording)
        parts << QObject::tr("Recording continues in %1, after a marked gap.")
                     .arg(QDir::toNativeSeparators(recording->path));
    if (!alarms.isEmpty())
        parts << QObject::tr("The alarms have kept their states.");
    if (edits)
        parts << QObject::tr("The workspace has its unsaved changes.");
    if (wasFeeding)
        parts << QObject::tr("Feeding has not started again.");
    parts += problems;
    return parts.isEmpty() ? QString()
                           : (wasOrderly ? QObject::tr("The program was ended by the system.")
                                         : QObject::tr("The program did not end properly.")) +
                                 ' ' + parts.join(' ');
}

Resume::Resume(WorkspaceModel &workspace, std::function<bool()> isUnsaved)
    : m_workspace(workspace), m_isUnsaved(std::move(isUnsaved))
{
    connect(&workspace, &WorkspaceModel::edited, this, [this] { m_isEdited = true; });
    connect(&workspace.recording(), &LiveRecording::changed, this, &Resume::keep);
    connect(&m_timer, &QTimer::timeout, this, &Resume::keep);
    m_timer.start(1000);
}

Resume::~Resume()
{
    if (!m_stays)
        follow({});
}

Leftover Resume::find(const QString &file)
{
    const QDir folder(resumeFolder(file));
    Leftover left;
    if (!folder.exists("running.json"))
        return left;
    const auto note = [&left](const Error &error) { left.problems << error.message; };
    readJsonFile(folder.filePath("running.json"), resumeFormat())
        .and_then([&](const QJsonObject &json) {
            const JsonPlace root(folder.filePath("running.json"), json);
            const RecordingSetup recording = RecordingSetup::read(root["recording"]);
            left.wasFeeding = root["feeding"].flag(false);
            left.wasOrderly = root["orderly"].flag(false);
            if (root.result() && !recording.path.isEmpty())
                left.recording = recording;
            return root.result();
        })
        .or_else(note);
    left.alarms = loadAlarmStates(folder.filePath("alarms.json")).or_else(note).value_or(KeptAlarms());
    // A file that has been changed since has the last word.
    if (const QFileInfo copy(folder.filePath("workspace.json"));
        copy.exists() && copy.lastModified() >= QFileInfo(file).lastModified()) {
        if (const Result<WorkspaceData> edits = loadWorkspace(copy.filePath()).or_else(note))
            left.edits = *edits;
    }
    return left;
}

void Resume::follow(const QString &file, const KeptAlarms &alarms)
{
    const QString before = std::exchange(m_folder, resumeFolder(file));
    if (before == m_folder)
        return;
    if (!before.isEmpty())
        QDir(before).removeRecursively();
    if (!m_folder.isEmpty())
        QDir().mkpath(m_folder);
    m_kept = {};
    m_isEdited = m_hasCopy = true;
    m_workspace.engine().run([path = m_folder.isEmpty() ? m_folder : m_folder + "/alarms.json",
                              alarms](Engine &engine) { engine.keepAlarms(path, alarms); });
    postTo(this, [this] { keep(); });
}

void Resume::leaveBehind()
{
    m_stays = true;
    keep();
    m_folder.clear();
}

void Resume::keep()
{
    if (m_folder.isEmpty())
        return;
    const LiveRecording &recording = m_workspace.recording();
    const QJsonObject now{
        {"recording", recording.isWanted() ? recording.wanted().json() : QJsonObject()},
        {"feeding", std::ranges::any_of(m_workspace.modules(),
                                        [](const Module *module) { return module->status().feeding; })},
        {"orderly", m_stays}};
    // The modules and rules that were being watched may never have been saved.
    const bool needsCopy = m_isUnsaved() && (recording.isWanted() || !m_workspace.alarms().all().isEmpty());
    Result<> kept;
    if (needsCopy && (std::exchange(m_isEdited, false) || !m_hasCopy))
        kept = saveWorkspace(m_folder + "/workspace.json", m_workspace.data());
    if (std::exchange(m_hasCopy, needsCopy) && !needsCopy)
        QFile::remove(m_folder + "/workspace.json");
    if (now != m_kept) {
        const Result<> written = writeJsonFile(m_folder + "/running.json", resumeFormat(), now);
        m_kept = written ? now : m_kept;
        kept = kept ? written : kept;
    }
    if (!kept && recording.isWanted() && !std::exchange(m_hasFailed, true))
        emit m_workspace.problem(kept.error().message + ' ' +
                                 tr("After a crash, recording would not continue by itself."));
}

} // namespace dam::ui
