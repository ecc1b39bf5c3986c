#pragma once

#include <QWidget>

namespace dam::ui {

// The wire from INIT* to GND that brings back a module's factory address.
class InitDrawing : public QWidget
{
    Q_OBJECT

public:
    InitDrawing();

private:
    void paintEvent(QPaintEvent *event) override;
};

} // namespace dam::ui
