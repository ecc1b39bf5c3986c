#pragma once

#include "ui/controls/label.h"
#include "ui/state/draft.h"

#include <QPushButton>

namespace dam::ui {

// Apply and Revert for a module's draft, with what came of the last Apply.
class ApplyBar : public QWidget
{
    Q_OBJECT

public:
    // `rest` takes the focus from a button that is about to be disabled.
    ApplyBar(Draft *draft, QWidget *rest);

    // Else it shows only while it has something to say.
    void setAlwaysShown(bool always);
    // Tab then reaches Apply from the last control of this page.
    void follow(const QWidget *page);

private:
    void refresh();
    void apply();
    QString resultText() const;

    Draft *m_draft;
    QWidget *m_rest;
    QPointer<QWidget> m_focusBefore;
    Label *m_state;
    QPushButton *m_apply;
    QPushButton *m_revert;
    bool m_always = false;
};

} // namespace dam::ui
