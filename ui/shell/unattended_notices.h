#pragma once

#include "ui/shell/main_window.h"

// How the window draws attention to its recording and its alarms.
namespace dam::ui {

void addRecordingNotices(MainWindow *window);
void addAlarmNotices(MainWindow *window);

// Shows while a recording is forwarded.
QAction *forwardingIndicator(LiveRecording &recording, MainWindow *window);

} // namespace dam::ui
