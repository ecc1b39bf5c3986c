#pragma once

#include "core/families/dip.h"
#include "core/link/serial_settings.h"
#include "ui/widgets/label.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QSpinBox>

namespace dam::ui {

// A picture of a station's SW1 and SW2 beside a station and a speed. Either follows the other.
class DipEditor : public QWidget
{
    Q_OBJECT

public:
    explicit DipEditor(DipSetting setting);

    // What a module starts with when its switches stand like this; nothing if they do not decide it.
    std::optional<DipSetting> setting() const;
    // Only while there is a setting().
    SerialSettings appliedTo(const SerialSettings &present) const;
    bool restoresFactory() const { return !m_c2->isChecked(); }
    void showFactoryReset();

signals:
    void changed();

private:
    void numbersToSwitches();
    void switchesToNumbers();
    void explain(const QString &problem = {});

    std::array<QAbstractButton *, 8> m_sw1{};
    QAbstractButton *m_c1;
    QAbstractButton *m_c2;
    QSpinBox *m_station;
    QComboBox *m_baud;
    Label *m_meaning;
    bool m_possible = true;
};

} // namespace dam::ui
