#pragma once

// The menus that are about the window itself.
namespace dam::ui {

class MainWindow;

void addViewMenu(MainWindow *window);
void addPreferencesMenu(MainWindow *window);
void addHelpMenu(MainWindow *window);

} // namespace dam::ui
