#include "ui/panels/analog/correction_dialog.h"

#include "ui/dialogs/dialog_frame.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"

#include <cmath>

namespace dam::ui {

void setCorrection(Module *module, const QString &stem, std::optional<Correction> correction)
{
    if (correction)
        correction->madeWith = module->config().basis;
    module->keep([&](ModuleConfig &config) {
        config.setCorrection(stem, correction, QDateTime::currentMSecsSinceEpoch());
    });
}

CorrectionDialog::CorrectionDialog(Module *module, const PointSpec &channel, QWidget *parent)
    : QDialog(parent), m_module(module), m_stem(channel.stem())
{
    const std::optional<Correction> line = module->config().channels.value(m_stem).correction;
    const QStringList names{tr("Low reading"), tr("Low true value"), tr("High reading"),
                            tr("High true value")};
    auto *grid = new QGridLayout;
    for (int i = 0; i < 4; ++i) {
        const double number = line ? std::array{line->read1, line->true1, line->read2, line->true2}.at(i) : 0;
        m_numbers.at(i) =
            lineEdit(names[i], line ? numberText(std::round(number * 1e6) / 1e6) : QString(), "°C");
        m_numbers.at(i)->setObjectName(QString("correction:%1").arg(i));
        grid->addWidget(new Label(names[i]), i / 2, i % 2 * 2);
        grid->addWidget(m_numbers.at(i), i / 2, i % 2 * 2 + 1);
    }
    m_problem->setObjectName("problem");
    Label *help = new Label(tr("What the module read, and what it should have read, in °C. One pair gives an "
                               "offset. Empty fields remove the correction."),
                            Tone::Muted);
    frameDialog(this, tr("Correction of %1").arg(module->config().title(channel)),
                column({help->wrapping(), grid, m_problem}), tr("Set"));
    connect(module, &QObject::destroyed, this, &QDialog::reject);
}

void CorrectionDialog::accept()
{
    // The fields are rounded, so an untouched correction would count as a new one.
    if (std::ranges::none_of(m_numbers, &QLineEdit::isModified) &&
        !m_module->config().outdatedCorrections().contains(m_stem))
        return QDialog::accept();
    QList<double> numbers;
    for (size_t pair = 0; pair < m_numbers.size(); pair += 2) {
        const QString reading = m_numbers.at(pair)->text().trimmed();
        const QString truth = m_numbers.at(pair + 1)->text().trimmed();
        if (typedNumber(reading) && typedNumber(truth))
            numbers << *typedNumber(reading) << *typedNumber(truth);
        else if (!(reading + truth).isEmpty())
            return m_problem->say(Tone::Bad,
                                  tr("Each reading needs its true value, and both must be numbers."));
    }
    if (numbers.size() == 2)
        numbers.append({numbers[0] + 100, numbers[1] + 100});
    const auto correction = numbers.isEmpty()
                                ? std::nullopt
                                : std::optional(Correction{numbers[0], numbers[1], numbers[2], numbers[3]});
    if (const Result<> sound = correction ? correction->check() : Result<>(); !sound)
        return m_problem->say(Tone::Bad, sound.error().message);
    setCorrection(m_module, m_stem, correction);
    QDialog::accept();
}

} // namespace dam::ui
