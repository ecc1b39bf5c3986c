#include "ui/controls/write_lock.h"

#include "ui/state/workspace_model.h"
#include "ui/widgets/theme.h"

namespace dam::ui {

void showWriteLock(QAbstractButton *control, Bench &bench)
{
    const auto refresh = [control, &bench] { setLooksLocked(control, bench.isLocked()); };
    QObject::connect(&bench, &Bench::lockChanged, control, refresh);
    refresh();
}

void setLooksLocked(QAbstractButton *control, bool locked)
{
    if (control->property(lockedProperty) == QVariant(locked))
        return;
    control->setProperty(lockedProperty, locked);
    control->setAccessibleDescription(locked ? QObject::tr("Writes are locked") : QString());
    control->update();
}

bool looksLocked(const QWidget *control)
{
    return control->property(lockedProperty).toBool();
}

} // namespace dam::ui
