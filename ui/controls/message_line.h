#pragma once

#include "ui/widgets/message_view.h"

#include <QPointer>

namespace dam::ui {

class Banner;

// A line that a window always keeps free, and that all its closable banners share. The newest message is on
// show; the others are counted, and come back as it goes.
class MessageLine : public QWidget
{
    Q_OBJECT

public:
    MessageLine();

    // The line of the widget's window, if it has one.
    static MessageLine *of(const QWidget *widget);

    // Takes up what the banner says now.
    void post(Banner *banner);
    const QList<QPointer<Banner>> &banners() const { return m_banners; }

private:
    void refresh();
    void paintEvent(QPaintEvent *event) override;

    MessageView *m_view;
    QList<QPointer<Banner>> m_banners;
    quint64 m_shownNumber = 0;
};

} // namespace dam::ui
