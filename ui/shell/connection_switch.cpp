#include "ui/shell/connection_switch.h"

#include "core/base/text.h"
#include "ui/state/workspace_model.h"
#include "ui/widgets/question.h"

namespace dam::ui {
namespace {

void markDisconnected(Module *module, bool disconnected)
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

QStringList unstoredWarning(const QList<Module *> &modules)
{
    QStringList names;
    for (const Module *module : modules) {
        if (!module->status().unstored().empty())
            names << module->name();
    }
    if (names.isEmpty())
        return {};
    return {QObject::tr("These modules have settings that are not stored, and lose them at power-off: %1. "
                        "To store them, select the modules in the Overview.")
                .arg(shortList(names, QObject::tr(", "), 12))};
}

void setDisconnected(QList<Module *> modules, bool disconnected, QWidget *asker)
{
    modules.removeIf(
        [disconnected](const Module *module) { return module->config().disconnected == disconnected; });
    QStringList consequences = disconnected ? unstoredWarning(modules) : QStringList();
    for (const Module *module : disconnected ? modules : QList<Module *>()) {
        WorkspaceModel &workspace = module->workspace();
        consequences += module->leavingConsequences();
        if (workspace.recording().isRunning())
            consequences << QObject::tr("The recording gets a gap for %1.").arg(module->name());
        if (std::ranges::count(workspace.alarms().rules(), module->name(), &AlarmRule::module) > 0)
            consequences << QObject::tr("The alarms of %1 are not checked meanwhile.").arg(module->name());
    }
    askIfAny(asker, QObject::tr("Disconnect"), consequences,
             {QObject::tr("Disconnect"),
              [disconnected, all = QList<QPointer<Module>>(modules.begin(), modules.end())] {
                  for (Module *module : all) {
                      if (module)
                          markDisconnected(module, disconnected);
                  }
              }});
}

void switchConnection(Module *module, QWidget *asker)
{
    setDisconnected({module}, !module->config().disconnected, asker);
}

} // namespace dam::ui
