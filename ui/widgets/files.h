#pragma once

#include <QWidget>

#include <functional>

// File dialogs that return at once. `chosen` runs later, if a file was chosen. They open where the last file
// was chosen, and at first in Documents.
namespace dam::ui {

void chooseFileToOpen(QWidget *parent, const QString &title, const QString &filter,
                      const std::function<void(const QString &)> &chosen, const QString &besideFile = {});
void chooseFolder(QWidget *parent, const QString &title, const std::function<void(const QString &)> &chosen);
struct SaveHints {
    QString folder;
    bool carriesOn = false; // a file that exists is added to, so there is nothing to ask
};
// The suggested name's suffix is added to a name that has none.
void chooseFileToSave(QWidget *parent, const QString &title, const QString &filter,
                      const QString &suggestedName, const std::function<void(const QString &)> &chosen,
                      const SaveHints &hints = {});

} // namespace dam::ui
