#include "ui/panels/analog/rtd_tile.h"

#include "core/model/point_text.h"
#include "ui/controls/point_widgets.h"
#include "ui/widgets/refresh.h"

#include <QPainter>

namespace dam::ui {
namespace {

DisplayValue shownCelsius(const Module *module, const PointSpec &point, double celsius)
{
    return module->config().show(point, {.value = celsius, .quality = Quality::Good, .unit = point.unit});
}

class Painted : public QWidget
{
public:
    Painted(Module *module, const PointSpec &point,
            void (*draw)(QPainter &, QRectF, Module *, const PointSpec &))
        : m_module(module), m_point(point), m_draw(draw)
    {
        bindRefresh(module, this, [this] { update(); });
    }

private:
    void paintEvent(QPaintEvent *) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        m_draw(painter, rect(), m_module, m_point);
    }

    Module *m_module;
    const PointSpec &m_point;
    void (*m_draw)(QPainter &, QRectF, Module *, const PointSpec &);
};

void drawSpan(QPainter &painter, QRectF area, Module *module, const PointSpec &point)
{
    const Sample &sample = module->values()[point];
    if (const Choice *range = module->point("range").choice(module->values()["range"].value)) {
        const auto end = [&](double celsius) {
            return QLocale().toString(module->config().fromCelsius(celsius), 'f', 0);
        };
        painter.setPen(colour(Tone::Muted));
        painter.drawText(area, Qt::AlignLeft | Qt::AlignVCenter, end(range->low));
        painter.drawText(area, Qt::AlignRight | Qt::AlignVCenter, end(range->high));
        const QFontMetrics metrics = painter.fontMetrics();
        area.adjust(metrics.horizontalAdvance(end(range->low)) + 6, 0,
                    -metrics.horizontalAdvance(end(range->high)) - 6, 0);
    }
    QRectF bar(area.left(), area.center().y() - 3, area.width(), 6);
    painter.setPen(Qt::NoPen);
    painter.setBrush(borderColour());
    painter.drawRoundedRect(bar, 3, 3);
    if (!sample.hasValue())
        return;
    bar.setWidth(std::max(6.0, bar.width() * *sample.raw / 65535));
    painter.setBrush(colour(!module->isLive()                  ? Tone::Muted
                            : sample.quality == Quality::Limit ? Tone::Warning
                                                               : Tone::Accent));
    painter.drawRoundedRect(bar, 3, 3);
}

void drawCourse(QPainter &painter, QRectF area, Module *module, const PointSpec &point)
{
    const std::deque<TimedValue> &samples = module->recent(point).samples();
    Extent extent;
    for (const TimedValue &sample : samples)
        extent.add(sample.value);
    // At least half a degree high, so that noise does not look like a trend.
    const double height = std::max(extent.max - extent.min, 0.5);
    const double middle = (extent.max + extent.min) / 2;
    const double step = area.width() / std::max<double>(samples.size(), 25);
    area.adjust(0, 3, 0, -3);
    painter.setPen(QPen(colour(module->isLive() ? Tone::Accent : Tone::Muted), 1));
    QPolygonF line;
    double x = area.right() - step * double(samples.size());
    for (const TimedValue &sample : samples) {
        x += step;
        if (std::isnan(sample.value))
            painter.drawPolyline(std::exchange(line, {}));
        else
            line << QPointF(x, area.center().y() - (sample.value - middle) / height * area.height());
    }
    painter.drawPolyline(line);
}

QString extremesText(Module *module, const PointSpec &point)
{
    const Extent &extent = module->recent(point).extent();
    const auto number = [&](double celsius) {
        return QLocale().toString(*shownCelsius(module, point, celsius).number, 'f', 2);
    };
    return extent.count == 0 ? QString()
                             : QObject::tr("min %1  max %2").arg(number(extent.min), number(extent.max));
}

void refreshTile(Module *module, const PointSpec &point, Label *value, Label *flag)
{
    const Sample &sample = module->values()[point];
    const DisplayValue shown = module->shown(point);
    QStringList flags;
    if (!module->isLive() && module->ageMs())
        flags << QObject::tr("%1 old").arg(durationText(*module->ageMs() / 1000));
    if (sample.quality == Quality::Limit)
        flags << QObject::tr("out of range or open wire");
    else if (sample.quality == Quality::Invalid)
        flags << QObject::tr("invalid");
    if (shown.outdatedCorrection)
        flags << QObject::tr("correction outdated");
    const bool warns = !flags.isEmpty();
    if (shown.corrected)
        flags << QObject::tr("corrected");
    flag->set(flags.join(", "), warns ? Tone::Warning : Tone::Accent);

    const QString bound = sample.quality != Quality::Limit ? "" : sample.raw == 0U ? "≤ " : "≥ ";
    value->set(sample.hasValue() ? bound + shown.text : "—", !module->isLive() ? Tone::Muted
                                                             : sample.quality == Quality::Good
                                                                 ? Tone::Plain
                                                                 : Tone::Warning);
    value->setAccessibleDescription(value->text() + ' ' + flag->text());
    setTip(value, (sample.problem + '\n' + pointTip(point)).trimmed());
}

} // namespace

Card *rtdTile(Module *module, const PointSpec &point)
{
    Label *value = (new Label)->bold(2)->reserving({"000.00 °C"});
    describe(value, "readout", point);
    Label *flag = (new Label)->eliding();
    flag->setObjectName("flag:" + point.name);
    Label *extremes = (new Label({}, Tone::Muted))->eliding();
    extremes->setObjectName("extremes:" + point.name);
    auto *raw = new Label({}, Tone::Muted);
    describe(raw, "readout", module->point(point.name + ".raw"));
    auto *course = new Painted(module, point, drawCourse);
    course->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    auto *span = new Painted(module, point, drawSpan);
    span->setFixedHeight(span->fontMetrics().height());

    QVBoxLayout *body = column({row({value, course}), span, row({extremes, Stretch(), raw})});
    body->setSpacing(2);
    auto *tile = new Card(point.name, body, {flag, trendButton(module, point)});
    tile->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    bindRefresh(module, tile, [=, &point] {
        const std::optional<quint32> number = module->values()[point].raw;
        tile->title()->setText(module->config().title(point));
        refreshTile(module, point, value, flag);
        extremes->setText(extremesText(module, point));
        raw->setText(number ? QObject::tr("raw %1").arg(*number) : QString());
    });
    return tile;
}

} // namespace dam::ui
