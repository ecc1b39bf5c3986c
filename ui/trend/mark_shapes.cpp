#include "ui/trend/mark_shapes.h"

#include <QPainter>

namespace dam::ui {

Tone markTone(const QString &kind)
{
    static const QHash<QString, Tone> tones{
        {"alarm", Tone::Bad},       {"trip", Tone::Bad},      {"outage", Tone::Bad},
        {"reboot", Tone::Warning},  {"gap", Tone::Warning},   {"warning", Tone::Warning},
        {"salvage", Tone::Warning}, {"lost", Tone::Warning},  {"clear", Tone::Good},
        {"note", Tone::Accent},     {"change", Tone::Accent}, {"acknowledge", Tone::Plain}};
    return tones.value(kind, Tone::Muted);
}

void drawMark(QPainter *painter, const QString &kind, QPointF foot)
{
    const Tone tone = markTone(kind);
    const auto shape = [&](std::initializer_list<QPointF> corners) {
        QPolygonF polygon;
        for (const QPointF corner : corners)
            polygon << foot + QPointF(corner.x(), -corner.y()) * markSize;
        return polygon;
    };
    painter->setPen(Qt::NoPen);
    painter->setBrush(colour(tone));
    if (kind == "acknowledge") {
        painter->setPen(QPen(colour(tone), 2));
        painter->drawPolyline(shape({{-1, 1.1}, {-0.2, 0.3}, {1, 2}}));
    } else if (kind == "clear") {
        painter->drawPolygon(shape({{-1, 2}, {1, 2}, {0, 0}}));
    } else if (kind == "change") {
        painter->drawPolygon(shape({{-1, 1}, {0, 2}, {1, 1}, {0, 0}}));
    } else if (kind == "alarm") {
        painter->drawPolygon(shape({{-1, 0}, {1, 0}, {0, 2}}));
    } else if (tone == Tone::Bad || tone == Tone::Warning) {
        painter->drawPolygon(shape({{-0.7, 0}, {0.7, 0}, {0.7, 1.4}, {-0.7, 1.4}}));
    } else {
        painter->drawEllipse(foot - QPointF(0, markSize - 1), markSize - 1.5, markSize - 1.5);
    }
}

} // namespace dam::ui
