#include "ui/controls/serial_form.h"

#include "ui/widgets/inputs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"

namespace dam::ui {

SerialForm::SerialForm(const SerialSettings &settings)
    : m_baud(comboBox(tr("Speed"))), m_framing(comboBox(tr("Framing"), SerialSettings::framings())),
      m_format(comboBox(tr("Format"), {tr("Format 1"), tr("Format 4")})),
      m_sum(new QCheckBox(tr("Sum check"))),
      m_wordWrite(new QCheckBox(tr("Switch all outputs in one frame (a guess)"))),
      m_pause(spinBox(tr("Pause after a reply"), 0, SerialSettings::longestPauseMs, 0, ' ' + tr("ms"))),
      m_wait(spinBox(tr("Wait digit"), 0, SerialSettings::highestWaitDigit, 0)),
      m_rts(new QCheckBox(tr("RTS on"))), m_dtr(new QCheckBox(tr("DTR on")))
{
    for (const int baud : SerialSettings::sortedBauds())
        m_baud->addItem(QString::number(baud));
    m_baud->setObjectName("serial:baud");
    m_format->setObjectName("serial:format");
    setTip(m_format, tr("Format 4 ends each frame with CR LF."));
    setTip(m_wordWrite,
           tr("Uses the standard WW frame. The manual prints it one character shorter; if that is no "
              "misprint, the wrong outputs would switch. Try it with nothing connected first."));
    m_pause->setObjectName("serial:pause");
    m_wait->setObjectName("serial:wait");
    setTip(m_pause, tr("Silence between a reply and the next request. The default is a guess. Raise it if "
                       "stations often miss a request."));
    setTip(m_wait, tr("Each step makes a station wait 10 ms before it replies. Raise it if the adapter "
                      "loses the start of replies."));
    m_rts->setObjectName("serial:rts");
    m_dtr->setObjectName("serial:dtr");
    setTip(m_rts, tr("Some converters take their power from this line. Switch it off for one that transmits "
                     "for as long as it is on."));
    setTip(m_dtr, tr("Some converters take their power from this line."));
    setLayout(column({row({m_baud, m_framing, m_format, m_sum, Stretch()}),
                      row({new Label(m_pause->accessibleName()), m_pause, new Label(m_wait->accessibleName()),
                           m_wait, Stretch()}),
                      row({m_rts, m_dtr, Stretch()}), m_wordWrite}));
    setSettings(settings);
    for (QComboBox *list : {m_baud, m_framing, m_format})
        connect(list, &QComboBox::currentIndexChanged, this, &SerialForm::changed);
    for (QSpinBox *number : {m_pause, m_wait})
        connect(number, &QSpinBox::valueChanged, this, &SerialForm::changed);
    for (QCheckBox *box : {m_sum, m_wordWrite, m_rts, m_dtr})
        connect(box, &QCheckBox::toggled, this, &SerialForm::changed);
}

SerialSettings SerialForm::settings() const
{
    return {m_baud->currentText().toInt(),
            m_framing->currentText(),
            m_format->currentIndex() == 0 ? 1 : 4,
            m_sum->isChecked(),
            m_wordWrite->isChecked(),
            m_pause->value(),
            m_wait->value(),
            m_rts->isChecked(),
            m_dtr->isChecked()};
}

void SerialForm::setSettings(const SerialSettings &settings)
{
    m_baud->setCurrentText(QString::number(settings.baud));
    m_framing->setCurrentText(settings.framing);
    m_format->setCurrentIndex(settings.format == 1 ? 0 : 1);
    m_sum->setChecked(settings.sum);
    m_wordWrite->setChecked(settings.wordWrite);
    m_pause->setValue(settings.pauseMs);
    m_wait->setValue(settings.waitDigit);
    m_rts->setChecked(settings.rts);
    m_dtr->setChecked(settings.dtr);
}

} // namespace dam::ui
