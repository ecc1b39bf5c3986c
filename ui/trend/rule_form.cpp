#include "ui/trend/rule_form.h"

#include "core/report/trace_canvas.h"
#include "ui/widgets/check_list.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"

#include <QFormLayout>

namespace dam::ui {
namespace {

constexpr qint64 proposedGapMs = 10'000;

QString roundedText(double value)
{
    return numberText(std::round(value * 1e6) / 1e6);
}

} // namespace

RuleForm::RuleForm(QList<TrendLine> lines, const Soak &start)
    : m_lines(std::move(lines)), m_form(new QFormLayout(this)), m_probes(new CheckList(tr("Points"))),
      m_low(lineEdit(tr("Low limit"), {}, tr("Low limit"))),
      m_high(lineEdit(tr("High limit"), {}, tr("High limit"))), m_minutes(lineEdit(tr("For at least"))),
      m_gap(lineEdit(tr("Allowed gap"))), m_ceiling(lineEdit(tr("Ceiling"), {}, tr("none"))),
      m_units{new Label, new Label}
{
    const auto isProbe = [&](const TrendLine &line) {
        return std::ranges::any_of(start.bands, [&](const Band &band) {
            return band.of.moduleId == line.moduleId && band.of.point == line.point;
        });
    };
    m_lines.removeIf([&](const TrendLine &line) {
        return !isProbe(line) && (line.digital || line.hidden || line.isEarlierRun);
    });
    const QList<TrendLine> firstLane = groupIntoLanes(m_lines).value(0);
    const bool carriesOn = std::ranges::any_of(m_lines, isProbe);
    for (const TrendLine &line : std::as_const(m_lines))
        m_probes->add(line.name + " · " + line.module, carriesOn
                                                           ? isProbe(line)
                                                           : laneTitle(line) == laneTitle(firstLane[0]) &&
                                                                 line.moduleId == firstLane[0].moduleId);
    if (carriesOn) {
        const TrendLine first = ticked().first();
        const auto text = [&](const std::optional<double> &value) {
            return value ? roundedText(first.scaled(*value)) : QString();
        };
        m_low->setText(text(start.bands[0].limits.low));
        m_high->setText(text(start.bands[0].limits.high));
        m_ceiling->setText(text(start.ceiling));
        m_minutes->setText(start.forMs > 0 ? roundedText(double(start.forMs) / 60'000) : QString());
    }
    m_gap->setText(roundedText(double(carriesOn ? start.maxGapMs : proposedGapMs) / 1000));
    m_probes->setObjectName("rule-points");
    m_probes->setFixedHeight(6 * (fontMetrics().height() + 4) + 6);
    setTip(m_gap, tr("The longest time allowed between two readings when a poll fails. One lost packet "
                     "causes a gap of about the timeout plus two poll intervals."));
    setTip(m_ceiling, tr("No probe may be above this at any time, also before and after the soak."));

    m_form->setContentsMargins({});
    m_form->addRow(tr("Points"), m_probes);
    m_form->addRow(tr("Band"), row({m_low, m_high, m_units[0]}));
    m_form->addRow(tr("For at least"), row({m_minutes, new Label(tr("minutes"))}));
    m_form->addRow(tr("Ceiling"), row({m_ceiling, m_units[1]}));
    m_form->addRow(tr("Allowed gap"), row({m_gap, new Label(tr("seconds"))}));
    for (Label *unit : findChildren<Label *>())
        unit->reserving({tr("minutes"), tr("seconds"), "°C/min"});
    for (QLineEdit *line : {m_low, m_high, m_minutes, m_gap, m_ceiling})
        connect(line, &QLineEdit::textChanged, this, &RuleForm::changed);
    connect(m_probes, &QListWidget::itemChanged, this, &RuleForm::changed);
    connect(this, &RuleForm::changed, this, &RuleForm::showUnit);
    showUnit();
}

void RuleForm::setIsSoak(bool isSoak)
{
    m_isSoak = isSoak;
    m_minutes->setEnabled(isSoak);
    m_ceiling->setEnabled(isSoak);
    emit changed();
}

QList<TrendLine> RuleForm::ticked() const
{
    QList<TrendLine> lines;
    for (const int row : m_probes->checkedRows())
        lines << m_lines[row];
    return lines;
}

void RuleForm::showUnit()
{
    for (Label *unit : std::as_const(m_units))
        unit->setText(ticked().value(0).unit);
}

Result<Soak> RuleForm::rule() const
{
    const auto refusal = [](const QString &text) { return fail(Cause::BadInput, text); };
    const QList<TrendLine> probes = ticked();
    if (probes.isEmpty())
        return refusal(m_lines.isEmpty() ? tr("Put the probes into the trend first.")
                                         : tr("Tick at least one point."));
    if (std::ranges::any_of(probes,
                            [&](const TrendLine &line) { return laneTitle(line) != laneTitle(probes[0]); }))
        return refusal(tr("The ticked points must have the same unit."));
    for (const QLineEdit *line : {m_low, m_high, m_minutes, m_gap, m_ceiling}) {
        if (line->isEnabled() && !line->text().trimmed().isEmpty() && !typedNumber(line->text()))
            return refusal(tr("\"%1\" is not a value for %2.").arg(line->text(), line->accessibleName()));
    }
    const auto unscaled = [&](const QLineEdit *line) {
        const std::optional<double> typed = typedNumber(line->text());
        return typed ? std::optional((*typed - probes[0].offset) / probes[0].gain) : std::nullopt;
    };
    const Limits limits{unscaled(m_low), unscaled(m_high)};
    if (!limits.isSet() || limits.areCrossed())
        return refusal(tr("Give a low limit, a high limit, or both with the low one below the high."));
    const double forMs = m_isSoak ? typedNumber(m_minutes->text()).value_or(0) * 60'000 : 1;
    const double gapMs = typedNumber(m_gap->text()).value_or(0) * 1000;
    if (forMs < 1 || forMs > double(longestSoakMs))
        return refusal(tr("Enter how many minutes the soak must last."));
    if (gapMs < 0 || gapMs > double(longestSoakMs))
        return refusal(tr("\"%1\" is not a value for %2.").arg(m_gap->text(), m_gap->accessibleName()));
    Soak soak{{},
              m_isSoak ? std::llround(forMs) : 0,
              std::llround(gapMs),
              m_isSoak ? unscaled(m_ceiling) : std::nullopt};
    if (Limits{limits.low, soak.ceiling}.areCrossed())
        return refusal(tr("The ceiling is below the band."));
    for (const TrendLine &line : probes)
        soak.bands.append({{line.point, line.module, line.moduleId}, limits});
    return soak;
}

} // namespace dam::ui
