#include "ui/controls/write_lock.h"

#include "ui/state/workspace_model.h"
#include "ui/widgets/theme.h"

namespace dam::ui {

void showWriteLock(QAbstractButton *control, WorkspaceModel &workspace)
{
    const auto refresh = [control, &workspace] { setLooksLocked(control, workspace.isLocked()); };
    QObject::connect(&workspace, &WorkspaceModel::lockChanged, control, refresh);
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
