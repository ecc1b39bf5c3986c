#pragma once

#include <QDialog>
#include <QPushButton>

namespace dam::ui {

// Gives a dialog its title, its body and its two buttons, and deletes it when it closes.
// Returns the button that accepts it.
QPushButton *frameDialog(QDialog *dialog, const QString &title, QLayout *body, const QString &acceptText);

} // namespace dam::ui
