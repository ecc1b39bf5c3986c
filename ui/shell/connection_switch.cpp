#include "ui/shell/connection_switch.h"

#include "ui/state/workspace_model.h"
#include "ui/widgets/question.h"

namespace dam::ui {
namespace {

void setDisconnected(Module *module, bool disconnected)
{
    ModuleConfig config = module->config();
    config.disconnected = disconnected;
    if (disconnected)
        module->stopExpecting();
    module->setConfig(config);
    module->record(Event::now(Event::Kind::Notice, disconnected ? QObject::tr("Disconnected by the user.")
                                                                : QObject::tr("Connected by the user.")));
}

} // namespace

void switchConnection(Module *module, QWidget *asker)
{
    if (module->config().disconnected)
        return setDisconnected(module, false);
    WorkspaceModel &workspace = module->workspace();
    QStringList consequences = module->leavingConsequences();
    if (workspace.recording().isRunning())
        consequences << QObject::tr("The recording gets a gap for %1.").arg(module->name());
    if (std::ranges::count(workspace.alarms().rules(), module->name(), &AlarmRule::module) > 0)
        consequences << QObject::tr("The alarms of %1 are not checked meanwhile.").arg(module->name());
    askIfAny(asker, QObject::tr("Disconnect"), consequences,
             {QObject::tr("Disconnect"), [module = QPointer(module)] {
                  if (module)
                      setDisconnected(module, true);
              }});
}

} // namespace dam::ui
