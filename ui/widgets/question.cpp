#include "ui/widgets/question.h"

#include <QMessageBox>
#include <QPointer>
#include <QPushButton>

namespace dam::ui {

QDialog *ask(QWidget *asker, const QString &title, const QString &text, const QList<Answer> &answers)
{
    // A double click must not stack two of them.
    if (asker->property("asking").toBool())
        return nullptr;
    asker->setProperty("asking", true);
    auto *box = new QMessageBox(QMessageBox::Warning, title, {}, QMessageBox::Cancel, asker->window());
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    box->setDefaultButton(QMessageBox::Cancel);
    // Queued, so that the box is gone before the next question or the window's own end.
    for (const Answer &answer : answers)
        QObject::connect(box->addButton(answer.text, QMessageBox::AcceptRole), &QPushButton::clicked, asker,
                         [asker, chosen = answer.chosen] {
                             QMetaObject::invokeMethod(asker, chosen, Qt::QueuedConnection);
                         });
    QObject::connect(box, &QDialog::finished, asker, [asker] { asker->setProperty("asking", false); });
    QObject::connect(asker, &QObject::destroyed, box, &QObject::deleteLater);
    box->open();
    return box;
}

void askIfAny(QWidget *asker, const QString &title, const QStringList &warnings, const Answer &answer)
{
    constexpr int mostShown = 8;
    if (warnings.isEmpty())
        return answer.chosen();
    QStringList shown = warnings.mid(0, mostShown);
    if (warnings.size() > mostShown)
        shown << QObject::tr("And %1 more.").arg(warnings.size() - mostShown);
    ask(asker, title, shown.join("\n\n"), {answer});
}

} // namespace dam::ui
