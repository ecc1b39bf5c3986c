#pragma once

#include <QAction>

namespace dam::ui {

class MainWindow;

// The actions that also show outside the menus and the toolbar.
struct Menus {
    QList<QAction *> waysToBegin;
    QList<QAction *> forModule;
};

Menus addMenus(MainWindow *window);

} // namespace dam::ui
