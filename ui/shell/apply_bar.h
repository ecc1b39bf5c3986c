#pragma once

#include "ui/state/draft.h"
#include "ui/widgets/label.h"

#include <QDateTime>
#include <QPushButton>

namespace dam::ui {

// Apply and Revert for a module's draft, with what came of the last Apply.
class ApplyBar : public QWidget
{
    Q_OBJECT

public:
    // `rest` takes the focus from a button that is about to be disabled.
    ApplyBar(Draft *draft, QWidget *rest);

    // For a tab that has just been opened. The bar shows if that has fields or edits are waiting, and stays
    // so until the next, so that it never moves a control. Tab reaches Apply from the page's last control.
    void follow(const QWidget *page);

private:
    void refresh();
    void apply();
    QString resultText() const;
    QString firstProblem() const;
    bool successIsOutdated() const;

    Draft *m_draft;
    QWidget *m_rest;
    QPointer<QWidget> m_focusBefore;
    Label *m_state;
    QPushButton *m_apply;
    QPushButton *m_revert;
    QDateTime m_resultTime;
};

} // namespace dam::ui
