#include "ui/controls/banner.h"

#include "ui/controls/layout.h"

#include <QPainter>

namespace dam::ui {

Banner::Banner(Closing closing) : m_text((new Label)->wrapping()), m_button(button({}, [this] { act(); }))
{
    QHBoxLayout *layout = row({m_text, m_button});
    layout->setStretch(0, 1);
    layout->setContentsMargins(34, 5, 6, 5);
    if (closing == Closable) {
        QToolButton *close = iconButton("close", tr("Dismiss"));
        connect(close, &QToolButton::clicked, this, &Banner::clear);
        layout->addWidget(close);
    }
    setLayout(layout);
    m_button->hide();
    hide();
}

void Banner::say(Tone tone, const QString &text, const QString &actionText, std::function<void()> action)
{
    if (std::exchange(m_tone, tone) != tone)
        update();
    m_action = std::move(action);
    m_text->setText(text);
    setAccessibleName(text);
    m_button->setText(actionText);
    m_button->setVisible(!actionText.isEmpty());
    setVisible(!text.isEmpty());
}

void Banner::act()
{
    const std::function<void()> action = m_action; // it may well say something else
    action();
}

void Banner::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(mix(wash(m_tone), colour(m_tone), 0.4));
    painter.setBrush(wash(m_tone));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    const bool isTrouble = m_tone == Tone::Warning || m_tone == Tone::Bad;
    icon(isTrouble              ? "warning"
         : m_tone == Tone::Good ? "done"
                                : "info",
         m_tone)
        .paint(&painter, {9, height() / 2 - 9, 18, 18});
}

} // namespace dam::ui
