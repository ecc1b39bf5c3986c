#include "ui/widgets/files.h"

#include "core/base/text.h"

#include <QFileDialog>

namespace dam::ui {
namespace {

QFileDialog *fileDialog(QWidget *parent, const QString &title, const QString &filter,
                        const std::function<void(const QString &)> &chosen)
{
    auto *dialog = new QFileDialog(parent, title, {}, filter + ";;" + QObject::tr("All files (*)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, [parent, chosen](const QString &path) {
        QMetaObject::invokeMethod(parent, [chosen, path] { chosen(path); }, Qt::QueuedConnection);
    });
    return dialog;
}

} // namespace

void chooseFileToOpen(QWidget *parent, const QString &title, const QString &filter,
                      const std::function<void(const QString &)> &chosen)
{
    QFileDialog *dialog = fileDialog(parent, title, filter, chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void chooseFileToSave(QWidget *parent, const QString &title, const QString &filter,
                      const QString &suggestedName, const std::function<void(const QString &)> &chosen,
                      const SaveHints &hints)
{
    QFileDialog *dialog = fileDialog(parent, title, filter, chosen);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(suggestedName.section('.', -1));
    dialog->setOption(QFileDialog::DontConfirmOverwrite, hints.carriesOn);
    if (!hints.folder.isEmpty())
        dialog->setDirectory(hints.folder);
    dialog->selectFile(safeFileName(suggestedName));
    dialog->open();
}

} // namespace dam::ui
