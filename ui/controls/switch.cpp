#include "ui/controls/switch.h"

#include "core/model/point_text.h"
#include "ui/controls/point_widgets.h"
#include "ui/controls/write_lock.h"
#include "ui/widgets/refresh.h"

#include <QPainter>

namespace dam::ui {
namespace {

constexpr QSizeF trackSize(38, 20);
constexpr int switchPadlockSide = 14;

} // namespace

Switch::Switch()
{
    setCheckable(true);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setCursor(Qt::PointingHandCursor);
    setText("?");
}

Switch::Switch(Module *module, const PointSpec &point) : Switch()
{
    m_words = {stateText(point, false), stateText(point, true)};
    describe(this, "switch", point);
    showWriteLock(this, module);
    connect(this, &Switch::clicked, this, [this, module, &point] {
        if (!m_look.pending)
            module->write({{{&point, !isChecked()}}});
    });
    bindRefresh(module, this, [this, module, &point] {
        const Sample &sample = module->values()[point];
        setLook({sample.hasValue() ? std::optional(sample.value == Value(true)) : std::nullopt,
                 module->isPending(point), module->isLive()});
        // A train that cannot start says why when it is tried; an output that is taken says so beforehand.
        const std::optional<Objection> objection = objectionTo(module->values(), {&point, !isChecked()});
        const bool taken = objection && objection->blocking && !point.isEnable;
        setEnabled(m_look.live && m_look.on && !taken);
        setTip(this, ((taken ? objection->text : sample.problem) + '\n' + pointTip(point)).trimmed());
    });
}

void Switch::setLook(const Look &look)
{
    if (std::exchange(m_look, look) == look)
        return;
    setChecked(look.on.value_or(false));
    setText(look.pending ? tr("Pending") : !look.on ? "?" : m_words[*look.on]);
    update();
}

int Switch::stateWidth() const
{
    return std::max(fontMetrics().horizontalAdvance(m_words[0]),
                    fontMetrics().horizontalAdvance(m_words[1])) +
           3;
}

QSize Switch::sizeHint() const
{
    return {int(trackSize.width()) + 12 +
                std::max(fontMetrics().horizontalAdvance(tr("Pending")), stateWidth() + switchPadlockSide),
            std::max(int(trackSize.height()) + 6, fontMetrics().height())};
}

void Switch::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool on = isChecked();
    const QRectF track({3, (height() - trackSize.height()) / 2}, trackSize);
    const double radius = track.height() / 2;
    const QColor base = palette().color(QPalette::Active, QPalette::Base);
    QColor ink = colour(m_look.pending ? Tone::Warning : on && m_look.live ? Tone::Good : Tone::Muted);
    if (!isEnabled())
        ink = mix(ink, base, 0.45);
    else if (looksLocked(this))
        ink = mix(ink, base, 0.3);
    const bool filled = on && m_look.live && !m_look.pending;
    painter.setPen(QPen(ink, 1.4, m_look.live ? Qt::SolidLine : Qt::DotLine));
    painter.setBrush(filled ? QBrush(ink) : QBrush());
    painter.drawRoundedRect(track, radius, radius);

    const double travel = m_look.pending || !m_look.on ? 0.5 : on ? 1 : 0;
    painter.setPen(Qt::NoPen);
    painter.setBrush(filled ? base : ink);
    painter.drawEllipse(
        QPointF(track.left() + radius + travel * (track.width() - 2 * radius), track.center().y()),
        radius - 3.5, radius - 3.5);
    if (hasFocus()) {
        painter.setPen(QPen(colour(Tone::Accent), 1.2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(track.adjusted(-2.2, -2.2, 2.2, 2.2), radius + 2, radius + 2);
    }
    painter.setPen(colour(m_look.pending ? Tone::Warning : filled ? Tone::Plain : Tone::Muted));
    painter.drawText(rect().adjusted(int(track.right()) + 7, 0, 0, 0), Qt::AlignVCenter, text());
    if (looksLocked(this) && !m_look.pending)
        ui::icon("locked", Tone::Muted)
            .paint(&painter, {int(track.right()) + 7 + stateWidth(), 0, switchPadlockSide, height()});
}

} // namespace dam::ui
