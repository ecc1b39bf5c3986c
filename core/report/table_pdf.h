#pragma once

#include "core/base/csv.h"

#include <QImage>

// Printed documents. They need a QGuiApplication, for its fonts.
namespace dam {

// The first row heads every page. Cells are text, never markup.
QString tableHtml(const Rows &rows);

// On A4. The HTML shows the picture as <img src='picture'>.
QByteArray htmlPdf(const QString &title, const QString &html, Qt::Orientation orientation,
                   const QImage &picture = {});

} // namespace dam
