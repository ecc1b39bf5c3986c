#pragma once

#include <QWidget>

namespace dam::ui {

// One of resources/drawings, in the theme's ink.
class Drawing : public QWidget
{
    Q_OBJECT
public:
    Drawing(const QString &name, const QString &title);

private:
    void paintEvent(QPaintEvent *event) override;

    QByteArray m_svg;
};

} // namespace dam::ui
