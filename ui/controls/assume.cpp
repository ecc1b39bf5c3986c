#include "ui/controls/assume.h"

#include "core/families/guesses.h"
#include "ui/controls/unapplied.h"
#include "ui/state/workspace_model.h"
#include "ui/widgets/question.h"

namespace dam::ui {
namespace {

Assumptions changed(Assumptions assumptions, const Assumptions &changes)
{
    assumptions.insert(changes);
    assumptions.removeIf([](const Assumptions::iterator &each) { return each.value().isEmpty(); });
    return assumptions;
}

// The module's page is built afresh.
QStringList editsLost(const Module &module, const QWidget *asker)
{
    const QWidget *root = asker;
    while (root->parentWidget())
        root = root->parentWidget();
    const Draft *draft = root->findChild<Draft *>();
    return draft && draft->module() == &module ? unappliedEdits(*draft, asker) : QStringList();
}

void assumeNow(Module *module, const Assumptions &changes)
{
    ModuleConfig config = module->config();
    const Assumptions before =
        std::exchange(config.connection.assume, changed(config.connection.assume, changes));
    QStringList news;
    for (const Guess guess : changes.keys()) {
        if (config.connection.assume.value(guess) != before.value(guess))
            news << (changes[guess].isEmpty() ? QObject::tr("%1: no longer set").arg(textOf(guess).title)
                                              : assumptionLabel({guess, changes[guess]}));
    }
    if (const Result<> updated = module->workspace().update(module, config); !updated)
        emit module->problem(updated.error().message);
    else if (!news.isEmpty())
        module->record(Event::now(Event::Kind::Notice,
                                  QObject::tr("Compatibility settings changed. %1.").arg(news.join("; "))));
}

} // namespace

QList<Module *> modulesLike(const Module &module)
{
    QList<Module *> alike = module.workspace().modules();
    alike.removeIf([&](const Module *other) { return !isSameModel(other->model(), module.model()); });
    return alike;
}

void assumeOf(const QList<Module *> &modules, const Assumptions &changes, QWidget *asker)
{
    QList<QPointer<Module>> changing;
    QStringList names;
    QStringList warnings;
    for (Module *module : modules) {
        const Assumptions &present = module->config().connection.assume;
        if (changed(present, changes) == present)
            continue;
        changing << module;
        names << module->name();
        if (module->status().feeding || module->isBeingWritten())
            warnings += module->leavingConsequences();
        warnings += editsLost(*module, asker);
    }
    if (modules.size() > 1 && !names.isEmpty())
        warnings.prepend(
            QObject::tr("These modules get the settings, and connect again: %1.").arg(names.join(", ")));
    askIfAny(asker, QObject::tr("Compatibility settings"), warnings,
             {QObject::tr("Apply"), [changing, changes] {
                  // Queued, as the page that asks may go with the change.
                  for (const QPointer<Module> &module : changing) {
                      if (module)
                          QMetaObject::invokeMethod(
                              module, [module, changes] { assumeNow(module, changes); },
                              Qt::QueuedConnection);
                  }
              }});
}

} // namespace dam::ui
