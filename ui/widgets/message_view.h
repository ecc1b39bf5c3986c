#pragma once

#include "ui/widgets/label.h"

#include <QDateTime>
#include <QPushButton>
#include <QToolButton>

#include <functional>

namespace dam::ui {

struct Message {
    Tone tone = Tone::Plain;
    QString text;
    QDateTime time; // of a result; a present state has none
    QString actionText;
    std::function<void()> action;
    quint64 number = 0; // a later message has a higher one
    std::function<bool()> holds;
    bool hasHeld = false;
};

// "14:02:31"; empty for no time.
QString timeOfDayText(const QDateTime &time);

// Draws one message, in a size that does not depend on it. Details opens what does not fit.
class MessageView : public QWidget
{
    Q_OBJECT

public:
    MessageView(int lines, bool closable);

    // The first is drawn, and the others are counted.
    void display(const QList<Message> &messages);
    QPushButton *actionButton() const { return m_action; }

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

signals:
    void dismissed();
    void allDismissed();

private:
    void act();
    void offerDetails();
    void openDetails();
    void resizeEvent(QResizeEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

    QList<Message> m_messages;
    Label *m_time;
    Label *m_text;
    QToolButton *m_details;
    QPushButton *m_action;
};

} // namespace dam::ui
