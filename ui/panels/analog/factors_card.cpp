#include "ui/panels/analog/factors_card.h"

#include "ui/controls/field.h"
#include "ui/controls/point_widgets.h"
#include "ui/controls/result_view.h"
#include "ui/controls/write_lock.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/refresh.h"

namespace dam::ui {

FactorsCard::FactorsCard(Module *module)
    : m_module(module), m_outcome(new Banner(Banner::Closable)),
      m_protection((new Label({}, Tone::Muted))->inLines(1))
{
    m_outcome->setObjectName("factors-outcome");
    QGridLayout *grid = fieldGrid();
    grid->setHorizontalSpacing(24);
    int place = 1;
    for (const QString &heading : {tr("Running (bytes)"), tr("Stored (bytes)"), tr("New value")})
        grid->addWidget(new Label(heading, Tone::Muted), 0, place++);
    grid->setColumnStretch(place, 1);
    for (const Factor &factor : factorPlaces(*module->model())) {
        const PointSpec &point = *factor.point;
        const QStringList widest{"-0.0000000e-00 (DD DD DD DD)"};
        const Row cells{(new Label)->reserving(widest), (new Label)->reserving(widest),
                        lineEdit({}, {}, tr("unchanged"))};
        describe(cells.running, "readout", point);
        describe(cells.wanted, "field", point);
        const int line = grid->rowCount();
        grid->addWidget(new Label(point.label), line, 0);
        grid->addWidget(cells.running, line, 1);
        grid->addWidget(cells.stored, line, 2);
        grid->addWidget(cells.wanted, line, 3);
        m_rows.push_back(cells);
    }
    const QList<QPushButton *> buttons{button(tr("Set without storing…"), [this] { writeTyped(false); }),
                                       button(tr("Set and store…"), [this] { writeTyped(true); }),
                                       button(tr("Restore original values…"), [this] { goBack(); })};
    for (QPushButton *each : buttons)
        showWriteLock(each, module);
    m_protection->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    Label *caution = new Label(
        tr("These are the factory calibration of all channels. The manual does not say how they act, and the "
           "method of writing them is a guess. To adjust one sensor, use the correction above."),
        Tone::Warning);
    setLayout(
        column({new Card(tr("Expert: the module's own factors"),
                         column({caution->wrapping(), grid,
                                 row({buttons[0], buttons[1], buttons[2], m_protection}), m_outcome}))}));
    whenLive(module, this, [this] { read(); });
    bindRefresh(module, this, [this, buttons] {
        const bool live = m_module->isLive();
        for (QPushButton *each : buttons)
            each->setEnabled(live && m_present && !m_busy);
        for (const Row &cells : m_rows) {
            cells.running->setEnabled(live);
            cells.stored->setEnabled(live);
        }
    });
}

void FactorsCard::read()
{
    m_module->runReadOnly(readCalibration, this, [this](const Result<Calibration> &found) {
        const std::optional<Calibration> before = std::exchange(m_present, std::nullopt);
        for (const Row &cells : m_rows) {
            cells.running->clear();
            cells.stored->clear();
        }
        if (!found)
            return m_outcome->showResult(Tone::Warning,
                                         tr("The factors cannot be read. %1").arg(found.error().message),
                                         m_module, [this] { return !m_present; });
        m_present = *found;
        const auto same = [](const Factor &a, const Factor &b) {
            return a.running == b.running && a.stored == b.stored;
        };
        if (before && !std::ranges::equal(before->factors, found->factors, same))
            m_outcome->clear(); // it was about other factors
        for (size_t i = 0; i < m_rows.size(); ++i) {
            const Factor &factor = found->factors[i];
            m_rows[i].running->setText(factor.textOf(factor.running));
            m_rows[i].stored->set(factor.textOf(factor.stored),
                                  factor.stored == factor.running ? Tone::Plain : Tone::Warning);
        }
        m_protection->setText(tr("Write protection (%1): %2")
                                  .arg(addressText(m_module->model()->factors->protection))
                                  .arg(found->writeProtection));
    });
}

void FactorsCard::writeTyped(bool store)
{
    if (!m_present)
        return;
    FactorValues values;
    for (size_t i = 0; i < m_rows.size(); ++i) {
        const QString text = m_rows[i].wanted->text().trimmed();
        values.push_back(text.isEmpty() ? m_present->factors[i].valueOf(m_present->factors[i].running)
                                        : typedNumber(text));
        if (!text.isEmpty() && !values.back())
            return m_outcome->showResult(Tone::Bad, tr("\"%1\" is not a number.").arg(text));
    }
    propose(values, store);
}

void FactorsCard::goBack()
{
    if (!m_present)
        return;
    const Result<FactorValues> found = factorsFirstFound(m_module->backupFolder(), *m_present);
    found ? propose(*found, true) : m_outcome->showResult(Tone::Accent, found.error().message);
}

void FactorsCard::propose(const FactorValues &values, bool store)
{
    if (!m_present)
        return;
    const Result<CalibrationPlan> plan = planCalibration(*m_present, values, store);
    if (!plan)
        return m_outcome->showResult(Tone::Bad, plan.error().message);
    confirmChanges(m_module, m_outcome, tr("Change the factors"), plan->changes, {}, [this, plan = *plan] {
        m_busy = true;
        m_module->runWriting([plan](Device device) { return applyCalibration(std::move(device), plan); },
                             this,
                             [this](const Result<ProcedureResult> &report) {
                                 m_busy = false;
                                 m_present.reset();
                                 showReport(m_outcome, report, m_module);
                                 read();
                             });
    });
}

} // namespace dam::ui
