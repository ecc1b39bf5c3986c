#include "ui/widgets/drawing.h"

#include "core/base/files.h"
#include "ui/widgets/theme.h"

#include <QPainter>
#include <QSvgRenderer>

namespace dam::ui {

Drawing::Drawing(const QString &name, const QString &title)
    : m_svg(readFile(":/drawings/" + name + ".svg", 1).value())
{
    setObjectName("drawing:" + name);
    setAccessibleName(title);
    setFixedSize(QSvgRenderer(m_svg).viewBox().size());
}

void Drawing::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    QSvgRenderer(QByteArray(m_svg).replace("currentColor", colour(Tone::Plain).name().toLatin1()))
        .render(&painter);
}

} // namespace dam::ui
