#include "ui/widgets/layout.h"

#include "ui/widgets/label.h"

#include <QPainter>
#include <QScreen>
#include <QScrollArea>

namespace dam::ui {
namespace {

template <typename Layout>
Layout *fill(Layout *layout, std::initializer_list<Part> parts)
{
    for (const Part &part : parts) {
        if (const auto *widget = std::get_if<QWidget *>(&part))
            layout->addWidget(*widget);
        else if (const auto *inner = std::get_if<QLayout *>(&part))
            layout->addLayout(*inner);
        else
            layout->addStretch(1);
    }
    return layout;
}

class PageArea : public QScrollArea
{
    void resizeEvent(QResizeEvent *event) override
    {
        const int room = width() - 110; // less the scroll bar, and a card's margins and title
        for (QHBoxLayout *parts : findChildren<QHBoxLayout *>("stackable")) {
            parts->setDirection(QBoxLayout::LeftToRight);
            if (parts->minimumSize().width() > room)
                parts->setDirection(QBoxLayout::TopToBottom);
        }
        QScrollArea::resizeEvent(event);
    }
};

} // namespace

QHBoxLayout *row(std::initializer_list<Part> parts)
{
    auto *layout = fill(new QHBoxLayout, parts);
    layout->setContentsMargins({});
    layout->setSpacing(8);
    return layout;
}

QVBoxLayout *column(std::initializer_list<Part> parts)
{
    auto *layout = fill(new QVBoxLayout, parts);
    layout->setContentsMargins({});
    layout->setSpacing(6);
    return layout;
}

QHBoxLayout *columns(std::initializer_list<QWidget *> widgets)
{
    QHBoxLayout *layout = row({});
    for (QWidget *widget : widgets)
        layout->addWidget(widget, 1);
    return stackable(layout);
}

QHBoxLayout *stackable(QHBoxLayout *parts)
{
    parts->setObjectName("stackable");
    return parts;
}

QWidget *scrollingPage(std::initializer_list<Part> parts)
{
    auto *content = new QWidget;
    content->setLayout(column(parts));
    content->layout()->setContentsMargins(0, 6, 0, 2);
    auto *area = new PageArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(content);
    return area;
}

void resizeWithinScreen(QWidget *window, int width, int height)
{
    const QSize titleBar(0, 28);
    window->resize(QSize(width, height).boundedTo(window->screen()->availableSize() - titleBar));
}

QWidget *keepingRoom(QWidget *widget)
{
    QSizePolicy policy = widget->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    widget->setSizePolicy(policy);
    return widget;
}

void reserveWidth(QAbstractButton *button, const QStringList &texts)
{
    const QString present = button->text();
    int width = 0;
    for (const QString &text : texts) {
        button->setText(text);
        width = std::max(width, button->sizeHint().width());
    }
    button->setText(present);
    button->setFixedWidth(width);
}

QPushButton *button(const QString &text, const std::function<void()> &clicked)
{
    auto *pushed = new QPushButton(text);
    pushed->setAutoDefault(false);
    QObject::connect(pushed, &QPushButton::clicked, pushed, clicked);
    return pushed;
}

QToolButton *iconButton(const QString &iconName, const QString &name)
{
    auto *tool = new QToolButton;
    tool->setIcon(icon(iconName, Tone::Muted));
    tool->setAutoRaise(true);
    tool->setAccessibleName(name);
    setTip(tool, name);
    return tool;
}

QToolButton *flatButton(const QString &text, const std::function<void()> &clicked)
{
    auto *tool = new QToolButton;
    tool->setText(text);
    tool->setAutoRaise(true);
    QObject::connect(tool, &QToolButton::clicked, tool, clicked);
    return tool;
}

Card::Card(const QString &title, const Part &body, std::initializer_list<Part> actions)
    : m_title((new Label(title))->bold()->eliding())
{
    setAccessibleName(title);
    QVBoxLayout *layout = column({fill(row({m_title, Stretch()}), actions), body});
    layout->addStretch(0);
    layout->setContentsMargins(12, 8, 12, 8);
    layout->setSpacing(4);
    setLayout(layout);
    if (title.isEmpty())
        m_title->hide();
}

void Card::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(borderColour());
    painter.setBrush(palette().brush(QPalette::Active, QPalette::Base));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
}

} // namespace dam::ui
