#pragma once

#include "ui/controls/label.h"

#include <QPushButton>
#include <QToolButton>

namespace dam::ui {

// A message in place, with perhaps one thing to do about it. It is hidden while it has nothing to say.
class Banner : public QWidget
{
    Q_OBJECT

public:
    enum Closing { Stays, Closable };

    explicit Banner(Closing closing = Stays);

    void say(Tone tone, const QString &text, const QString &actionText = {},
             std::function<void()> action = {});
    void clear() { say(Tone::Plain, {}); }
    QString text() const { return m_text->text(); }

private:
    void act();
    void paintEvent(QPaintEvent *event) override;

    Tone m_tone = Tone::Plain;
    Label *m_text;
    QPushButton *m_button;
    std::function<void()> m_action;
};

} // namespace dam::ui
