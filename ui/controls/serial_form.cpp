#include "ui/controls/serial_form.h"

#include "ui/controls/inputs.h"
#include "ui/controls/label.h"
#include "ui/controls/layout.h"

namespace dam::ui {

SerialForm::SerialForm(const SerialSettings &settings)
    : m_baud(comboBox(tr("Speed"))), m_framing(comboBox(tr("Framing"), SerialSettings::framings())),
      m_format(comboBox(tr("Format"), {tr("Format 1"), tr("Format 4")})),
      m_sum(new QCheckBox(tr("Sum check"))),
      m_wordWrite(new QCheckBox(tr("Switch all outputs in one frame (a guess)")))
{
    for (const int baud : SerialSettings::sortedBauds())
        m_baud->addItem(QString::number(baud));
    m_baud->setObjectName("serial:baud");
    m_format->setObjectName("serial:format");
    setTip(m_format, tr("Format 4 ends each frame with CR LF."));
    setTip(m_wordWrite,
           tr("Uses the standard WW frame. The manual prints it one character shorter; if that is no "
              "misprint, the wrong outputs would switch. Try it with nothing connected first."));
    setLayout(column({row({m_baud, m_framing, m_format, m_sum, Stretch()}), m_wordWrite}));
    setSettings(settings);
    for (QComboBox *list : {m_baud, m_framing, m_format})
        connect(list, &QComboBox::currentIndexChanged, this, &SerialForm::changed);
    for (QCheckBox *box : {m_sum, m_wordWrite})
        connect(box, &QCheckBox::toggled, this, &SerialForm::changed);
}

SerialSettings SerialForm::settings() const
{
    return {m_baud->currentText().toInt(), m_framing->currentText(), m_format->currentIndex() == 0 ? 1 : 4,
            m_sum->isChecked(), m_wordWrite->isChecked()};
}

void SerialForm::setSettings(const SerialSettings &settings)
{
    m_baud->setCurrentText(QString::number(settings.baud));
    m_framing->setCurrentText(settings.framing);
    m_format->setCurrentIndex(settings.format == 1 ? 0 : 1);
    m_sum->setChecked(settings.sum);
    m_wordWrite->setChecked(settings.wordWrite);
}

} // namespace dam::ui
