#include "core/report/trace_canvas.h"

#include <QObject>

namespace dam {
namespace {

constexpr std::pair<float, float> noRun{1e9F, -1e9F};

// Premultiplied `ink`, at a share from 0 to 256, over what is there.
void blend(QRgb &pixel, QRgb ink, uint share)
{
    const auto lanes = [share](uint over, uint under) {
        return ((over & 0xFF00FF) * share + (under & 0xFF00FF) * (256 - share)) & 0xFF00FF00;
    };
    pixel = lanes(ink, pixel) >> 8 | lanes(ink >> 8, pixel >> 8);
}

} // namespace

QColor traceInk(int index)
{
    static const QRgb colours[traceColourCount] = {0x1f77d0, 0xe2701a, 0x1a9850, 0xcc3a5c,
                                                   0x8459c9, 0x0f9aa8, 0xa8860b, 0xc94fb4,
                                                   0x6b7a8f, 0x7a9a1a, 0x9a5b3a, 0x4455dd};
    return colours[index % traceColourCount];
}

QList<QList<TrendLine>> groupIntoLanes(const QList<TrendLine> &lines)
{
    QList<QList<TrendLine>> lanes;
    for (const TrendLine &line : lines) {
        const auto lane = std::ranges::find_if(lanes, [&](const QList<TrendLine> &others) {
            return others[0].digital == line.digital && others[0].unit == line.unit &&
                   others[0].isDifference == line.isDifference;
        });
        if (!line.hidden)
            (lane == lanes.end() ? lanes.emplace_back() : *lane) << line;
    }
    std::ranges::stable_partition(lanes, [](const QList<TrendLine> &lane) { return !lane[0].digital; });
    return lanes;
}

QString laneTitle(const TrendLine &line)
{
    const QString unit = line.unit.isEmpty() ? QObject::tr("counts") : line.unit;
    return line.isDifference && !line.unit.contains('/') ? "Δ " + unit : unit;
}

QList<LimitLine> limitLinesOf(const QList<TrendLine> &lane, TimeSpan span)
{
    QList<LimitLine> all;
    for (const TrendLine &line : lane) {
        for (const bool isBand : {false, true}) {
            for (const TimedLimits &each : isBand ? line.band : line.limits) {
                for (const std::optional<double> &limit : {each.limits.low, each.limits.high}) {
                    const LimitLine drawn{each.span.common(span), line.scaled(limit.value_or(0)), isBand};
                    if (limit && !line.digital && drawn.span.length() > 0 && !all.contains(drawn))
                        all << drawn;
                }
            }
        }
    }
    return all;
}

std::pair<double, double> paddedRange(const Extent &extent)
{
    const double middle = extent.count > 0 ? (extent.min + extent.max) / 2 : 0.5;
    const double half =
        std::max({extent.count > 0 ? (extent.max - extent.min) * 0.56 : 0, 0.1, std::abs(middle) * 1e-9});
    return {middle - half, middle + half};
}

Extent TraceCanvas::load(const QList<TrendLine> &lines, TimeSpan span, QSize pixels)
{
    m_lines = lines;
    m_span = span;
    if (m_image.size() != pixels)
        m_image = QImage(pixels.expandedTo({1, 1}), QImage::Format_ARGB32_Premultiplied);
    m_buckets.resize(lines.size());
    Extent shown;
    for (qsizetype i = 0; i < lines.size(); ++i) {
        const TrendLine &line = lines[i];
        m_buckets[i] = line.source->buckets(span.from, span.to, m_image.width());
        Extent own;
        for (const Bucket &bucket : m_buckets[i])
            own.add(bucket.extent);
        if (own.count > 0) {
            shown.add(line.scaled(own.min));
            shown.add(line.scaled(own.max));
        }
    }
    return shown;
}

const QImage &TraceCanvas::paint(double min, double max, double thickness,
                                 const std::function<QColor(int)> &ink)
{
    m_image.fill(0);
    const double height = m_image.height();
    for (int i = 0; i < m_lines.size(); ++i) {
        const TrendLine &line = m_lines[i];
        const double band = height / double(m_lines.size());
        const double margin = std::min(2 * thickness, band / 4);
        const double perUnit = height / (max - min);
        m_runs.assign(m_image.width(), noRun);
        if (line.digital)
            trace(m_buckets[i], true, std::round(band * (i + 1) - margin), std::round(band - 2 * margin));
        else
            trace(m_buckets[i], false, height - (line.offset - min) * perUnit, line.gain * perUnit);
        fill(ink(line.colour).rgb(), thickness, line.isEarlierRun);
    }
    return m_image;
}

// A value lies at the height `zero - value * scale`.
void TraceCanvas::trace(const std::vector<Bucket> &buckets, bool steps, double zero, double scale)
{
    const auto width = qint64(m_runs.size());
    const double perMs = double(width) / double(m_span.length() + 1);
    const auto x = [&](qint64 time) { return double(time - m_span.from) * perMs; };
    const auto y = [&](double value) { return zero - value * scale; };
    const auto columnAt = [&](double at) { return at < 0 ? -1 : qint64(std::min(at, double(width))); };
    const auto cover = [runs = m_runs.data()](qint64 column, double one, double other) {
        runs[column].first = std::min(runs[column].first, float(std::min(one, other)));
        runs[column].second = std::max(runs[column].second, float(std::max(one, other)));
    };
    double start = 0; // the bucket before ends there, at that height
    double height = gap;
    for (const Bucket &bucket : buckets) {
        const double end = x(bucket.first.time);
        const double reached = y(bucket.first.value);
        const qint64 own = columnAt(end);
        if (!std::isnan(height) && !std::isnan(reached) && own >= 0) {
            const double slope = steps || end <= start ? 0 : (reached - height) / (end - start);
            double entry = height + slope * std::max(-start, 0.0);
            for (qint64 column = std::max<qint64>(columnAt(start), 0); column < own; ++column) {
                const double exit = height + slope * (double(column + 1) - start);
                cover(column, std::exchange(entry, exit), exit);
            }
            if (own < width)
                cover(own, entry, reached);
        }
        start = x(bucket.last.time);
        height = y(bucket.last.value);
        // A recording's summary may straddle two columns, or an edge of the picture.
        const qint64 last = bucket.extent.count > 0 ? std::min(columnAt(start), width - 1) : -1;
        for (qint64 column = std::max<qint64>(own, 0); column <= last; ++column)
            cover(column, y(bucket.extent.max), y(bucket.extent.min));
    }
}

void TraceCanvas::fill(QRgb ink, double thickness, bool dashed)
{
    auto *pixels = reinterpret_cast<QRgb *>(m_image.bits());
    const qsizetype stride = m_image.bytesPerLine() / 4;
    const auto height = float(m_image.height());
    for (size_t column = 0; column < m_runs.size(); ++column) {
        const float top = std::max(m_runs[column].first - float(thickness / 2), 0.0F);
        const float bottom = std::min(m_runs[column].second + float(thickness / 2), height - 0.001F);
        if (top >= bottom || (dashed && int(double(column) / (3 * thickness)) % 2 == 1))
            continue;
        // The end pixels are shaded by how much of them the run covers, which smooths gentle slopes.
        const int first = int(top);
        const int last = int(bottom);
        QRgb *pixel = pixels + first * stride + column;
        blend(*pixel, ink, uint((std::min(float(first + 1), bottom) - top) * 256));
        for (int line = first + 1; line < last; ++line)
            *(pixel += stride) = ink;
        if (last > first)
            blend(pixel[stride], ink, uint((bottom - float(last)) * 256));
    }
}

} // namespace dam
