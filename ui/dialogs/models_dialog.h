#pragma once

#include <QDialog>

namespace dam::ui {

// The known models, where each came from, and the model files that were refused.
class ModelsDialog : public QDialog
{
    Q_OBJECT

public:
    explicit ModelsDialog(QWidget *parent);
};

} // namespace dam::ui
