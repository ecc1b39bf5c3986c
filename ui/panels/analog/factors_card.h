#pragma once

#include "core/service/calibration/calibration.h"
#include "ui/controls/banner.h"
#include "ui/state/module.h"

#include <QLineEdit>

namespace dam::ui {

// The DAM-E3046's own zero and slope factors: for experts.
class FactorsCard : public QWidget
{
    Q_OBJECT

public:
    explicit FactorsCard(Module *module);

private:
    struct Row {
        Label *running;
        Label *stored;
        QLineEdit *wanted;
    };

    void read();
    void writeTyped(bool store);
    void goBack();
    void propose(const FactorValues &values, bool store);

    Module *m_module;
    std::vector<Row> m_rows;
    Banner *m_outcome;
    Label *m_protection;
    std::optional<Calibration> m_present;
    bool m_busy = false;
};

} // namespace dam::ui
