#include "tests/bench/jobs.h"

#include "core/recording/series.h"
#include "ui/trend/trend_view.h"

#include <QElapsedTimer>
#include <QRandomGenerator>

#ifdef DAM_HAVE_QCUSTOMPLOT
#include <qcustomplot.h>
#endif

namespace dam::workspace {
namespace {

constexpr int seriesCount = 16;
constexpr qint64 startMs = 1'767'225'600'000;
constexpr qint64 lengthMs = 100'000'000;
constexpr QSize frameSize(1366, 768);

// The same stretch of time at any size: a slow wave with noise on it.
std::vector<Series> noisySeries(int points)
{
    QRandomGenerator random(1);
    std::vector<Series> all(seriesCount, Series(points));
    for (int s = 0; s < seriesCount; ++s) {
        for (int i = 0; i < points; ++i)
            all[s].append(startMs + i * (lengthMs / points),
                          s * 5 + 10 * std::sin(20.0 * i / points + s) + 6 * random.generateDouble());
    }
    return all;
}

// The median of frames that each show a slightly different span, drawn into an image.
double medianFrameMs(QWidget &widget, int zoom, const std::function<void(TimeSpan)> &show)
{
    QImage image(frameSize, QImage::Format_RGB32);
    std::vector<double> times;
    const qint64 length = lengthMs / zoom;
    for (int frame = 0; frame < 15; ++frame) {
        const qint64 from = startMs + (lengthMs - length) / 2 + frame * length / 1000;
        QElapsedTimer timer;
        timer.start();
        show({from, from + length});
        widget.render(&image);
        times.push_back(double(timer.nsecsElapsed()) / 1e6);
    }
    std::ranges::sort(times);
    return times[times.size() / 2];
}

double ourFrameMs(const std::vector<Series> &all, int zoom)
{
    QList<TrendLine> lines;
    for (const Series &series : all)
        lines.append({.source = &series, .unit = "°C", .colour = int(lines.size())});
    ui::TrendView view;
    view.resize(frameSize);
    view.show();
    view.setLines(lines);
    return medianFrameMs(view, zoom, [&](TimeSpan span) { view.setSpan(span); });
}

#ifdef DAM_HAVE_QCUSTOMPLOT
// At its fastest without OpenGL: adaptive sampling, thin pens, no antialiasing, and a fixed value axis.
double peerFrameMs(const std::vector<Series> &all, int zoom)
{
    QCustomPlot plot;
    plot.resize(frameSize);
    plot.show();
    plot.setNotAntialiasedElements(QCP::aeAll);
    plot.setPlottingHint(QCP::phFastPolylines);
    for (const Series &series : all) {
        QVector<QCPGraphData> data;
        for (size_t i = 0; i < series.size(); ++i)
            data.append({double(series.at(i).time), series.at(i).value});
        plot.addGraph()->data()->set(data, true);
        plot.graph()->setPen(traceInk(plot.graphCount()));
    }
    plot.yAxis->setRange(-15, 95);
    return medianFrameMs(plot, zoom, [&](TimeSpan span) {
        plot.xAxis->setRange(double(span.from), double(span.to));
        plot.replot(QCustomPlot::rpQueuedRefresh);
    });
}
#else
double peerFrameMs(const std::vector<Series> &, int)
{
    return 0;
}
#endif

} // namespace

void frames()
{
    const std::vector<Series> large = noisySeries(1'000'000);

    for (const int zoom : {1, 10, 100, 1000, 10'000})
        std::printf("%d %.2f %.2f\n", zoom, ourFrameMs(large, zoom), peerFrameMs(large, zoom));
}

} // namespace dam::workspace
