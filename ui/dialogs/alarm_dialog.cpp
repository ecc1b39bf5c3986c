#include "ui/dialogs/alarm_dialog.h"

#include "core/families/catalog.h"
#include "core/model/point_text.h"
#include "core/workspace/recorded_points.h"
#include "ui/dialogs/derived_dialog.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"

namespace dam::ui {
namespace {

constexpr auto allChannels = "*";

} // namespace

AlarmDialog::AlarmDialog(WorkspaceModel &workspace, QWidget *parent)
    : QDialog(parent), m_workspace(workspace), m_form(new QFormLayout), m_module(comboBox(tr("Module"))),
      m_point(comboBox(tr("Monitor"))), m_state(comboBox(tr("Alarm when"), {tr("On"), tr("Off")})),
      m_low(lineEdit(tr("Low limit"))), m_high(lineEdit(tr("High limit"))),
      m_hysteresis(lineEdit(tr("Hysteresis"), "0")), m_delay(lineEdit(tr("Delay (s)"), "0")),
      m_problem(new Banner)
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
    QPushButton *derived = button(tr("Derived…"), [this] { askForDerived(); });
    derived->setAutoDefault(false);
    m_point->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    m_form->insertRow(1, m_point->accessibleName(), row({m_point, derived}));
    frameDialog(this, tr("Add an alarm"), column({m_form, m_problem, Stretch()}), tr("Add"));
    setMinimumWidth(420);
    connect(m_module, &QComboBox::currentIndexChanged, this, &AlarmDialog::listPoints);
    connect(m_point, &QComboBox::currentIndexChanged, this, &AlarmDialog::showRows);
    connect(&workspace, &WorkspaceModel::aboutToRemove, this, &QDialog::reject);
    // A module with analog inputs is the likeliest to be meant.
    const auto rtd = std::ranges::find_if(workspace.modules(),
                                          [](const Module *m) { return m->model() && m->model()->analog; });
    m_module->setCurrentIndex(rtd == workspace.modules().end() ? 0 : int(rtd - workspace.modules().begin()));
    listPoints();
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
    const bool analog = !chosen.empty() && !chosen[0].digital;
    m_form->setRowVisible(m_state, !chosen.empty() && !analog);
    const bool isRelay = !chosen.empty() && isRelayName(chosen[0].name);
    m_state->setItemText(0, isRelay ? relayStateText(true) : tr("On"));
    m_state->setItemText(1, isRelay ? relayStateText(false) : tr("Off"));
    for (QLineEdit *line : {m_low, m_high, m_hysteresis}) {
        m_form->setRowVisible(line, analog);
        line->setPlaceholderText(tr("none"));
        const QString unit = analog ? chosen[0].unit : QString();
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
    if (m_low->isVisibleTo(this) && ((!low && !high) || (low && high && *low >= *high)))
        return fail(Cause::BadInput,
                    tr("Give a low limit, a high limit, or both with the low one below the high."));
    QList<AlarmRule> all;
    for (const RecordedPoint &point : points()) {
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
    for (const AlarmRule &rule : *wanted)
        m_workspace.alarms().add(module(), rule);
    QDialog::accept();
}

} // namespace dam::ui
