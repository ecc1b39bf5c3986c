#include "ui/controls/point_widgets.h"
#include "ui/panels/handover/check_step.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/refresh.h"

namespace dam::ui {
namespace {

// A reading, or the rise of a count, against a reference. What is typed goes into the workspace at once.
class ValueStep : public CheckStep
{
public:
    ValueStep(Module *module, const PointSpec &point) : CheckStep(module, point)
    {
        m_reference = typedLine(QObject::tr("Reference"), &CheckResult::reference);
        m_tolerance = typedLine(QObject::tr("Tolerance"), &CheckResult::tolerance);
        // The tolerance of the channel before is likely to serve.
        for (const PointSpec *other : module->model()->withRole(point.role)) {
            const QString earlier = module->config().checks.value(other->stem()).tolerance;
            if (other->index < point.index && result().tolerance.isEmpty() && !earlier.isEmpty() &&
                module->shown(*other).unit == module->shown(point).unit)
                m_tolerance->setText(earlier);
        }
        auto *unit = new Label({}, Tone::Muted);
        QPushButton *count = button(QObject::tr("Start counting"), [this] { startCounting(); });
        QPushButton *compare = button(QObject::tr("Compare"), [this] { this->compare(); });
        QHBoxLayout *parts =
            row({readout(module, point)->bold(), new Label(m_reference->accessibleName()), m_reference,
                 new Label(m_tolerance->accessibleName() + " ±"), m_tolerance, unit, compare, Stretch()});
        setLayout(parts);
        parts->insertWidget(0, count);
        count->setVisible(point.isCount());
        if (module->config().demo && point.isCount())
            parts->addWidget(button(QObject::tr("Simulate 100 pulses"), [module, &point] {
                module->workspace().demos().addPulses(module->config().connection.target, point.channel, 100);
            }));
        bindRefresh(module, this, [=, this] {
            unit->setText(m_module->shown(m_point).unit);
            count->setEnabled(counts() && m_module->isLive() && m_module->values()[m_point].hasValue());
            compare->setEnabled(m_module->isLive());
        });
    }

    QString prompt() const override
    {
        if (!m_mistake.isEmpty())
            return m_mistake;
        if (!counts())
            return QObject::tr("Apply a known value, or measure it beside the sensor. Enter it with the "
                               "tolerance, and press Compare.");
        const std::optional<double> now = m_module->values().number(&m_point);
        if (!result().startCount || !now)
            return QObject::tr("Press Start counting, let a known quantity pass, enter it with the "
                               "tolerance, and press Compare. The count is not reset.");
        return QObject::tr(
                   "Counted since the start: %1. Enter the quantity that has passed, and press Compare.")
            .arg(m_module->config().scaleOf(m_point).text(*now - *result().startCount));
    }

    void arrive() override
    {
        m_module->workspace().demos().holdStill();
        m_reference->setFocus();
    }

private:
    CheckResult result() const { return m_module->config().checks.value(m_point.stem()); }
    bool counts() const { return m_point.isCount() && m_module->values()[m_point].unit != "Hz"; }

    QLineEdit *typedLine(const QString &name, QString CheckResult::*text)
    {
        QLineEdit *line = lineEdit(name, result().*text);
        line->setFixedWidth(fontMetrics().averageCharWidth() * 12);
        line->setAlignment(Qt::AlignRight);
        line->setMaxLength(30);
        connect(line, &QLineEdit::textEdited, this, [this] { keepTyped(); });
        connect(line, &QLineEdit::returnPressed, this,
                [this] { m_tolerance->text().isEmpty() ? m_tolerance->setFocus() : compare(); });
        return line;
    }

    void keepTyped()
    {
        m_mistake.clear();
        m_module->keep([this](ModuleConfig &config) {
            config.checks[m_point.stem()].reference = m_reference->text();
            config.checks[m_point.stem()].tolerance = m_tolerance->text();
        });
    }

    void startCounting()
    {
        m_module->workspace().demos().holdStill();
        m_module->keep([this](ModuleConfig &config) {
            config.checks[m_point.stem()].startCount = m_module->values().number(&m_point);
        });
    }

    void compare()
    {
        const auto number = [](const QLineEdit *line, const QString &unit) {
            const QString text = withoutUnit(line->text(), unit).value_or(line->text());
            return typedNumber(text) ? typedNumber(text) : typedNumber(text, true);
        };
        const QString unit = m_module->shown(m_point).unit;
        const std::optional<double> reference = number(m_reference, unit);
        const bool isPercent = unit != "%" && m_tolerance->text().trimmed().endsWith('%');
        const std::optional<double> tolerance = number(m_tolerance, isPercent ? "%" : unit);
        if (!reference || !tolerance || *tolerance < 0) {
            m_mistake =
                reference
                    ? QObject::tr("Enter the tolerance as a number, or as a percentage of the reference.")
                    : QObject::tr("Enter the reference as a number.");
            return (reference ? m_tolerance : m_reference)->setFocus();
        }
        const Result<Judgement> judgement =
            m_module->isLive()
                ? compareWithReference(m_module->config(), m_point, m_module->values()[m_point], *reference,
                                       isPercent ? std::abs(*reference) * *tolerance / 100 : *tolerance)
                : fail(Cause::Guard, QObject::tr("Not compared: this module is not online."));
        if (!judgement)
            return emit m_module->problem(judgement.error().message);
        keepTyped();
        emit concluded(judgement->passes ? CheckResult::Pass : CheckResult::Fail, judgement->finding,
                       judgement->passes);
    }

    QString m_mistake;
    QLineEdit *m_reference;
    QLineEdit *m_tolerance;
};

} // namespace

CheckStep *valueStep(Module *module, const PointSpec &point)
{
    return new ValueStep(module, point);
}

} // namespace dam::ui
