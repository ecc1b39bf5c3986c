#pragma once

#include "core/recording/trace_source.h"

#include <QColor>
#include <QImage>

namespace dam {

constexpr int traceColourCount = 12;
// For a light background.
QColor traceInk(int index);

// Analog lines by unit, then all the digital ones. Hidden lines are left out.
QList<QList<TrendLine>> groupIntoLanes(const QList<TrendLine> &lines);

QString laneTitle(const TrendLine &line);

struct LimitLine {
    TimeSpan span;
    double value = 0; // in the lane's unit
    bool isBand = false;

    bool operator==(const LimitLine &) const = default;
};

// Each once, and cut to the span.
QList<LimitLine> limitLinesOf(const QList<TrendLine> &lane, TimeSpan span);

// The traces of one lane as pixels. Each column is one run from its lowest to its highest value, written
// straight into the image, so that a spike of one sample shows at any zoom and the cost follows the size.
class TraceCanvas
{
public:
    // Fetches what is to be drawn, and gives its extent in the lines' shown units.
    Extent load(const QList<TrendLine> &lines, TimeSpan span, QSize pixels);
    // Digital lines get a band each, and ignore the range.
    const QImage &paint(double min, double max, double thickness, const std::function<QColor(int)> &ink);

private:
    void trace(const std::vector<Bucket> &buckets, bool steps, double zero, double scale);

    void fill(QRgb ink, double thickness, bool dashed);

    QList<TrendLine> m_lines;
    TimeSpan m_span;
    std::vector<std::vector<Bucket>> m_buckets;
    std::vector<std::pair<float, float>> m_runs; // top and bottom, for each column
    QImage m_image;
};

// The extent with a margin, and never of no height.
std::pair<double, double> paddedRange(const Extent &extent);

} // namespace dam
