#include "ui/controls/message_line.h"

#include "ui/controls/banner.h"
#include "ui/widgets/layout.h"

#include <QPainter>

namespace dam::ui {

constexpr int followingSeconds = 5;

MessageLine::MessageLine() : m_view(new MessageView(1, true))
{
    setObjectName("message-line");
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    setLayout(row({keepingRoom(m_view)}));
    m_view->hide();
    connect(m_view, &MessageView::dismissed, this, [this] {
        const quint64 number = m_shownNumber;
        for (const QPointer<Banner> &banner : QList(m_banners)) {
            if (banner && banner->messages().value(0).number == number)
                banner->dismiss();
        }
    });
    connect(m_view, &MessageView::allDismissed, this, [this] {
        for (const QPointer<Banner> &banner : QList(m_banners)) {
            if (banner)
                banner->clear();
        }
    });
}

MessageLine *MessageLine::of(const QWidget *widget)
{
    // Dialogs and other windows are children too.
    for (MessageLine *line : widget->window()->findChildren<MessageLine *>()) {
        if (line->window() == widget->window())
            return line;
    }
    return nullptr;
}

void MessageLine::post(Banner *banner)
{
    if (!m_banners.contains(banner)) {
        m_banners << banner;
        // Queued, as the whole window may be going.
        connect(banner, &QObject::destroyed, this, &MessageLine::refresh, Qt::QueuedConnection);
    }
    refresh();
}

void MessageLine::refresh()
{
    m_banners.removeAll(nullptr);
    QList<Message> messages;
    for (const QPointer<Banner> &banner : std::as_const(m_banners)) {
        for (Message message : banner->messages()) {
            message.action = [banner, action = message.action] {
                if (banner && action)
                    action();
            };
            messages << message;
        }
    }
    std::ranges::sort(messages, std::greater(), &Message::number);
    // A warning of a state that a failure has left must not hide that failure.
    const auto failure = std::ranges::find_if(
        messages, [](const Message &each) { return each.tone != Tone::Warning || !each.holds; });
    if (failure != messages.end() && failure->tone == Tone::Bad && failure->time.isValid() &&
        failure->time.secsTo(messages.first().time) < followingSeconds)
        std::rotate(messages.begin(), failure, failure + 1);
    // Or the next key press would go to another message's button, or to whichever control comes next.
    if (std::exchange(m_shownNumber, messages.value(0).number) != messages.value(0).number &&
        m_view->isAncestorOf(window()->focusWidget()))
        setFocus();
    m_view->setVisible(!messages.isEmpty());
    m_view->display(messages);
}

void MessageLine::paintEvent(QPaintEvent *)
{
    if (!m_view->isHidden())
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(mix(palette().window().color(), colour(Tone::Muted), 0.2));
    painter.drawRoundedRect(QRectF(contentsRect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    painter.setPen(colour(Tone::Muted));
    painter.drawText(contentsRect().adjusted(10, 0, 0, 0), Qt::AlignVCenter, tr("No messages"));
}

} // namespace dam::ui
