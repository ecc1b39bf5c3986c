#pragma once

#include "ui/state/module.h"

#include <QDialog>

namespace dam::ui {

// The bench tests that matter most, each worked out from what the module shows.
class GuidedCheckDialog : public QDialog
{
    Q_OBJECT

public:
    // Adopting a result builds the module's page afresh, so the parent must be the window.
    GuidedCheckDialog(Module *module, QWidget *window);

    static bool hasSteps(const ModelSpec &model);
};

} // namespace dam::ui
