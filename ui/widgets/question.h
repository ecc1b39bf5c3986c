#pragma once

#include <QWidget>

#include <functional>

class QDialog;

namespace dam::ui {

struct Answer {
    QString text;
    std::function<void()> chosen;
};

// A decision, with Cancel as its default. It returns at once; the answer runs later, if `asker` still lives.
// Gives its box, or null if the asker has a question open already.
QDialog *ask(QWidget *asker, const QString &title, const QString &text, const QList<Answer> &answers);

// Goes straight on if there is nothing to warn of.
void askIfAny(QWidget *asker, const QString &title, const QStringList &warnings, const Answer &answer);

} // namespace dam::ui
