#pragma once

#include "ui/controls/banner.h"
#include "ui/state/draft.h"

namespace dam::ui {

// What a power cycle would undo, and the way to store it.
class StoredCard : public QWidget
{
    Q_OBJECT
public:
    explicit StoredCard(Draft *draft);

private:
    void refresh();
    void store();

    Draft *m_draft;
    Banner *m_state = new Banner;
    QString m_neverStored;
};

} // namespace dam::ui
