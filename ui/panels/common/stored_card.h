#pragma once

#include "core/service/eeprom/store.h"
#include "ui/controls/banner.h"
#include "ui/state/draft.h"
#include "ui/widgets/layout.h"

namespace dam::ui {

// Whether the running settings are the ones that the module will start with, and the way to store them.
class StoredCard : public QWidget
{
    Q_OBJECT

public:
    explicit StoredCard(Draft *draft);

private:
    void lookIfChanged();
    void show(const Result<StorePlan> &plan);
    void store();

    Draft *m_draft;
    Banner *m_state = nullptr; // only for a model that stores settings
    std::optional<StorePlan> m_plan;
    std::optional<QList<Value>> m_lookedAt; // the settings when EEPROM was last read
};

} // namespace dam::ui
