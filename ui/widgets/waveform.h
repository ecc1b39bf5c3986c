#pragma once

#include <QWidget>

namespace dam::ui {

// Two periods of a pulse train, to scale.
class Waveform : public QWidget
{
    Q_OBJECT

public:
    Waveform();

    void setWidths(double lowMs, double highMs, bool running);

private:
    void paintEvent(QPaintEvent *event) override;

    double m_duty = -1; // negative while there is no period
    bool m_running = false;
};

} // namespace dam::ui
