#include "ui/widgets/theme.h"

#include "core/report/trace_canvas.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QStyleOption>
#include <QSvgRenderer>

namespace dam::ui {
namespace {

class TintedIcon : public QIconEngine
{
public:
    TintedIcon(QString name, Tone tone) : m_name(std::move(name)), m_tone(tone) {}

    QIconEngine *clone() const override { return new TintedIcon(m_name, m_tone); }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State) override
    {
        QFile file(":/icons/" + m_name + ".svg");
        if (!file.open(QIODevice::ReadOnly))
            return;
        const QColor tint = mode == QIcon::Disabled   ? mix(colour(Tone::Muted), borderColour(), 0.5)
                            : mode == QIcon::Selected ? QApplication::palette().highlightedText().color()
                                                      : colour(m_tone);
        const int side = std::min(rect.width(), rect.height());
        QSvgRenderer(file.readAll().replace("currentColor", tint.name().toLatin1()))
            .render(painter, QStyle::alignedRect(Qt::LeftToRight, Qt::AlignCenter, {side, side}, rect));
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

private:
    QString m_name;
    Tone m_tone;
};

constexpr int padlockSide = 14;

// Fusion, with room round a button's text, a padlock on a locked one, and our own icons in dialogs.
class RoomyStyle : public QProxyStyle
{
public:
    RoomyStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                  QStyleHintReturn *data) const override
    {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, data);
    }

    QIcon standardIcon(StandardPixmap which, const QStyleOption *option, const QWidget *widget) const override
    {
        return which == SP_MessageBoxWarning ? icon("warning", Tone::Warning)
                                             : QProxyStyle::standardIcon(which, option, widget);
    }

    // Fusion's outline is darker than the window, and so lost on a dark one.
    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox || !isDark())
            return;
        painter->save();
        painter->setPen(option->state & State_Enabled ? colour(Tone::Muted) : borderColour());
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5));
        painter->restore();
    }

    void drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                     const QWidget *widget) const override
    {
        const bool locked = (element == CE_PushButtonLabel || element == CE_ToolButtonLabel) && widget &&
                            widget->property(lockedProperty).toBool();
        if (!locked)
            return QProxyStyle::drawControl(element, option, painter, widget);
        if (const auto *pushed = qstyleoption_cast<const QStyleOptionButton *>(option)) {
            QStyleOptionButton label = *pushed;
            label.icon = icon("locked", Tone::Muted);
            label.iconSize = {padlockSide, padlockSide};
            if (label.state & State_Enabled)
                label.palette.setColor(QPalette::ButtonText, colour(Tone::Muted));
            return QProxyStyle::drawControl(element, &label, painter, widget);
        }
        // A small button has no room beside its icon, so the padlock takes a corner.
        painter->save();
        painter->setOpacity(0.45);
        painter->translate(-2, -2);
        QProxyStyle::drawControl(element, option, painter, widget);
        painter->restore();
        icon("locked", Tone::Muted).paint(painter, {widget->width() - 12, widget->height() - 13, 12, 12});
    }

    QSize sizeFromContents(ContentsType type, const QStyleOption *option, const QSize &size,
                           const QWidget *widget) const override
    {
        const bool mayLock = widget && widget->property(lockedProperty).isValid();
        const QSize room(type != CT_PushButton ? 0 : mayLock ? 12 + padlockSide : 12, 0);
        return QProxyStyle::sizeFromContents(type, option, size + room, widget);
    }
};

QPalette paletteOf(bool dark)
{
    const QColor window = dark ? 0x23262b : 0xf1f2f4;
    const QColor base = dark ? 0x2d3138 : 0xffffff;
    const QColor text = dark ? 0xe6e8eb : 0x1c1f24;
    QPalette palette(QColor(dark ? 0x3a3f47 : 0xf4f5f7), window);
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, mix(base, text, 0.04));
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::Highlight, dark ? 0x2f6fc1 : 0x1f66c1);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, dark ? 0x7db4ff : 0x1a5cb0);
    palette.setColor(QPalette::PlaceholderText, mix(base, text, 0.5));
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, mix(window, text, 0.45));
    }
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    palette.setColor(QPalette::Disabled, QPalette::Light, window);
    return palette;
}

} // namespace

void applyTheme(Theme theme)
{
    static const bool systemIsDark = isDark();
    QApplication::setStyle(new RoomyStyle);
    QApplication::setPalette(paletteOf(theme == Theme::System ? systemIsDark : theme == Theme::Dark));
}

bool isDark()
{
    return QApplication::palette().window().color().lightness() < 128;
}

QColor mix(const QColor &from, const QColor &to, double share)
{
    const auto between = [&](int a, int b) { return int(a + (b - a) * share); };
    return {between(from.red(), to.red()), between(from.green(), to.green()),
            between(from.blue(), to.blue())};
}

QColor colour(Tone tone)
{
    const QPalette palette = QApplication::palette();
    switch (tone) {
    case Tone::Muted:
        return mix(palette.window().color(), palette.text().color(), 0.66);
    case Tone::Good:
        return isDark() ? 0x56cf7c : 0x157a3a;
    case Tone::Warning:
        return isDark() ? 0xf0b53f : 0x9a5b00;
    case Tone::Bad:
        return isDark() ? 0xff8078 : 0xc0271d;
    case Tone::Accent:
        return palette.link().color();
    case Tone::Plain:
        break;
    }
    return palette.text().color();
}

QColor wash(Tone tone)
{
    return mix(QApplication::palette().base().color(), colour(tone), 0.14);
}

QColor borderColour()
{
    return mix(QApplication::palette().base().color(), colour(Tone::Plain), 0.18);
}

QColor traceColour(int index)
{
    const QColor base = traceInk(index);
    return isDark() ? mix(base, Qt::white, 0.25) : base;
}

QIcon icon(const QString &name, Tone tone)
{
    return QIcon(new TintedIcon(name, tone));
}

} // namespace dam::ui
