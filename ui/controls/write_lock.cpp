#include "ui/controls/write_lock.h"

#include "ui/state/workspace_model.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/theme.h"

#include <QToolButton>

namespace dam::ui {

void showWriteLock(QAbstractButton *control, Module *module)
{
    const auto refresh = [control, module] { setLooksLocked(control, module->isLocked()); };
    QObject::connect(&module->workspace(), &WorkspaceModel::lockChanged, control, refresh);
    refresh();
}

QAbstractButton *moduleLockButton(Module *module)
{
    WorkspaceModel *workspace = &module->workspace();
    QToolButton *toggle = flatButton(
        {}, [=] { module->isLocked() ? workspace->unlockOnly(module) : workspace->setLocked(true); });
    const QStringList texts{QObject::tr("Unlock this module"), QObject::tr("Lock writes")};
    toggle->setObjectName("module-lock");
    toggle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    const auto refresh = [=] {
        toggle->setText(texts[module->isLocked() ? 0 : 1]);
        toggle->setIcon(module->isLocked() ? icon("locked", Tone::Muted) : icon("unlocked", Tone::Warning));
    };
    QObject::connect(workspace, &WorkspaceModel::lockChanged, toggle, refresh);
    refresh();
    reserveWidth(toggle, texts);
    return toggle;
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
