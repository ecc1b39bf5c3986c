#include "ui/trend/legend.h"

#include "core/families/catalog.h"
#include "core/model/point_text.h"
#include "core/report/trace_canvas.h"

#include <QContextMenuEvent>
#include <QHeaderView>
#include <QMenu>
#include <QPainter>

namespace dam::ui {
namespace {

enum LegendColumn { NameColumn, ValueColumn, DeltaColumn, SlopeColumn, MinColumn, MaxColumn, MeanColumn };
constexpr int swatchWidth = 24;

QIcon swatch(int colour, bool hollow)
{
    QPixmap picture(72, 72);
    picture.setDevicePixelRatio(3); // sharp on any screen
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setPen(QPen(traceColour(colour), 3));
    painter.setBrush(hollow ? QBrush() : QBrush(traceColour(colour)));
    painter.drawRect(4, 4, 16, 16);
    return picture;
}

double valueAtOrGap(const TrendLine &line, qint64 time)
{
    return line.source->valueAt(time).value_or(TimedValue()).value;
}

} // namespace

Legend::Legend(TrendFeed *feed, const TrendView *view)
    : Table(tr("Traces"),
            {{tr("Trace"), 0},
             {tr("Value"), 11},
             {"Δ", 7},
             {tr("Δ/min"), 7},
             {tr("Min"), 7},
             {tr("Max"), 7},
             {tr("Mean"), 7}},
            [this](int row, int column) { return cell(row, column); }),
      m_feed(feed), m_view(view)
{
    setObjectName("legend");
    setAlternatingRowColors(false);
    refresh();
}

void Legend::setLines(const QList<TrendLine> &lines)
{
    m_lines = lines;
    setRowCount(int(lines.size()));
}

void Legend::refresh()
{
    const bool measures = m_view->cursors().has_value();
    horizontalHeader()->setVisible(measures);
    for (int column = DeltaColumn; column <= MeanColumn; ++column)
        setColumnHidden(column, !measures);
    viewport()->update();
}

// Qt keeps a scaled copy of each icon that it draws, so a new one for each frame would fill its cache.
QIcon Legend::swatchOf(const TrendLine &line) const
{
    QIcon &icon = m_swatches[{traceColour(line.colour).rgb(), line.hidden}];
    if (icon.isNull())
        icon = swatch(line.colour, line.hidden);
    return icon;
}

Cell Legend::cell(int row, int column) const
{
    if (row >= m_lines.size())
        return {};
    const TrendLine &line = m_lines[row];
    if (column == NameColumn) {
        const QString text = line.caption + (line.corrected ? ' ' + tr("(corrected)") : "") +
                             (line.isEarlierRun ? ' ' + tr("(earlier run)") : "") + " · " + line.module;
        return {text, line.hidden ? Tone::Muted : Tone::Plain,
                text + '\n' + tr("Click the colour to hide or show it; right-click for more."),
                swatchOf(line)};
    }
    if (column != ValueColumn)
        return statistic(line, column);
    const std::optional<qint64> hovered = m_view->hoverTime();
    if (const QString trouble = hovered ? QString() : m_feed->trouble(row); !trouble.isEmpty())
        return {trouble, Tone::Warning};
    // A recording's last value is no live one, so there the column shows the value at the picture's end.
    const qint64 end = m_feed->bounds().to;
    const qint64 time = hovered.value_or(m_feed->isLive() ? end : std::min(end, m_view->span().to));
    const double value = time > end && !line.isEarlierRun ? gap : valueAtOrGap(line, time);
    const Tone tone = hovered                                  ? Tone::Accent
                      : m_feed->isLive() && !line.isEarlierRun ? Tone::Plain
                                                               : Tone::Muted;
    if (!std::isnan(value) && line.digital && isRelayName(line.point))
        return {relayStateText(value != 0), tone};
    if (std::isnan(value) || line.digital)
        return {std::isnan(value) ? "—" : value != 0 ? tr("On") : tr("Off"), tone};
    return {(QLocale().toString(line.scaled(value), 'f', line.decimals) + ' ' + line.unit).trimmed(), tone};
}

Cell Legend::statistic(const TrendLine &line, int column) const
{
    const std::optional<TimeSpan> between = m_view->cursors();
    if (!between || line.hidden)
        return {};
    const auto number = [](double value, int decimals) {
        return Cell{std::isfinite(value) ? QLocale().toString(value, 'f', decimals) : "—"};
    };
    if (column <= SlopeColumn) {
        const TimedValue first = line.source->valueAt(between->from).value_or(TimedValue());
        const TimedValue last = line.source->valueAt(between->to).value_or(TimedValue());
        const double change = (last.value - first.value) * line.gain;
        // Over the time between the two readings, which the cursors only come near.
        const double slope =
            line.digital || last.time == first.time ? gap : change * 60'000 / double(last.time - first.time);
        return column == DeltaColumn ? number(change, line.decimals)
                                     : number(slope, std::max(line.decimals, 1));
    }
    const Extent extent = line.source->extent(between->from, between->to);
    if (extent.count == 0 || (column == MeanColumn && line.isCount))
        return number(gap, 0);
    return number(line.scaled(column == MinColumn   ? extent.min
                              : column == MaxColumn ? extent.max
                                                    : extent.mean()),
                  column == MeanColumn && line.digital ? 2 : line.decimals);
}

void Legend::toggle(int row)
{
    if (row >= 0)
        m_feed->setLook(row, m_lines[row].colour, !m_lines[row].hidden);
}

void Legend::removeSelected()
{
    QModelIndexList rows = selectionModel()->selectedRows();
    std::ranges::sort(rows, std::greater(), &QModelIndex::row);
    clearSelection();
    for (const QModelIndex &index : std::as_const(rows))
        m_feed->canRemove(index.row()) ? m_feed->remove(index.row()) : void();
}

void Legend::mousePressEvent(QMouseEvent *event)
{
    if (event->button() == Qt::LeftButton && event->position().x() < swatchWidth)
        toggle(rowAt(int(event->position().y())));
    else
        Table::mousePressEvent(event);
}

void Legend::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Space)
        toggle(currentIndex().row());
    else if (event->matches(QKeySequence::Delete))
        removeSelected();
    else
        Table::keyPressEvent(event);
}

void Legend::contextMenuEvent(QContextMenuEvent *event)
{
    const int row = currentIndex().row();
    if (row < 0)
        return;
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    connect(m_feed, &TrendFeed::linesChanged, menu, &QMenu::close);
    menu->addAction(m_lines[row].hidden ? tr("Show") : tr("Hide"), this, [this, row] { toggle(row); });
    QMenu *colours = menu->addMenu(tr("Colour"));
    for (int each = 0; each < traceColourCount; ++each)
        colours->addAction(swatch(each, false), QString::number(each + 1), this,
                           [this, row, each] { m_feed->setLook(row, each, false); });
    if (m_feed->canRemove(row))
        menu->addAction(tr("Remove"), this, &Legend::removeSelected);
    menu->popup(event->globalPos());
}

} // namespace dam::ui
