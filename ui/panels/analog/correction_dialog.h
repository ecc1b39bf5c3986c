#pragma once

#include "ui/controls/banner.h"
#include "ui/state/module.h"

#include <QDialog>

class QLineEdit;

namespace dam::ui {

// A channel's correction as four numbers, such as from a certificate.
class CorrectionDialog : public QDialog
{
    Q_OBJECT
public:
    CorrectionDialog(Module *module, const PointSpec &channel, QWidget *parent);

    void accept() override;

private:
    Module *m_module;
    QString m_stem;
    std::array<QLineEdit *, 4> m_numbers{};
    Banner *m_problem = new Banner;
};

// Now, and with the module's present range and factors.
void setCorrection(Module *module, const QString &stem, std::optional<Correction> correction);

} // namespace dam::ui
