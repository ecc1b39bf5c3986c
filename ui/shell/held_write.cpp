#include "ui/shell/held_write.h"

#include "ui/controls/question.h"

namespace dam::ui {

void askAboutHeldWrite(QWidget *window, Module *module, const HeldWrite &held)
{
    const auto send = [module = QPointer(module), held](bool feeds) {
        return [=] {
            WriteRequest request = held.request;
            request.feeds = feeds;
            if (module)
                module->write(request, held.done);
        };
    };
    const PointSpec &first = *held.request.assignments.front().point;
    QList<Answer> answers{{held.outcome.enablesUnfedWatchdog ? QObject::tr("Enable without feeding")
                           : first.kind == Kind::Command     ? first.label
                           : first.kind == Kind::Out         ? QObject::tr("Switch")
                                                             : QObject::tr("Apply"),
                           send(false)}};
    if (held.outcome.couldFeed)
        answers.prepend({QObject::tr("Enable and feed from here"), send(true)});
    ask(window, module->name(), held.outcome.warnings.join("\n\n"), answers);
}

} // namespace dam::ui
