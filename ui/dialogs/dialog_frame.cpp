#include "ui/dialogs/dialog_frame.h"

#include "ui/widgets/layout.h"

#include <QDialogButtonBox>

namespace dam::ui {
namespace {

void frame(QDialog *dialog, const QString &title, QLayout *body, QDialogButtonBox *buttons,
           const QList<QPushButton *> &own = {})
{
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    // Not in the box, which in newer Qt takes a hidden button's room away.
    QHBoxLayout *foot = row({Stretch()});
    for (QPushButton *each : own)
        foot->addWidget(each);
    foot->addWidget(buttons);
    dialog->setLayout(column({body, foot}));
    dialog->layout()->setContentsMargins(14, 12, 14, 12);
    dialog->layout()->setSpacing(10);
}

} // namespace

QPushButton *frameDialog(QDialog *dialog, const QString &title, QLayout *body, const QString &acceptText)
{
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton *accept = buttons->addButton(acceptText, QDialogButtonBox::AcceptRole);
    accept->setObjectName("accept");
    frame(dialog, title, body, buttons);
    accept->setDefault(true);
    return accept;
}

void frameTask(QDialog *dialog, const QString &title, QLayout *body, const QList<QPushButton *> &own)
{
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    frame(dialog, title, body, buttons, own);
    // Return in a field must neither close the job nor start a write.
    for (QPushButton *each : dialog->findChildren<QPushButton *>())
        each->setAutoDefault(false);
}

} // namespace dam::ui
