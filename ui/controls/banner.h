#pragma once

#include "ui/widgets/message_view.h"

#include <memory>

namespace dam::ui {

class Module;

// Where a panel or a dialog says something, with perhaps one thing to do about it. It never moves a control:
// - One that stays keeps room for its lines, also while it has nothing to say.
// - A closable one takes no room, and speaks in its window's MessageLine. In a window without one it shows
//   in place, so give it keepingRoom() there.
class Banner : public MessageView
{
    Q_OBJECT

public:
    enum Closing { Stays, Closable };

    explicit Banner(Closing closing = Stays, int lines = 2);

    // A present state, which the caller keeps true.
    void say(Tone tone, const QString &text, const QString &actionText = {},
             std::function<void()> action = {});
    // What came of something, with the time. If it is about a module, it is withdrawn as soon as that is not
    // online or was interrupted, or `holdsWhile` is false after a poll or a write. Name no module for a
    // failure that must be read.
    void showResult(Tone tone, const QString &text, Module *about = nullptr,
                    std::function<bool()> holdsWhile = {});
    // A result that does not replace the earlier ones.
    void addResult(Tone tone, const QString &text, std::function<bool()> holds = {});
    // Drops those of which `holds` has been true and is no longer: a message may come before what it is
    // about.
    void dropUntrue();
    // Gives the newest message a button.
    void offer(const QString &actionText, std::function<void()> action);
    // Drops the newest message.
    void dismiss();
    void clear() { say(Tone::Plain, {}); }

    // The newest first.
    const QList<Message> &messages() const { return m_messages; }
    QString text() const { return m_messages.value(0).text; }

signals:
    // The result has stopped being true.
    void withdrawn();

private:
    void put(Message message, QList<Message> earlier = {});
    void present();

    Closing m_closing;
    QList<Message> m_messages;
    std::unique_ptr<QObject> m_watch; // the connections that test the result on show
};

} // namespace dam::ui
