#pragma once

#include "ui/widgets/theme.h"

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
    // Has room for this many lines, and the width that its layout gives it, whatever its text. What does not
    // fit is in its tooltip.
    Label *inLines(int lines);
    // Is as wide as the widest of these texts, so that its neighbours stay where they are.
    Label *reserving(const QStringList &texts);
    Label *bold(double size = 1);
    Tone tone() const { return m_tone; }

    // Whether its lines would hold the whole text at this width.
    bool fitsIn(int width) const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

private:
    QStringList wrapped(int width) const;
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

    Tone m_tone;
    bool m_elides = false;
    int m_lines = 0; // 0 if its size follows its text
    QStringList m_reserved;
};

// Sets a tooltip that is never read as markup.
void setTip(QWidget *widget, const QString &text);
QString plainTip(const QString &text);

} // namespace dam::ui
