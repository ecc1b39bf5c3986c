#include "ui/trend/open_recording.h"

#include "core/recording/copy.h"
#include "ui/trend/recording_window.h"
#include "ui/widgets/files.h"

#include <QFileInfo>
#include <QProgressDialog>

namespace dam::ui {
namespace {

void salvage(const QString &damaged, const QString &path, Banner *banner)
{
    auto *dialog = new QProgressDialog(QObject::tr("Salvaging the recording…"), QObject::tr("Cancel"), 0, 100,
                                       banner->window());
    dialog->setWindowTitle(QObject::tr("Salvage"));
    dialog->setAutoReset(false);
    dialog->setMinimumDuration(500);
    dialog->setValue(0);
    auto *job = new FileJob(dialog);
    QObject::connect(job, &FileJob::progressed, dialog, &QProgressDialog::setValue);
    QObject::connect(dialog, &QProgressDialog::canceled, dialog, &QObject::deleteLater);
    job->start(std::bind_front(salvageRecording, damaged, path), [=](const Result<QString> &saved) {
        dialog->deleteLater();
        banner->addResult(saved ? Tone::Accent : Tone::Bad, saved ? *saved : saved.error().message);
        if (saved)
            openRecording(path, banner);
    });
}

} // namespace

QString recordingFilter()
{
    return QObject::tr("Recordings (*.damrec *.db *.sqlite)");
}

RecordingWindow *openRecording(const QString &path, Banner *banner)
{
    auto recording = Recording::open(path);
    if (!recording) {
        reportRecordingError(recording.error(), path, banner);
        return nullptr;
    }
    auto *window = new RecordingWindow(std::move(*recording), banner->window());
    window->show();
    return window;
}

void reportRecordingError(const Error &error, const QString &path, Banner *banner)
{
    banner->addResult(error.cause == Cause::Closed ? Tone::Accent : Tone::Bad, error.message);
    if (error.cause != Cause::Damaged)
        return;
    banner->offer(QObject::tr("Salvage…"), [path, banner] {
        const QFileInfo file(path);
        chooseFileToSave(banner->window(), QObject::tr("Save what can be salvaged"), recordingFilter(),
                         QObject::tr("%1 (salvaged)").arg(file.completeBaseName()) + ".damrec",
                         [path, banner](const QString &output) { salvage(path, output, banner); },
                         {.folder = file.path()});
    });
}

} // namespace dam::ui
