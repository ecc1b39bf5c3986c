#pragma once

#include <QPlainTextEdit>

namespace dam::ui {

// Plain text that can be selected and copied, such as a command or a list of changes.
inline QPlainTextEdit *textView(const QString &name)
{
    auto *view = new QPlainTextEdit;
    view->setAccessibleName(name);
    view->setReadOnly(true);
    view->setTabChangesFocus(true);
    return view;
}

} // namespace dam::ui
