#pragma once

#include <QAbstractButton>

namespace dam::ui {

class Module;

// Gives a control that writes a padlock and a muted look while writes are locked, with no change of size.
// It stays enabled, so that a click can tell why nothing was sent.
void showWriteLock(QAbstractButton *control, Module *module);

// Opens the lock for this module alone, or closes it.
QAbstractButton *moduleLockButton(Module *module);

// For a control that writes only at times.
void setLooksLocked(QAbstractButton *control, bool locked);
bool looksLocked(const QWidget *control);

} // namespace dam::ui
