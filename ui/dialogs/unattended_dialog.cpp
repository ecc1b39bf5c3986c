#include "ui/dialogs/unattended_dialog.h"

#include "core/base/user_folders.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/widgets/files.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"

#include <QDir>
#include <QJsonDocument>

namespace dam::ui {

UnattendedDialog::UnattendedDialog(LiveRecording &recording, const QString &key, const QString &file,
                                   QWidget *parent)
    : QDialog(parent), m_recording(recording), m_isChange(recording.isWanted()),
      m_settingsKey("unattended/" + key), m_folder(lineEdit(tr("Folder"))),
      m_every(comboBox(tr("New file"), {tr("Each day"), tr("Each week")})),
      m_days(spinBox(tr("Delete files older than"), 0, Filing::mostDays, 0, tr(" days"))),
      m_megabytes(spinBox(tr("Delete the oldest beyond"), 0, Filing::mostMegabytes, 0, " MB")),
      m_url(lineEdit(tr("Server's URL"), {}, "http://historian:8086/write?db=plant")),
      m_tokenFile(lineEdit(tr("Token file"), {}, tr("none"))),
      m_authorityFile(lineEdit(tr("Certificate to trust"), {}, tr("the system's"))), m_problem(new Banner)
{
    const QJsonObject kept =
        QJsonDocument::fromJson(userSettings().value(m_settingsKey).toString().toUtf8()).object();
    const RecordingSetup last = m_isChange ? recording.wanted() : RecordingSetup::read(JsonPlace({}, kept));
    // Where damctl would record it.
    const QString fresh =
        file.isEmpty() ? documentsFolder() + "/DAM Workbench/recording" : recordingFolderOf(file);
    m_folder->setText(QDir::toNativeSeparators(last.path.isEmpty() ? fresh : last.path));
    m_every->setCurrentIndex(last.filing.every == Filing::Week ? 1 : 0);
    m_days->setValue(last.filing.keepDays);
    m_megabytes->setValue(last.filing.keepMegabytes);
    m_url->setText(last.server.url);
    m_tokenFile->setText(QDir::toNativeSeparators(last.server.tokenFile));
    m_authorityFile->setText(QDir::toNativeSeparators(last.server.authorityFile));
    m_days->setSpecialValueText(tr("Keep all"));
    m_megabytes->setSpecialValueText(tr("Keep all"));
    m_megabytes->setSingleStep(1000);
    m_problem->setObjectName("problem");

    auto *form = new QFormLayout;
    addPathRow(form, m_folder);
    for (QWidget *field : std::initializer_list<QWidget *>{m_every, m_days, m_megabytes}) {
        form->addRow(field->accessibleName(), field);
        field->setDisabled(m_isChange);
    }
    form->addRow((new Label(tr("Also forward it to InfluxDB or VictoriaMetrics (optional)")))->bold());
    form->addRow(m_url->accessibleName(), m_url);
    addPathRow(form, m_tokenFile);
    addPathRow(form, m_authorityFile);
    Label *lead = new Label(tr("A folder opens as one recording. After a crash or a restart of the computer, "
                               "recording continues when this program starts."),
                            Tone::Muted);
    frameDialog(this, tr("Record unattended"), column({lead->inLines(2), form, m_problem, Stretch()}),
                m_isChange ? tr("Apply") : tr("Record"));
    setMinimumWidth(640);
}

void UnattendedDialog::addPathRow(QFormLayout *form, QLineEdit *line)
{
    QPushButton *choose = button(tr("Choose…"), [this, line] {
        const auto take = [line](const QString &path) { line->setText(QDir::toNativeSeparators(path)); };
        line == m_folder ? chooseFolder(this, line->accessibleName(), take)
                         : chooseFileToOpen(this, line->accessibleName(), {}, take);
    });
    choose->setAutoDefault(false);
    line->setDisabled(m_isChange && line == m_folder);
    choose->setEnabled(line->isEnabled());
    form->addRow(line->accessibleName(), row({line, choose}));
}

RecordingSetup UnattendedDialog::setup() const
{
    const auto pathIn = [](const QLineEdit *line) { return QDir::cleanPath(line->text().trimmed()); };
    return {
        pathIn(m_folder),
        {m_every->currentIndex() == 0 ? Filing::Day : Filing::Week, m_days->value(), m_megabytes->value()},
        {m_url->text().trimmed(), pathIn(m_tokenFile), pathIn(m_authorityFile)}};
}

void UnattendedDialog::accept()
{
    const RecordingSetup chosen = setup();
    if (const int megabytes = chosen.filing.keepMegabytes;
        megabytes > 0 && megabytes < Filing::leastMegabytes)
        return m_problem->say(Tone::Bad, tr("Keep at least %1 MB.").arg(Filing::leastMegabytes));
    if (const Result<RecordingPlan> plan = chosen.plan(); !plan)
        return m_problem->say(Tone::Bad, plan.error().message);
    if (!QDir::isAbsolutePath(chosen.path) || !QDir().mkpath(chosen.path))
        return m_problem->say(Tone::Bad, tr("Choose a folder that can be written, by its whole path."));
    userSettings().setValue(m_settingsKey,
                            QString::fromUtf8(QJsonDocument(chosen.json()).toJson(QJsonDocument::Compact)));
    m_recording.isWanted() ? m_recording.setServer(chosen.server) : m_recording.start(chosen);
    QDialog::accept();
}

} // namespace dam::ui
