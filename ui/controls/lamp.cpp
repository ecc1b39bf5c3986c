#include "ui/controls/lamp.h"

#include "ui/controls/point_widgets.h"
#include "ui/widgets/refresh.h"

#include <QPainter>

namespace dam::ui {
namespace {

constexpr int lampSize = 14;
constexpr int captionIndent = lampSize + 7;

} // namespace

Lamp::Lamp(Module *module, const PointSpec &point, QString caption, Tone tone)
    : m_caption(std::move(caption)), m_tone(tone)
{
    describe(this, "lamp", point);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    bindRefresh(module, this, [this, module, &point] {
        const Sample &sample = module->values()[point];
        const auto on = sample.hasValue() ? std::optional(sample.value == Value(true)) : std::nullopt;
        const bool live = module->isLive() && ignoredBecause(module, point).isEmpty();
        if (on == m_on && live == m_live)
            return;
        m_on = on;
        m_live = live;
        setAccessibleDescription(spokenValue(module, module->shown(point).text));
        setTip(this, (sample.problem + ignoredBecause(module, point) + '\n' + pointTip(point)).trimmed());
        update();
    });
}

QSize Lamp::sizeHint() const
{
    return {m_caption.isEmpty() ? lampSize + 4
                                : captionIndent + fontMetrics().horizontalAdvance(m_caption) + 4,
            std::max(lampSize + 4, fontMetrics().height())};
}

void Lamp::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool on = m_on.value_or(false);
    const QColor ink = colour(m_live && on ? m_tone : Tone::Muted);
    const QRectF bulb(2, (height() - lampSize) / 2.0, lampSize, lampSize);
    painter.setPen(QPen(ink, 1.4, m_live ? Qt::SolidLine : Qt::DotLine));
    painter.setBrush(!on ? QBrush() : m_live ? QBrush(ink) : QBrush(borderColour()));
    painter.drawEllipse(bulb);
    painter.setPen(colour(m_live && on ? Tone::Plain : Tone::Muted));
    if (!m_on)
        painter.drawText(bulb, Qt::AlignCenter | Qt::TextDontClip, "?");
    painter.drawText(rect().adjusted(captionIndent, 0, 0, 0), Qt::AlignVCenter, m_caption);
}

} // namespace dam::ui
