#include "ui/widgets/focus.h"

#include "ui/widgets/layout.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QDockWidget>
#include <QFocusEvent>
#include <QPainter>
#include <QScrollArea>
#include <QTabBar>

namespace dam::ui {
namespace {

class Ring : public QWidget
{
public:
    explicit Ring(QWidget *window) : QWidget(window)
    {
        setObjectName("focus-ring");
        setAttribute(Qt::WA_TransparentForMouseEvents);
    }

private:
    void paintEvent(QPaintEvent *) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(colour(Tone::Accent), 2));
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 4, 4);
    }
};

// The part of it that is not scrolled away, in its window's coordinates.
QRect placeOf(const QWidget *widget)
{
    const auto *tabs = qobject_cast<const QTabBar *>(widget);
    QRect place = tabs ? tabs->tabRect(tabs->currentIndex()) : widget->rect();
    for (; !widget->isWindow(); widget = widget->parentWidget())
        place = place.translated(widget->pos()) & widget->parentWidget()->rect();
    return place;
}

// Null for a control that is in none.
const QWidget *groupOf(const QWidget *widget)
{
    for (; widget; widget = widget->parentWidget()) {
        if (qobject_cast<const Card *>(widget) || qobject_cast<const QDockWidget *>(widget) ||
            widget->inherits("QAbstractItemView") || widget->inherits("QTabBar"))
            return widget;
    }
    return nullptr;
}

} // namespace

FocusRing::FocusRing(QObject *parent) : QObject(parent)
{
    qApp->installEventFilter(this);
    m_follow.setInterval(100);
    connect(&m_follow, &QTimer::timeout, this, &FocusRing::place);
}

bool FocusRing::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::MouseButtonPress) {
        m_follow.stop();
        place();
    } else if (event->type() == QEvent::FocusIn && watched->isWidgetType()) {
        if (QList{Qt::TabFocusReason, Qt::BacktabFocusReason, Qt::ShortcutFocusReason}.contains(
                static_cast<QFocusEvent *>(event)->reason()))
            m_follow.start();
        QMetaObject::invokeMethod(this, [this] { place(); }, Qt::QueuedConnection);
    }
    return false;
}

void FocusRing::place()
{
    const QWidget *focus = m_follow.isActive() ? QApplication::focusWidget() : nullptr;
    if (!focus || focus->isWindow() || focus->window()->windowType() == Qt::Popup ||
        focus->inherits("QMenuBar")) {
        delete m_ring;
        return;
    }
    if (!m_ring || m_ring->parentWidget() != focus->window()) {
        delete m_ring;
        m_ring = new Ring(focus->window());
    }
    const QRect wanted = placeOf(focus).adjusted(-2, -2, 2, 2) & focus->window()->rect();
    if (m_ring->geometry() == wanted && m_ring->isVisible())
        return;
    m_ring->setGeometry(wanted);
    m_ring->raise();
    m_ring->show();
}

void focusNextGroup(QWidget *window)
{
    QWidget *start = window->focusWidget() ? window->focusWidget() : window;
    for (QWidget *next = start->nextInFocusChain(); next != start; next = next->nextInFocusChain()) {
        const bool takesFocus = next->focusPolicy() & Qt::TabFocus && next->isEnabled() &&
                                next->isVisible() && !next->focusProxy() && next->window() == window;
        if (!takesFocus || groupOf(next) == groupOf(start))
            continue;
        for (QWidget *outer = next; outer; outer = outer->parentWidget()) {
            if (auto *area = qobject_cast<QScrollArea *>(outer))
                area->ensureWidgetVisible(next);
        }
        return next->setFocus(Qt::TabFocusReason);
    }
}

} // namespace dam::ui
