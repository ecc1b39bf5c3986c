#pragma once

#include "ui/state/workspace_model.h"

namespace dam::ui {

// What a window was doing with a workspace when it was ended unasked.
struct Leftover {
    std::optional<WorkspaceData> edits; // the workspace with its unsaved changes
    KeptAlarms alarms;
    std::optional<RecordingSetup> recording;
    bool wasFeeding = false;
    bool wasOrderly = false; // the system ended it
    QStringList problems;

    // Empty if nothing was going on.
    QString text() const;
};

// Keeps that in the data folder for as long as the workspace is open. docs/formats.md describes the files.
class Resume : public QObject
{
    Q_OBJECT

public:
    Resume(WorkspaceModel &workspace, std::function<bool()> isUnsaved);
    ~Resume() override;

    static Leftover find(const QString &file);
    // Forgets the workspace before. Empty for one that is not this window's to keep.
    void follow(const QString &file, const KeptAlarms &alarms = {});
    // For an end that the user did not ask for.
    void leaveBehind();

private:
    void keep();

    WorkspaceModel &m_workspace;
    std::function<bool()> m_isUnsaved;
    QString m_folder;
    QJsonObject m_kept;
    bool m_isEdited = true; // since the copy was saved
    bool m_hasCopy = false;
    bool m_stays = false;
    bool m_hasFailed = false;
    QTimer m_timer;
};

} // namespace dam::ui
