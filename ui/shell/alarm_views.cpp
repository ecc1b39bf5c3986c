#include "ui/shell/alarm_views.h"

#include "core/model/point_text.h"
#include "core/workspace/recorded_points.h"
#include "ui/dialogs/alarm_dialog.h"
#include "ui/shell/program_consent.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/table.h"

#include <QApplication>
#include <QDateTime>
#include <QFileInfo>
#include <QProcess>
#include <QStandardPaths>
#include <QSystemTrayIcon>

namespace dam::ui {
namespace {

bool hasGoodReading(const Alarm &alarm)
{
    const Points points =
        alarm.module->isLive() ? pointsBehind(*alarm.module->model(), alarm.rule.point) : Points();
    return !points.empty() && std::ranges::all_of(points, [&](const PointSpec *point) {
        return alarm.module->values()[*point].quality == Quality::Good;
    });
}

Cell actionsCell(const Alarm &alarm)
{
    if (alarm.isImplied)
        return {QObject::tr("As its other alarms"), Tone::Muted};
    const QString &program = alarm.rule.program;
    const bool isBarred =
        !program.isEmpty() && !alarm.module->workspace().alarms().allowedPrograms().contains(program);
    QStringList parts{alarm.rule.sounds ? QObject::tr("Sound") : QString(),
                      isBarred ? QObject::tr("%1, not allowed").arg(QFileInfo(program).fileName())
                               : QFileInfo(program).fileName()};
    parts.removeAll(QString());
    return {parts.join(QObject::tr("; ")), isBarred ? Tone::Warning : Tone::Plain};
}

QString raisedText(const AlarmState &state)
{
    if (state.chatters)
        return state.needsAcknowledging ? QObject::tr("Chattering") : QObject::tr("Chattering, acknowledged");
    return state.needsAcknowledging ? QObject::tr("Active") : QObject::tr("Active, acknowledged");
}

Cell alarmCell(const Alarm &alarm, int column)
{
    const AlarmState &state = alarm.state;
    switch (column) {
    case 0:
        if (state.chatters || state.isActive)
            return {raisedText(state), Tone::Bad, {}, icon("warning", Tone::Bad)};
        if (state.needsAcknowledging)
            return {
                QObject::tr("Cleared, not acknowledged"), Tone::Warning, {}, icon("warning", Tone::Warning)};
        if (alarm.rule.kind != AlarmRule::Offline && !hasGoodReading(alarm))
            return {QObject::tr("No readings"), Tone::Muted, {}, icon("offline", Tone::Muted)};
        if (state.isWaiting(alarm.rule))
            return {QObject::tr("Waiting until first normal"), Tone::Muted, {}, icon("pause", Tone::Muted)};
        return {QObject::tr("Normal"), Tone::Muted, {}, icon("done", Tone::Muted)};
    case 1:
        return {alarm.module->name()};
    case 2:
        return {alarm.title()};
    case 3:
        return {alarm.rule.kind <= AlarmRule::Low ? numberText(alarm.rule.hysteresis) : QString()};
    case 4:
        return {QObject::tr("%1 s").arg(numberText(alarm.rule.delaySeconds))};
    case 5:
        return actionsCell(alarm);
    default:
        return {state.raisedAt
                    ? QDateTime::fromMSecsSinceEpoch(state.raisedAt).toString("yyyy-MM-dd HH:mm:ss")
                    : QString()};
    }
}

} // namespace

QWidget *alarmsView(WorkspaceModel &workspace, const std::function<Module *()> &moduleOnShow)
{
    Alarms *alarms = &workspace.alarms();
    auto *table =
        new Table(QObject::tr("Alarms"),
                  {{QObject::tr("State"), 26},
                   {QObject::tr("Module"), 18},
                   {QObject::tr("Condition"), 0},
                   {QObject::tr("Hysteresis"), 8},
                   {QObject::tr("Delay"), 7},
                   {QObject::tr("Action"), 20},
                   {QObject::tr("Last raised"), 18}},
                  [alarms](int line, int place) {
                      return line < alarms->all().size() ? alarmCell(alarms->all()[line], place) : Cell();
                  });
    table->setObjectName("alarms");
    table->setEmptyText(QObject::tr(
        "No alarms yet. Add limits on a reading, a state of an input, or a module going offline."));
    QPushButton *add = button(QObject::tr("Add…"), [&workspace, table, moduleOnShow] {
        (new AlarmDialog(workspace, moduleOnShow(), table))->open();
    });
    QPushButton *acknowledge = button(QObject::tr("Acknowledge all"), [alarms] {
        for (qsizetype i = 0; i < alarms->all().size(); ++i)
            alarms->acknowledge(i);
    });
    QPushButton *remove = button(QObject::tr("Remove"), [alarms, table] {
        QModelIndexList rows = table->selectionModel()->selectedRows();
        std::ranges::sort(rows, std::greater(), &QModelIndex::row);
        table->clearSelection();
        for (const QModelIndex &index : std::as_const(rows))
            alarms->removeAt(index.row());
    });
    QPushButton *edit = button(QObject::tr("Edit…"), [&workspace, alarms, table] {
        auto *dialog = new AlarmDialog(workspace, nullptr, table);
        dialog->edit(alarms->all().at(table->selectionModel()->selectedRows().first().row()));
        dialog->open();
    });
    QPushButton *allow =
        button(QObject::tr("Allow programs…"), [alarms, table] { askToAllowPrograms(*alarms, table); });
    add->setObjectName("add-alarm");
    edit->setObjectName("edit-alarm");
    const auto enable = [=] {
        const QModelIndexList rows = table->selectionModel()->selectedRows();
        edit->setEnabled(rows.size() == 1 && rows.first().row() < alarms->all().size());
        remove->setEnabled(std::ranges::any_of(rows, [&](const QModelIndex &each) {
            return each.row() < alarms->all().size() && !alarms->all()[each.row()].isImplied;
        }));
    };
    const auto refresh = [=] {
        table->setRowCount(int(alarms->all().size()));
        acknowledge->setEnabled(std::ranges::any_of(
            alarms->all(), [](const Alarm &alarm) { return alarm.state.needsAcknowledging; }));
        allow->setVisible(!alarms->barredPrograms().isEmpty());
        enable();
    };
    QObject::connect(table, &Table::activated, alarms,
                     [alarms](const QModelIndex &index) { alarms->acknowledge(index.row()); });
    QObject::connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, remove, enable);
    QObject::connect(alarms, &Alarms::rulesChanged, table, refresh);
    QObject::connect(alarms, &Alarms::statesChanged, table, refresh);
    QObject::connect(&workspace, &WorkspaceModel::repaintDue, table,
                     [table] { table->viewport()->update(); });

    auto *view = new QWidget;
    view->setLayout(row({table, column({acknowledge, row({add, edit}), remove, allow, Stretch()})}));
    refresh();
    view->layout()->setContentsMargins(6, 2, 6, 2);
    return view;
}

QAction *alarmIndicator(WorkspaceModel &workspace, QObject *parent)
{
    auto *indicator = new QAction(icon("warning", Tone::Bad), {}, parent);
    indicator->setObjectName("alarm-indicator");
    const auto refresh = [indicator, alarms = &workspace.alarms()] {
        const auto count = std::ranges::count_if(alarms->all(), &Alarm::wantsAttention);
        indicator->setText(QObject::tr("Alarms: %1").arg(count));
        indicator->setVisible(count > 0);
    };
    QObject::connect(&workspace.alarms(), &Alarms::rulesChanged, indicator, refresh);
    QObject::connect(&workspace.alarms(), &Alarms::statesChanged, indicator, refresh);
    refresh();
    return indicator;
}

void selectNextAlarm(const Alarms &alarms, QWidget *view)
{
    auto *table = view->findChild<Table *>();
    const QList<int> selected = table->selectedRows();
    const int from = selected.isEmpty() ? 0 : selected.last() + 1;
    for (int i = 0; i < alarms.all().size(); ++i) {
        const int line = (from + i) % int(alarms.all().size());
        if (alarms.all()[line].wantsAttention()) {
            table->setCurrentIndex(table->model()->index(line, 0));
            table->scrollTo(table->currentIndex());
            return;
        }
    }
}

void notifyDesktop(QWidget *window, const QString &text)
{
    QApplication::alert(window);
    if (QApplication::platformName() == "offscreen")
        return;
    // Notification services read a little markup, and notify-send escapes, so those signs become look-alikes.
    const QString plain =
        printable(text).replace('<', "‹").replace('>', "›").replace('&', "＆").replace('\\', "∖");
    if (const QString program = QStandardPaths::findExecutable("notify-send"); !program.isEmpty()) {
        QProcess::startDetached(program, {"--app-name=DAM Workbench", "--", "DAM Workbench", plain});
    } else if (QSystemTrayIcon::isSystemTrayAvailable()) {
        auto *tray = window->findChild<QSystemTrayIcon *>();
        tray = tray ? tray : new QSystemTrayIcon(window->windowIcon(), window);
        tray->show();
        tray->showMessage("DAM Workbench", plain, QSystemTrayIcon::Warning);
    }
}

} // namespace dam::ui
