#pragma once

#include <QDialog>
#include <QPushButton>

namespace dam::ui {

// Gives a dialog its title, its body and its two buttons, and deletes it when it closes.
// Returns the button that accepts it.
QPushButton *frameDialog(QDialog *dialog, const QString &title, QLayout *body, const QString &acceptText);

// The same for a job that acts as it goes: it has Close, beside buttons of its own.
void frameTask(QDialog *dialog, const QString &title, QLayout *body, const QList<QPushButton *> &own);

} // namespace dam::ui
