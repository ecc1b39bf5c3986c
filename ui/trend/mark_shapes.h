#pragma once

#include "ui/widgets/theme.h"

class QPainter;

namespace dam::ui {

constexpr double markSize = 5;

Tone markTone(const QString &kind);
// Each kind that matters has a shape of its own, so that colour never tells them apart alone.
void drawMark(QPainter *painter, const QString &kind, QPointF foot);

} // namespace dam::ui
