#include "ui/controls/timed_start.h"

#include "ui/widgets/question.h"

#include "core/base/text.h"
#include <QMessageBox>

namespace dam::ui {

void startTimed(Module *module, const TimedRequest &request, QWidget *asker, QObject *context,
                const std::function<void(const TimedOutcome &)> &done, const std::stop_token &stop)
{
    const auto ended = [=, module = QPointer(module), asker = QPointer(asker),
                        alive = QPointer(context)](const TimedOutcome &outcome) {
        if (outcome.warnings.isEmpty() || !module || !asker)
            return done(outcome);
        TimedRequest again = request;
        again.accepted += outcome.warnings;
        const auto retry = [=] {
            if (module && alive)
                startTimed(module, again, asker, context, done, stop);
        };
        auto *box = qobject_cast<QMessageBox *>(
            ask(asker, module->name(), outcome.warnings.join("\n\n"), {{QObject::tr("Switch"), retry}}));
        if (!box)
            return done(outcome);
        QObject::connect(box, &QDialog::finished, context, [=] {
            if (box->buttonRole(box->clickedButton()) != QMessageBox::AcceptRole)
                done(outcome);
        });
    };
    module->runTimed(request, context, ended, stop);
}

QString timedText(const Module &module)
{
    QStringList parts;
    for (const TimedProgress &timed : module.status().timed) {
        const QString title = module.config().title(*timed.point);
        parts << (timed.cycles > 1
                      ? QObject::tr("%1, %2 of %3 cycles done")
                            .arg(title, QString::number(timed.done), QString::number(timed.cycles))
                  : timed.isSwitched
                      ? QObject::tr("%1, %2 left")
                            .arg(title, durationText((timed.halfEnds.remainingTime() + 999) / 1000))
                      : title);
    }
    return parts.join(QObject::tr("; "));
}

} // namespace dam::ui
