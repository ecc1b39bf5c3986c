#pragma once

#include "ui/state/alarms.h"

// Which programs a workspace's alarms may run is the user's to say, so it is kept outside the workspace.
namespace dam::ui {

// A name for what is kept about this file.
QString workspaceKey(const QString &file);

QStringList programsAllowedFor(const QString &file);
void rememberAllowedPrograms(const QString &file, const QStringList &programs);

void askToAllowPrograms(Alarms &alarms, QWidget *asker);

} // namespace dam::ui
