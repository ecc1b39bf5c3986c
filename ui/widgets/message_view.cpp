#include "ui/widgets/message_view.h"

#include "ui/widgets/layout.h"

#include <QMessageBox>
#include <QPainter>

namespace dam::ui {
namespace {

QIcon toneIcon(Tone tone)
{
    const bool isTrouble = tone == Tone::Warning || tone == Tone::Bad;
    return icon(isTrouble ? "warning" : tone == Tone::Good ? "done" : "info", tone);
}

Tone mostSerious(const QList<Message> &messages)
{
    for (const Tone tone : {Tone::Bad, Tone::Warning}) {
        if (std::ranges::count(messages, tone, &Message::tone) > 0)
            return tone;
    }
    return Tone::Accent;
}

} // namespace

MessageView::MessageView(int lines, bool closable)
    : m_time(new Label({}, Tone::Muted)), m_text((new Label)->inLines(lines)), m_details(new QToolButton),
      m_action(button({}, [this] { act(); }))
{
    m_time->setObjectName("message-time");
    m_details->setObjectName("message-details");
    m_details->setAutoRaise(true);
    m_details->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(m_details, &QToolButton::clicked, this, &MessageView::openDetails);
    m_action->setFocusPolicy(Qt::TabFocus);
    QHBoxLayout *layout = row({m_time, m_text, m_details, m_action});
    layout->setStretch(1, 1);
    layout->setContentsMargins(34, 2, closable ? 2 : 8, 2);
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    if (closable) {
        QToolButton *close = iconButton("close", tr("Dismiss"));
        connect(close, &QToolButton::clicked, this, &MessageView::dismissed);
        layout->addWidget(close);
    }
    setLayout(layout);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    display({});
}

QSize MessageView::sizeHint() const
{
    return {fontMetrics().averageCharWidth() * 36,
            std::max(m_text->sizeHint().height() + 8, fontMetrics().height() + 14)};
}

void MessageView::display(const QList<Message> &messages)
{
    m_messages = messages;
    const Message first = messages.value(0);
    m_time->setText(timeOfDayText(first.time));
    m_time->setVisible(first.time.isValid());
    m_text->setText(first.text);
    setAccessibleName(first.text);
    setAccessibleDescription(m_time->text());
    m_action->setText(first.actionText);
    m_action->setVisible(!first.actionText.isEmpty());
    offerDetails();
    update();
}

void MessageView::act()
{
    // A copy, as the action may well replace its own message.
    if (const std::function<void()> action = m_messages.value(0).action)
        action();
}

void MessageView::offerDetails()
{
    const QList<Message> others = m_messages.mid(1);
    m_details->setText(others.isEmpty() ? tr("Details…") : tr("%1 more…").arg(others.size()));
    m_details->setIcon(others.isEmpty() ? QIcon() : toneIcon(mostSerious(others)));
    layout()->activate();
    const int room = m_text->width() + (m_details->isHidden() ? 0 : m_details->width() + layout()->spacing());
    m_details->setVisible(!others.isEmpty() || !m_text->fitsIn(room));
}

void MessageView::openDetails()
{
    QStringList paragraphs;
    for (const Message &message : std::as_const(m_messages))
        paragraphs << (timeOfDayText(message.time) + "  " + message.text).trimmed();
    auto *box = new QMessageBox(QMessageBox::NoIcon, tr("Details"), {}, QMessageBox::Close, window());
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setTextInteractionFlags(Qt::TextSelectableByMouse);
    box->setText(paragraphs.join("\n\n"));
    box->setDefaultButton(QMessageBox::Close);
    if (m_messages.size() > 1)
        connect(box->addButton(tr("Dismiss all"), QMessageBox::ActionRole), &QPushButton::clicked, this,
                &MessageView::allDismissed);
    box->open();
}

void MessageView::resizeEvent(QResizeEvent *)
{
    offerDetails();
}

void MessageView::paintEvent(QPaintEvent *)
{
    const Tone tone = m_messages.value(0).tone;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(mix(wash(tone), colour(tone), 0.4));
    painter.setBrush(wash(tone));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    toneIcon(tone).paint(&painter, {9, height() / 2 - 9, 18, 18});
}

QString timeOfDayText(const QDateTime &time)
{
    return time.toString("HH:mm:ss");
}

} // namespace dam::ui
