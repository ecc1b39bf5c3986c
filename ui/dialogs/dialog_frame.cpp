#include "ui/dialogs/dialog_frame.h"

#include "ui/controls/layout.h"

#include <QDialogButtonBox>

namespace dam::ui {

QPushButton *frameDialog(QDialog *dialog, const QString &title, QLayout *body, const QString &acceptText)
{
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton *accept = buttons->addButton(acceptText, QDialogButtonBox::AcceptRole);
    accept->setObjectName("accept");
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setLayout(column({body, buttons}));
    dialog->layout()->setContentsMargins(14, 12, 14, 12);
    dialog->layout()->setSpacing(10);
    accept->setDefault(true);
    return accept;
}

} // namespace dam::ui
