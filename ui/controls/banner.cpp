#include "ui/controls/banner.h"

#include "ui/controls/message_line.h"
#include "ui/state/module.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/refresh.h"

namespace dam::ui {

Banner::Banner(Closing closing, int lines) : MessageView(lines, closing == Closable), m_closing(closing)
{
    if (closing == Stays) {
        keepingRoom(this);
    } else {
        // What was said while its panel was being built had no window to go to.
        new OnShow(this, [this] {
            if (MessageLine::of(this))
                QMetaObject::invokeMethod(this, &Banner::present, Qt::QueuedConnection);
        });
    }
    connect(this, &MessageView::dismissed, this, &Banner::dismiss);
    connect(this, &MessageView::allDismissed, this, &Banner::clear);
    hide();
}

void Banner::say(Tone tone, const QString &text, const QString &actionText, std::function<void()> action)
{
    put({.tone = tone, .text = text, .actionText = actionText, .action = std::move(action)});
}

void Banner::showResult(Tone tone, const QString &text, Module *about, std::function<bool()> holdsWhile)
{
    put({.tone = tone, .text = text, .time = QDateTime::currentDateTime()});
    if (!about || text.isEmpty())
        return;
    const auto withdraw = [this] {
        clear();
        emit withdrawn();
    };
    const auto test = [about, withdraw, holdsWhile = std::move(holdsWhile)] {
        if (about->status().state != State::Online || (holdsWhile && !holdsWhile()))
            withdraw();
    };
    m_watch = std::make_unique<QObject>();
    connect(about, &Module::interrupted, m_watch.get(), withdraw);
    connect(about, &Module::changed, m_watch.get(), test);
    connect(about, &Module::statusChanged, m_watch.get(), test);
}

void Banner::addResult(Tone tone, const QString &text, std::function<bool()> holds)
{
    constexpr int mostKept = 8;
    QList<Message> earlier = m_messages;
    earlier.removeIf([&](const Message &message) { return message.text == text; });
    put({.tone = tone, .text = text, .time = QDateTime::currentDateTime(), .holds = std::move(holds)},
        earlier.mid(0, mostKept - 1));
    dropUntrue(); // which notes that it holds
}

void Banner::dropUntrue()
{
    for (Message &message : m_messages)
        message.hasHeld |= message.holds && message.holds();
    if (m_messages.removeIf([](const Message &message) { return message.hasHeld && !message.holds(); }) > 0)
        present();
}

void Banner::offer(const QString &actionText, std::function<void()> action)
{
    if (m_messages.isEmpty())
        return;
    m_messages[0].actionText = actionText;
    m_messages[0].action = std::move(action);
    present();
}

void Banner::dismiss()
{
    m_watch.reset();
    m_messages = m_messages.mid(1);
    present();
}

void Banner::put(Message message, QList<Message> earlier)
{
    static quint64 lastNumber = 0;
    m_watch.reset();
    if (message.text.isEmpty() && m_messages.isEmpty())
        return;
    // A state that is said again is no news, and must not push a newer message aside.
    const bool isRepeated = !message.time.isValid() && message.text == text();
    message.number = isRepeated ? m_messages[0].number : ++lastNumber;
    m_messages = std::move(earlier);
    if (!message.text.isEmpty())
        m_messages.prepend(std::move(message));
    present();
}

void Banner::present()
{
    MessageLine *line = m_closing == Closable ? MessageLine::of(this) : nullptr;
    setVisible(!line && !m_messages.isEmpty());
    line ? line->post(this) : display(m_messages);
}

} // namespace dam::ui
