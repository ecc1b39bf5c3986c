#pragma once

#include "core/link/serial_settings.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSpinBox>

namespace dam::ui {

class SerialForm : public QWidget
{
    Q_OBJECT

public:
    explicit SerialForm(const SerialSettings &settings = {});

    SerialSettings settings() const;
    void setSettings(const SerialSettings &settings);

signals:
    void changed();

private:
    QComboBox *m_baud;
    QComboBox *m_framing;
    QComboBox *m_format;
    QCheckBox *m_sum;
    QCheckBox *m_wordWrite;
    QSpinBox *m_pause;
    QSpinBox *m_wait;
    QCheckBox *m_rts;
    QCheckBox *m_dtr;
};

} // namespace dam::ui
