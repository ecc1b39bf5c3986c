#pragma once

#include "ui/state/module.h"
#include "ui/widgets/theme.h"

#include <QWidget>

namespace dam::ui {

// One bit: filled when on, hollow when off, grey and dashed when old, a question mark when unknown.
class Lamp : public QWidget
{
    Q_OBJECT

public:
    Lamp(Module *module, const PointSpec &point, QString caption = {}, Tone tone = Tone::Good);

    std::optional<bool> isOn() const { return m_on; }
    QSize sizeHint() const override;

private:
    void paintEvent(QPaintEvent *event) override;

    QString m_caption;
    Tone m_tone;
    std::optional<bool> m_on;
    bool m_live = false;
};

} // namespace dam::ui
