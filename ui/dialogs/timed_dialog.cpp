#include "ui/dialogs/timed_dialog.h"

#include "core/base/text.h"
#include "ui/controls/timed_start.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/state/workspace_model.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/refresh.h"

#include <QFormLayout>

namespace dam::ui {
namespace {

QDoubleSpinBox *secondsBox(const QString &name)
{
    auto *box = new WheelProof<QDoubleSpinBox>;
    box->setAccessibleName(name);
    box->setDecimals(2);
    box->setRange(0.01, longestTimedMs / 1000.0);
    box->setValue(1);
    box->setSuffix(' ' + QObject::tr("s"));
    return box;
}

} // namespace

TimedDialog::TimedDialog(Module *module, const Points &outputs, QWidget *parent)
    : QDialog(parent), m_module(module), m_outputs(outputs), m_output(comboBox(tr("Output"))),
      m_on(secondsBox(module->model()->relays ? tr("On time", "a relay") : tr("On time"))),
      m_off(secondsBox(module->model()->relays ? tr("Off time", "a relay") : tr("Off time"))),
      m_cycles(spinBox(tr("Cycles"), 1, mostTimedCycles, 1)), m_caution(new Banner(Banner::Stays, 5))
{
    for (const PointSpec *output : outputs)
        m_output->addItem(module->config().title(*output), output->name);
    m_caution->setObjectName("timed-caution");
    auto *form = new QFormLayout;
    for (QWidget *widget : std::initializer_list<QWidget *>{m_output, m_on, m_cycles, m_off})
        form->addRow(widget->accessibleName(), widget);
    m_start = frameDialog(this, tr("Timed output on %1").arg(module->name()), column({form, m_caution}),
                          tr("Start"));
    reserveWidth(m_start, {tr("Start"), tr("Unlock this module and start")});
    setMinimumWidth(520);
    connect(m_output, &QComboBox::currentIndexChanged, this, &TimedDialog::refresh);
    connect(m_cycles, &QSpinBox::valueChanged, this, &TimedDialog::refresh);
    for (const QDoubleSpinBox *box : {m_on, m_off})
        connect(box, &QDoubleSpinBox::valueChanged, this, &TimedDialog::refresh);
    connect(module, &QObject::destroyed, this, &QDialog::reject);
    bindRefresh(module, this, [this] { refresh(); });
}

TimedRequest TimedDialog::request() const
{
    return {m_outputs[m_output->currentIndex()], qRound(m_on->value() * 1000), qRound(m_off->value() * 1000),
            m_cycles->value()};
}

void TimedDialog::refresh()
{
    const TimedRequest wanted = request();
    const Result<> ready = checkWritable(m_module->status()).and_then([&] { return wanted.check(); });
    const qint64 ms = qint64(wanted.cycles) * wanted.onMs + qint64(wanted.cycles - 1) * wanted.offMs;
    m_off->setEnabled(wanted.cycles > 1);
    m_start->setEnabled(ready.has_value());
    m_start->setText(m_module->isLocked() ? tr("Unlock this module and start") : tr("Start"));
    if (!ready)
        return m_caution->say(Tone::Bad, ready.error().message);
    m_caution->say(Tone::Warning,
                   tr("It takes about %1, and ends off, also if you stop it, lock writes or quit.")
                           .arg(exactDurationText(ms)) +
                       ' ' + lostLinkWarning(m_module->values(), *wanted.point));
}

void TimedDialog::accept()
{
    if (m_module->isLocked())
        m_module->workspace().unlockOnly(m_module);
    startTimed(m_module, request(), parentWidget(), m_module,
               [module = m_module, wanted = request()](const TimedOutcome &outcome) {
                   const QString text = outcome.text(wanted, module->config().naming());
                   if (!outcome.wasSwitched)
                       emit module->problem(text);
                   else if (!outcome.isLeftSwitched) // else the engine has warned
                       emit module->timedEnded(text, outcome.failure.has_value());
               });
    QDialog::accept();
}

} // namespace dam::ui
