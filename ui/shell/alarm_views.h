#pragma once

#include "ui/state/workspace_model.h"

#include <QAction>

namespace dam::ui {

// Every rule with its state, and the buttons to add, edit, acknowledge and remove.
QWidget *alarmsView(WorkspaceModel &workspace, const std::function<Module *()> &moduleOnShow);

// Shows while an alarm is active or waits to be acknowledged.
QAction *alarmIndicator(WorkspaceModel &workspace, QObject *parent);
// Of those that the indicator counts.
void selectNextAlarm(const Alarms &alarms, QWidget *view);

// A desktop notification where there is a service for it; the window asks for attention in any case.
void notifyDesktop(QWidget *window, const QString &text);

} // namespace dam::ui
