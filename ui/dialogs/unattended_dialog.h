#pragma once

#include "ui/controls/banner.h"
#include "ui/state/live_recording.h"

#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace dam::ui {

// Starts a recording into a folder, which may be forwarded too. It remembers its entries for each workspace.
// While a recording runs, it changes the server alone.
class UnattendedDialog : public QDialog
{
    Q_OBJECT

public:
    // `key` tells this workspace from others, and `file` is its path, if it has one.
    UnattendedDialog(LiveRecording &recording, const QString &key, const QString &file, QWidget *parent);

    void accept() override;

private:
    void addPathRow(QFormLayout *form, QLineEdit *line);
    RecordingSetup setup() const;

    LiveRecording &m_recording;
    bool m_isChange;
    QString m_settingsKey;
    QLineEdit *m_folder;
    QComboBox *m_every;
    QSpinBox *m_days;
    QSpinBox *m_megabytes;
    QLineEdit *m_url;
    QLineEdit *m_tokenFile;
    QLineEdit *m_authorityFile;
    Banner *m_problem;
};

} // namespace dam::ui
