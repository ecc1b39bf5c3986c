#pragma once

#include <QWidget>

namespace dam::ui {

// A counter module's five digits.
class SevenSegment : public QWidget
{
    Q_OBJECT

public:
    SevenSegment();

    // Five of 0-9 and A-F, each with an optional dot; any other character stays dark.
    void setText(const QString &text, bool live);
    const QString &text() const { return m_text; }

private:
    void paintEvent(QPaintEvent *event) override;

    QString m_text;
    bool m_live = false;
};

} // namespace dam::ui
