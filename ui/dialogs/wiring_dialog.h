#pragma once

#include "core/model/model.h"

#include <QDialog>

namespace dam::ui {

// Drawings of how to wire a built-in model.
class WiringDialog : public QDialog
{
    Q_OBJECT
public:
    WiringDialog(const ModelSpec &model, QWidget *parent);

    // A user's model has other terminals, of which we know nothing.
    static bool knows(const ModelSpec &model) { return model.file.isEmpty(); }
};

} // namespace dam::ui
