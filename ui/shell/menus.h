#pragma once

#include <QMenu>

namespace dam::ui {

class MainWindow;

// The actions that also show outside the menus and the toolbar.
struct Menus {
    QList<QAction *> waysToBegin;
    QList<QAction *> forModule;
};

Menus addMenus(MainWindow *window);

QAction *addCommand(QMenu *menu, const char *name, const QString &text, const QKeySequence &keys,
                    const std::function<void()> &run);

} // namespace dam::ui
