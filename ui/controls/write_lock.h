#pragma once

#include <QAbstractButton>

namespace dam::ui {

class WorkspaceModel;

// Gives a control that writes a padlock and a muted look while writes are locked, with no change of size.
// It stays enabled, so that a click can tell why nothing was sent.
void showWriteLock(QAbstractButton *control, WorkspaceModel &workspace);

// For a control that writes only at times.
void setLooksLocked(QAbstractButton *control, bool locked);
bool looksLocked(const QWidget *control);

} // namespace dam::ui
