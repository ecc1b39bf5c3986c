#include "ui/shell/held_write.h"

#include "ui/widgets/question.h"

#include <QDialog>

namespace dam::ui {
namespace {

QList<Answer> answersTo(const QPointer<Module> &module, const HeldWrite &held)
{
    const auto send = [&](bool feeds) {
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
    return answers;
}

} // namespace

HeldWrites::HeldWrites(QWidget *window) : QWidget(window)
{
    hide();
}

void HeldWrites::add(Module *module, const HeldWrite &held)
{
    m_waiting.append({module, held});
    if (m_waiting.size() == 1)
        askNext();
}

void HeldWrites::askNext()
{
    m_waiting.removeIf([](const auto &each) { return each.first.isNull(); });
    if (m_waiting.isEmpty())
        return;
    const auto &[module, held] = m_waiting.first();
    const QDialog *box =
        ask(this, module->name(), held.outcome.warnings.join("\n\n"), answersTo(module, held));
    connect(
        box, &QDialog::finished, this,
        [this] {
            m_waiting.removeFirst();
            askNext();
        },
        Qt::QueuedConnection);
}

} // namespace dam::ui
