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
    explicit ApplyBar(Draft *draft);

    // Else it shows only while it has something to say.
    void setAlwaysShown(bool always);

private:
    void refresh();
    void apply();

    Draft *m_draft;
    Label *m_state;
    QPushButton *m_apply;
    QPushButton *m_revert;
    bool m_always = false;
};

} // namespace dam::ui
