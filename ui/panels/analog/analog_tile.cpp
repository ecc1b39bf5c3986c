#include "ui/panels/analog/analog_tile.h"

#include "core/model/point_text.h"
#include "ui/controls/point_widgets.h"
#include "ui/widgets/refresh.h"

#include <QPainter>

namespace dam::ui {
namespace {

// Nothing while the module's range is not known.
std::optional<Choice> spanOf(const Module *module, const PointSpec &point)
{
    if (point.scale.isEmpty())
        return Choice{.low = point.min, .high = point.max};
    const Choice *range = module->point(point.scale).choice(module->values()[point.scale].value);
    return range ? std::optional(*range) : std::nullopt;
}

// From 0 at the low end of its span to 1 at the high end.
double partOfSpan(const Module *module, const PointSpec &point)
{
    const std::optional<Choice> span = spanOf(module, point);
    const std::optional<double> value = module->values().number(&point);
    return span && value ? std::clamp((*value - span->low) / (span->high - span->low), 0.0, 1.0) : 0;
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
    if (const std::optional<Choice> range = spanOf(module, point)) {
        const auto end = [&](double value) {
            return point.encoding == Encoding::Temperature
                       ? QLocale().toString(fromCelsius(value, module->config().temperatureUnit), 'f', 0)
                       : QLocale().toString(value);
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
    bar.setWidth(std::max(6.0, bar.width() * partOfSpan(module, point)));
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
    // At least 50 of its last digit high, so that noise does not look like a trend.
    const double height = std::max(extent.max - extent.min, 50 * std::pow(10.0, -point.decimals));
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
    const auto number = [&](double value) {
        const DisplayValue shown = module->config().show(point, {.value = value, .quality = Quality::Good});
        return QLocale().toString(*shown.number, 'f', point.decimals);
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
        flags << (point.encoding == Encoding::Temperature ? QObject::tr("out of range or open wire")
                                                          : QObject::tr("at the end of the range"));
    else if (sample.quality == Quality::Invalid)
        flags << QObject::tr("invalid");
    if (shown.outdatedCorrection)
        flags << QObject::tr("correction outdated");
    const bool warns = !flags.isEmpty();
    if (shown.corrected)
        flags << QObject::tr("corrected");
    flag->set(flags.join(", "), warns ? Tone::Warning : Tone::Accent);

    const QString bound = sample.quality != Quality::Limit  ? ""
                          : partOfSpan(module, point) < 0.5 ? "≤ "
                                                            : "≥ ";
    value->set(sample.hasValue() ? bound + shown.text : "—", !module->isLive() ? Tone::Muted
                                                             : sample.quality == Quality::Good
                                                                 ? Tone::Plain
                                                                 : Tone::Warning);
    value->setAccessibleDescription(value->text() + ' ' + flag->text());
    setTip(value, (sample.problem + '\n' + pointTip(point)).trimmed());
}

} // namespace

Card *analogTile(Module *module, const PointSpec &point)
{
    Label *value = (new Label)->bold(2)->reserving({"000.00 °C"});
    describe(value, "readout", point);
    Label *flag = (new Label)->eliding();
    flag->setObjectName("flag:" + point.name);
    Label *extremes = (new Label({}, Tone::Muted))->eliding();
    extremes->setObjectName("extremes:" + point.name);
    auto *raw = new Label({}, Tone::Muted);
    describe(raw, "readout", *module->model()->partOf(point, Role::Raw));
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
