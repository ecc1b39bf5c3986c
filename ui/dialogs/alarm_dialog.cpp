#include "ui/dialogs/alarm_dialog.h"

#include "core/base/platform/platform.h"
#include "core/families/catalog.h"
#include "core/model/point_text.h"
#include "core/workspace/recorded_points.h"
#include "ui/dialogs/derived_dialog.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/widgets/files.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"

#include <QDir>

namespace dam::ui {
namespace {

constexpr auto allChannels = "*";

} // namespace

AlarmDialog::AlarmDialog(WorkspaceModel &workspace, const Module *onShow, QWidget *parent)
    : QDialog(parent), m_workspace(workspace), m_form(new QFormLayout), m_module(comboBox(tr("Module"))),
      m_point(comboBox(tr("Monitor"))), m_state(comboBox(tr("Alarm when"), {tr("On"), tr("Off")})),
      m_low(lineEdit(tr("Low limit"))), m_high(lineEdit(tr("High limit"))),
      m_hysteresis(lineEdit(tr("Hysteresis"), "0")), m_delay(lineEdit(tr("Delay (s)"), "0")),
      m_waits(new QCheckBox(tr("Wait until it has first been normal"))),
      m_sounds(new QCheckBox(tr("Sound until it is acknowledged"))),
      m_program(lineEdit(tr("Run a program"), {}, tr("none"))), m_problem(new Banner),
      m_derived(button(tr("Derived…"), [this] { askForDerived(); }))
{
    for (const Module *each : workspace.modules())
        m_module->addItem(each->name());
    m_point->setObjectName("alarm-point");
    m_problem->setObjectName("problem");
    setTip(m_hysteresis, tr("The alarm clears only when the value is back inside its limit by this amount."));
    setTip(m_delay, tr("The alarm is raised only after the limit has been exceeded for this time."));
    for (QWidget *widget :
         std::initializer_list<QWidget *>{m_module, m_state, m_low, m_high, m_hysteresis, m_delay})
        m_form->addRow(new Label(widget->accessibleName()), widget);

    m_derived->setAutoDefault(false);
    m_point->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    m_form->insertRow(1, m_point->accessibleName(), row({m_point, m_derived}));
    addActionRows();
    m_accept = frameDialog(this, tr("Add an alarm"), column({m_form, m_problem, Stretch()}), tr("Add"));
    setMinimumWidth(500);
    connect(m_module, &QComboBox::currentIndexChanged, this, &AlarmDialog::listPoints);
    connect(m_point, &QComboBox::currentIndexChanged, this, &AlarmDialog::showRows);
    connect(&workspace, &WorkspaceModel::aboutToRemove, this, &QDialog::reject);
    // With none on show, a module with analog inputs is the likeliest to be meant.
    const auto meant = std::ranges::find_if(workspace.modules(), [onShow](const Module *m) {
        return onShow ? m == onShow : m->model() && m->model()->analog;
    });
    m_module->setCurrentIndex(meant == workspace.modules().end() ? 0
                                                                 : int(meant - workspace.modules().begin()));
    listPoints();
}

void AlarmDialog::addActionRows()
{
    setTip(m_waits, tr("For a cold start: after each start of monitoring, no alarm is raised until the value "
                       "has once been inside its limit."));
    setTip(m_program, tr("It runs when the alarm is raised and when that ends, and gets the details on its "
                         "standard input."));
    connect(m_sounds, &QCheckBox::clicked, this, [this](bool sounds) {
        if (sounds)
            soundAlarm(this, [this](const QString &why) {
                m_problem->say(Tone::Warning, tr("The alarm cannot sound. %1").arg(why));
            });
    });
    QPushButton *choose = button(tr("Choose…"), [this] {
        chooseFileToOpen(this, m_program->accessibleName(), {},
                         [this](const QString &path) { m_program->setText(QDir::toNativeSeparators(path)); });
    });
    choose->setAutoDefault(false);
    m_form->addRow(QString(), m_waits);
    m_form->addRow(QString(), m_sounds);
    m_form->addRow(m_program->accessibleName(), row({m_program, choose}));
}

void AlarmDialog::edit(const Alarm &alarm)
{
    const AlarmRule &rule = m_edited.emplace(alarm.rule);
    setWindowTitle(tr("Edit the alarm"));
    m_accept->setText(tr("Apply"));
    m_module->setCurrentIndex(int(m_workspace.modules().indexOf(alarm.module)));
    if (m_point->findData(rule.point) < 0)
        m_point->insertItem(0, rule.point, rule.point);
    m_point->setCurrentIndex(m_point->findData(rule.point));
    for (QWidget *fixed : std::initializer_list<QWidget *>{m_module, m_point, m_derived})
        fixed->setEnabled(false);
    m_state->setCurrentIndex(rule.kind == AlarmRule::Off ? 1 : 0);
    (rule.kind == AlarmRule::Low ? m_low : m_high)->setText(numberText(rule.limit));
    m_hysteresis->setText(numberText(rule.hysteresis));
    m_delay->setText(numberText(rule.delaySeconds));
    m_waits->setChecked(rule.waits);
    m_sounds->setChecked(rule.sounds);
    m_program->setText(QDir::toNativeSeparators(rule.program));
    showRows();
}

QString AlarmDialog::program() const
{
    return QDir::fromNativeSeparators(m_program->text().trimmed());
}

QList<RecordedPoint> AlarmDialog::points() const
{
    const QString chosen = m_point->currentData().toString();
    QStringList names{chosen};
    if (chosen == allChannels && module() && module()->model()) {
        names.clear();
        std::ranges::transform(module()->model()->withRole(Role::Measured), std::back_inserter(names),
                               &PointSpec::name);
    }
    QList<RecordedPoint> all;
    for (const QString &name : module() ? names : QStringList()) {
        if (const Result<RecordedPoint> point = describeValue(module()->config(), name, module()->values()))
            all << *point;
    }
    return all;
}

void AlarmDialog::askForDerived()
{
    PointCatalog catalog = catalogOf(m_workspace);
    catalog.likeliest = module() ? module()->id() : 0;
    auto *dialog = new DerivedDialog(catalog, this);
    connect(dialog, &DerivedDialog::chosen, this, [this](int id, const QString &name) {
        m_module->setCurrentIndex(int(m_workspace.modules().indexOf(m_workspace.moduleNumbered(id))));
        if (m_point->findData(name) < 0)
            m_point->insertItem(0, name, name);
        m_point->setCurrentIndex(m_point->findData(name));
    });
    dialog->open();
}

void AlarmDialog::listPoints()
{
    m_point->clear();
    const ModelSpec *model = module() ? module()->model() : nullptr;
    if (model && model->analog)
        m_point->addItem(tr("All channels"), allChannels);
    for (const PointSpec *point : model ? model->select(Traces::canTrend) : Points())
        m_point->addItem(module()->config().title(*point), point->name);
    for (const Trace &trace : m_workspace.traces().all()) {
        if (trace.module == module() && m_point->findData(trace.name()) < 0)
            m_point->addItem(trace.meaning.caption(), trace.name());
    }
    m_point->addItem(tr("The module going offline"), "");
}

void AlarmDialog::showRows()
{
    const QList<RecordedPoint> chosen = points();
    const bool analog = m_edited ? m_edited->limits().isSet() : !chosen.empty() && !chosen[0].digital;
    m_form->setRowVisible(m_state,
                          !analog && (m_edited ? m_edited->kind != AlarmRule::Offline : !chosen.empty()));
    const bool isRelay = !chosen.empty() && isRelayName(chosen[0].name);
    m_state->setItemText(0, isRelay ? relayStateText(true) : tr("On"));
    m_state->setItemText(1, isRelay ? relayStateText(false) : tr("Off"));
    for (QLineEdit *line : {m_low, m_high, m_hysteresis}) {
        const bool isOtherLimit = m_edited && line == (m_edited->kind == AlarmRule::Low ? m_high : m_low);
        m_form->setRowVisible(line, analog && !isOtherLimit);
        line->setPlaceholderText(tr("none"));
        const QString unit = analog ? chosen.value(0).unit : QString();
        static_cast<QLabel *>(m_form->labelForField(line))
            ->setText(unit.isEmpty() ? line->accessibleName()
                                     : QObject::tr("%1 (%2)").arg(line->accessibleName(), unit));
    }
}

Result<QList<AlarmRule>> AlarmDialog::rules() const
{
    const QString unit = points().value(0).unit;
    const auto numberIn = [&](const QLineEdit *line) {
        return typedNumber(
            withoutUnit(line->text(), line == m_delay ? QString() : unit).value_or(line->text()));
    };
    for (const QLineEdit *line : {m_low, m_high, m_hysteresis, m_delay}) {
        const std::optional<double> number = numberIn(line);
        const bool mayBeNegative = line == m_low || line == m_high;
        if (line->isVisibleTo(this) && !line->text().trimmed().isEmpty() &&
            (!number || (*number < 0 && !mayBeNegative)))
            return fail(Cause::BadInput,
                        tr("\"%1\" is not a value for %2.").arg(line->text(), line->accessibleName()));
    }
    const std::optional<double> low = numberIn(m_low);
    const std::optional<double> high = numberIn(m_high);
    const double hysteresis = numberIn(m_hysteresis).value_or(0);
    const double delay = typedNumber(m_delay->text()).value_or(0);
    if (m_hysteresis->isVisibleTo(this) && ((!low && !high) || (low && high && *low >= *high)))
        return fail(Cause::BadInput,
                    tr("Give a low limit, a high limit, or both with the low one below the high."));
    // A rule of a module that has never answered has only its name to go by.
    const QList<RecordedPoint> chosen =
        m_edited && m_edited->kind != AlarmRule::Offline
            ? QList<RecordedPoint>{{.name = m_edited->point, .digital = !m_edited->limits().isSet()}}
            : points();
    QList<AlarmRule> all;
    for (const RecordedPoint &point : chosen) {
        if (point.digital) {
            all.append(
                {{}, point.name, m_state->currentIndex() == 0 ? AlarmRule::On : AlarmRule::Off, 0, 0, delay});
            continue;
        }
        for (const auto &[limit, kind] : {std::pair{low, AlarmRule::Low}, {high, AlarmRule::High}}) {
            if (limit)
                all.append({{}, point.name, kind, *limit, hysteresis, delay});
        }
    }
    return all.isEmpty() ? QList<AlarmRule>{{.kind = AlarmRule::Offline, .delaySeconds = delay}} : all;
}

void AlarmDialog::accept()
{
    const Result<QList<AlarmRule>> wanted =
        module() ? rules() : fail(Cause::BadInput, tr("Add a module first."));
    if (!wanted)
        return m_problem->say(Tone::Bad, wanted.error().message);
    Alarms &alarms = m_workspace.alarms();
    // Naming a program allows it. One that came with the workspace is asked about by itself.
    if (!program().isEmpty() && program() != m_edited.value_or(AlarmRule()).program) {
        if (const Result<> fits = checkAlarmProgram(program()); !fits)
            return m_problem->say(Tone::Bad, fits.error().message);
        alarms.allow({program()});
    }
    for (AlarmRule rule : *wanted) {
        rule.waits = m_waits->isChecked();
        rule.sounds = m_sounds->isChecked();
        rule.program = program();
        alarms.add(module(), rule);
    }
    for (qsizetype i = alarms.all().size() - 1; m_edited && m_edited->kind != wanted->first().kind && i >= 0;
         --i) {
        if (alarms.all()[i].module == module() && alarms.all()[i].rule == m_edited)
            alarms.removeAt(i);
    }
    QDialog::accept();
}

} // namespace dam::ui
