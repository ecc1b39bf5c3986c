#include "ui/controls/unapplied.h"

#include "ui/widgets/refresh.h"

namespace dam::ui {

QStringList unappliedEdits(const Draft &draft, const QWidget *except)
{
    QStringList sentences;
    if (draft.isPreparing() && !draft.isValid())
        sentences << QObject::tr("%1 has marked fields, which are not kept.").arg(draft.module()->name());
    else if (!draft.isPreparing() && draft.editCount() > 0)
        sentences << QObject::tr("%1 has edited settings that were not applied (%2). They will be lost.")
                         .arg(draft.module()->name(), QString::number(draft.editCount()));
    for (const QWidget *panel : draft.parent()->findChildren<QWidget *>()) {
        if (const QVariant edits = panel->property(unappliedProperty); edits.isValid() && panel != except)
            sentences << edits.toString();
    }
    return sentences;
}

} // namespace dam::ui
