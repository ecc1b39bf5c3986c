#include "ui/trend/soak_bar.h"

#include "ui/dialogs/dialog_frame.h"
#include "ui/trend/live_feed.h"
#include "ui/trend/rule_form.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"

#include <QProgressBar>

namespace dam::ui {

QWidget *soakBar(WorkspaceModel &workspace)
{
    constexpr int steps = 1000;
    auto *bar = new QWidget;
    auto *share = new QProgressBar;
    share->setAccessibleName(QObject::tr("Progress of the soak"));
    share->setRange(0, steps);
    share->setTextVisible(false);
    share->setFixedSize(120, 10);
    Label *text = (new Label)->eliding();
    text->setObjectName("soak-progress");
    QHBoxLayout *parts =
        row({share, text, button(QObject::tr("Soak…"), [&workspace, bar] { editSoak(workspace, bar); })});
    parts->setStretch(1, 1);
    parts->setContentsMargins(8, 0, 6, 0);
    bar->setLayout(parts);
    const LiveSoak *soak = &workspace.soak();
    const auto refresh = [=] {
        const SoakProgress &progress = soak->progress();
        bar->setVisible(soak->rule().isSet());
        const qint64 heldMs = progress.running.value_or(TimeSpan()).length();
        share->setValue(progress.isReached() ? steps
                                             : int(heldMs * steps / std::max<qint64>(progress.neededMs, 1)));
        text->set(progress.text(), !progress.overCeiling.isEmpty() ? Tone::Bad
                                   : progress.isReached()          ? Tone::Good
                                   : !progress.unread.isEmpty()    ? Tone::Warning
                                                                   : Tone::Plain);
    };
    QObject::connect(soak, &LiveSoak::progressed, bar, refresh);
    bar->hide();
    QMetaObject::invokeMethod(bar, refresh, Qt::QueuedConnection); // once it has a parent
    return bar;
}

void editSoak(WorkspaceModel &workspace, QWidget *parent)
{
    LiveSoak *soak = &workspace.soak();
    QList<TrendLine> lines = liveLines(workspace);
    for (const Band &band : soak->rule().bands) {
        const Module *module = workspace.moduleNumbered(band.of.moduleId);
        if (!workspace.traces().contains(module, band.of.point))
            lines << liveLine(*module, band.of.point);
    }
    auto *dialog = new QDialog(parent);
    auto *form = new RuleForm(lines, soak->rule());
    Label *hint = (new Label)->inLines(3);
    hint->setObjectName("soak-hint");
    QPushButton *end = button(QObject::tr("End the soak"), [soak, dialog] {
        soak->setRule({});
        dialog->reject();
    });
    end->setAutoDefault(false);
    end->setEnabled(soak->rule().isSet());
    QPushButton *accept =
        frameDialog(dialog, QObject::tr("Soak"), column({form, hint, row({end, Stretch()})}),
                    QObject::tr("Monitor this soak"));
    const auto check = [=, recording = &workspace.recording()] {
        const Result<Soak> rule = form->rule();
        accept->setEnabled(rule.has_value());
        QStringList advice{QObject::tr("All ticked points must be inside the band together.")};
        if (soak->rule().isSet())
            advice << QObject::tr("Any change restarts the soak time.");
        if (!recording->isRunning())
            advice << QObject::tr("For a report, press Record before the soak begins.");
        hint->set(rule ? advice.join(' ') : rule.error().message, rule ? Tone::Muted : Tone::Warning);
    };
    QObject::connect(form, &RuleForm::changed, dialog, check);
    QObject::connect(&workspace, &WorkspaceModel::aboutToRemove, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, soak, [soak, form] { soak->setRule(*form->rule()); });
    check();
    dialog->setMinimumWidth(500);
    dialog->open();
}

} // namespace dam::ui
