#include "ui/widgets/files.h"

#include "core/base/text.h"
#include "core/base/user_folders.h"

#include <QFileDialog>

namespace dam::ui {
namespace {

constexpr auto lastFolderKey = "window/last_folder";

// Never the working folder, which for an installed program is one that the user cannot write to.
QString startFolder()
{
    for (const QString &folder : {userSettings().value(lastFolderKey).toString(), documentsFolder()}) {
        if (QFileInfo(folder).isDir())
            return folder;
    }
    return QDir::homePath();
}

QFileDialog *fileDialog(QWidget *parent, const QString &title, const QString &filter,
                        const std::function<void(const QString &)> &chosen)
{
    auto *dialog =
        new QFileDialog(parent, title, startFolder(), filter + ";;" + QObject::tr("All files (*)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, [parent, chosen](const QString &path) {
        userSettings().setValue(lastFolderKey, QFileInfo(path).absolutePath());
        QMetaObject::invokeMethod(parent, [chosen, path] { chosen(path); }, Qt::QueuedConnection);
    });
    return dialog;
}

} // namespace

void chooseFileToOpen(QWidget *parent, const QString &title, const QString &filter,
                      const std::function<void(const QString &)> &chosen, const QString &besideFile)
{
    QFileDialog *dialog = fileDialog(parent, title, filter, chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    if (QFileInfo::exists(besideFile))
        dialog->setDirectory(QFileInfo(besideFile).absolutePath());
    dialog->open();
}

void chooseFolder(QWidget *parent, const QString &title, const std::function<void(const QString &)> &chosen)
{
    QFileDialog *dialog = fileDialog(parent, title, {}, chosen);
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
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
