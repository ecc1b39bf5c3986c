#include "ui/trend/report_dialog.h"

#include "core/base/text.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/trend/export_dialog.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"

#include <QFormLayout>

namespace dam::ui {
namespace {

Soak startingRule(const Criteria &last, const std::optional<SoakFindings> &recorded)
{
    return last.soak.isSet()        ? last.soak
           : !last.limits.isEmpty() ? Soak{last.limits, 0, last.maxGapMs.value_or(0)}
                                    : recorded.value_or(SoakFindings()).rule;
}

} // namespace

ReportDialog::ReportDialog(const RecordingFeed &feed, const TrendView &view, const ReportOptions &last,
                           QWidget *parent)
    : QDialog(parent), m_points(pointsOnShow(feed.lines())), m_ruled(feed.ruledPoints()),
      m_title(lineEdit(tr("Title"), last.title, tr("Optional"))),
      m_customer(lineEdit(tr("Customer"), last.customer)), m_batch(lineEdit(tr("Batch"), last.batch)),
      m_operator(lineEdit(tr("Operator"), last.operatorName)),
      m_probes(lineEdit(tr("Probes"), last.probes, tr("Types, serial numbers, certificates"))),
      m_unit(comboBox(tr("Temperatures"), {"°C", "°F", "K"})), m_span(new SpanFields(feed.bounds(), view)),
      m_rules(comboBox(tr("Judge by"),
                       {tr("The rules in the recording"), tr("Limits for the whole span"), tr("A soak")})),
      m_hint((new Label)->inLines(2))
{
    const Recording &recording = feed.recording();
    const TimeSpan whole = feed.bounds();
    const std::optional<SoakFindings> soak = recordedSoak(recording, whole);
    m_recordedRules = soak ? tr("The recording has a soak of %1.").arg(exactDurationText(soak->rule.forMs))
                      : !m_ruled.isEmpty()
                          ? tr("The recording has limits for them.")
                          : tr("The recording has no limits for them, so there will be no verdict.");
    m_form = new RuleForm(feed.lines(), startingRule(last.criteria, soak));
    m_unit->setCurrentIndex(int(last.temperatureUnit.value_or(recording.temperatureUnit(whole.to))));
    m_rules->setCurrentIndex(last.criteria.soak.isSet() ? TypedSoak
                             : last.criteria.hasRules() ? TypedLimits
                                                        : Recorded);
    m_rules->setObjectName("report-rules");
    m_hint->setObjectName("report-hint");

    auto *fields = new QFormLayout;
    fields->addRow(tr("Title"), m_title);
    fields->addRow(tr("Customer"), row({m_customer, new Label(tr("Batch")), m_batch}));
    fields->addRow(tr("Operator"), row({m_operator, new Label(tr("Temperatures")), m_unit}));
    fields->addRow(tr("Probes"), m_probes);
    fields->addRow(tr("Span"), m_span);
    fields->addRow(tr("Judge by"), m_rules);
    fields->addRow({}, m_form);
    m_save = frameDialog(this, tr("Report"), column({fields, m_hint}), tr("Save as PDF…"));
    const auto followRules = [this] {
        m_form->setEnabled(m_rules->currentIndex() != Recorded);
        m_form->setIsSoak(m_rules->currentIndex() != TypedLimits);
    };
    connect(m_rules, &QComboBox::currentIndexChanged, this, followRules);
    connect(m_form, &RuleForm::changed, this, &ReportDialog::check);
    connect(m_span, &SpanFields::changed, this, &ReportDialog::check);
    followRules();
}

Result<ReportOptions> ReportDialog::options() const
{
    const Result<Soak> rule = m_rules->currentIndex() == Recorded ? Soak() : m_form->rule();
    return m_span->span().and_then([&](const std::optional<TimeSpan> &span) {
        return rule.map([&](const Soak &typed) {
            Criteria criteria{span, m_rules->currentIndex() == Recorded ? m_points + m_ruled : m_points};
            if (m_rules->currentIndex() == TypedSoak)
                criteria.soak = typed;
            if (m_rules->currentIndex() == TypedLimits)
                std::tie(criteria.limits, criteria.maxGapMs) = std::pair(typed.bands, typed.maxGapMs);
            return ReportOptions{criteria,
                                 m_title->text().trimmed(),
                                 m_customer->text().trimmed(),
                                 m_batch->text().trimmed(),
                                 m_operator->text().trimmed(),
                                 m_probes->text().trimmed(),
                                 TemperatureUnit(m_unit->currentIndex())};
        });
    });
}

void ReportDialog::check()
{
    const Result<ReportOptions> wanted = options();
    m_save->setEnabled(wanted.has_value());
    const QString rules = m_rules->currentIndex() == Recorded
                              ? m_recordedRules
                              : tr("The rules entered here replace the recorded rules.");
    m_hint->set(wanted ? tr("The report covers the visible traces.") + ' ' + rules : wanted.error().message,
                wanted ? Tone::Muted : Tone::Warning);
}

} // namespace dam::ui
