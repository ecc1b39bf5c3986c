#pragma once

#include <QEvent>
#include <QWidget>

#include <functional>

namespace dam::ui {

// Calls a function whenever its widget appears.
class OnShow : public QObject
{
public:
    OnShow(QWidget *widget, std::function<void()> shown) : QObject(widget), m_shown(std::move(shown))
    {
        widget->installEventFilter(this);
    }

private:
    bool eventFilter(QObject *, QEvent *event) override
    {
        if (event->type() == QEvent::Show)
            m_shown();
        return false;
    }

    std::function<void()> m_shown;
};

// Keeps a widget in step with a module or a draft: now, when it appears, and on each change while it is
// visible. A widget that hides itself must be refreshed through its parent.
template <typename Source>
void bindRefresh(Source *source, QWidget *widget, const std::function<void()> &refresh)
{
    new OnShow(widget, refresh);
    QObject::connect(source, &Source::changed, widget, [widget, refresh] {
        if (widget->isVisible())
            refresh();
    });
    refresh();
}

// Calls `read` each time that the widget is on show while its module is live, after one of them was not or
// the module was interrupted.
template <typename Source>
void whenLive(Source *module, QWidget *widget, const std::function<void()> &read)
{
    const auto wasLive = std::make_shared<bool>();
    new OnShow(widget, [wasLive] { *wasLive = false; });
    const auto look = [=] {
        const bool live = module->isLive() && widget->isVisible();
        if (!std::exchange(*wasLive, live) && live)
            read();
    };
    QObject::connect(module, &Source::interrupted, widget, [wasLive] { *wasLive = false; });
    QObject::connect(module, &Source::changed, widget, look);
    QObject::connect(module, &Source::statusChanged, widget, look);
}

// A panel that holds edits of its own describes them in this property, so that leaving asks first.
constexpr auto unappliedProperty = "unapplied";

} // namespace dam::ui
