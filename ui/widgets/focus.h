#pragma once

#include <QPointer>
#include <QTimer>
#include <QWidget>

// For those who work by keyboard.
namespace dam::ui {

// Rings the control that has the focus, from a key that moves it until the next click. The style marks some
// controls faintly, and lists not at all.
class FocusRing : public QObject
{
public:
    explicit FocusRing(QObject *parent);

private:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void place();

    QPointer<QWidget> m_ring; // a child of the window that has the focus
    QTimer m_follow;          // while keys are in use, as the control may scroll or move
};

// To the first control of the next card, list or dock.
void focusNextGroup(QWidget *window);

} // namespace dam::ui
