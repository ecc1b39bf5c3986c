#pragma once

#include "ui/controls/theme.h"

#include <QLabel>

namespace dam::ui {

// Always plain text, whatever a module or a file put in it.
class Label : public QLabel
{
    Q_OBJECT

public:
    explicit Label(const QString &text = {}, Tone tone = Tone::Plain);

    void set(const QString &text, Tone tone);
    Label *wrapping();
    // Gives way when room is short, and ends in an ellipsis.
    Label *eliding();
    Label *bold(double size = 1);
    Tone tone() const { return m_tone; }

    QSize minimumSizeHint() const override;

private:
    void paintEvent(QPaintEvent *event) override;

    Tone m_tone;
    bool m_elides = false;
};

// Sets a tooltip that is never read as markup.
void setTip(QWidget *widget, const QString &text);
QString plainTip(const QString &text);

} // namespace dam::ui
