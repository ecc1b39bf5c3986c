#include "ui/trend/trend_panel.h"

#include "core/model/text.h"
#include "ui/controls/inputs.h"
#include "ui/controls/layout.h"
#include "ui/dialogs/point_picker.h"

#include <QDateTime>
#include <QHeaderView>
#include <QSplitter>

namespace dam::ui {
namespace {

Shown shownValue(const Trace &trace, double value)
{
    const Value held = trace.point->encoding == Encoding::Bool ? Value(value != 0) : Value(value);
    return trace.module->config().show(*trace.point,
                                       {.value = held, .quality = Quality::Good, .unit = trace.unit});
}

TrendLine lineOf(const Trace &trace)
{
    const Shown zero = shownValue(trace, 0);
    return {.series = &trace.series,
            .name = trace.module->config().title(*trace.point),
            .unit = zero.unit,
            .colour = trace.colour,
            .digital = trace.point->encoding == Encoding::Bool,
            .gain = *shownValue(trace, 1).number - *zero.number,
            .offset = *zero.number};
}

QIcon swatch(const Trace &trace)
{
    QPixmap picture(24, 24);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setPen(QPen(traceColour(trace.colour), 3));
    painter.setBrush(trace.hidden ? QBrush() : QBrush(traceColour(trace.colour)));
    painter.drawRect(4, 4, 16, 16);
    return picture;
}

} // namespace

TrendPanel::TrendPanel(Bench &bench)
    : m_bench(bench), m_view(new TrendView),
      m_legend(new Table(tr("Traces"), {{tr("Trace"), 0}, {tr("Value"), 11}},
                         [this](int row, int column) { return legendCell(row, column); })),
      m_span(comboBox(tr("Time span"))), m_pause(new QPushButton(icon("pause"), tr("Pause")))
{
    for (const int seconds : {10, 60, 300, 1800, 3600, 8 * 3600, 24 * 3600})
        m_span->addItem(seconds < 3600 ? durationText(seconds) : tr("%1 h").arg(seconds / 3600),
                        seconds * 1000);
    m_span->setPlaceholderText(tr("Zoomed"));
    m_span->setCurrentIndex(m_span->findData(int(m_spanMs)));
    m_pause->setCheckable(true);
    m_pause->setObjectName("trend-pause");
    m_legend->setObjectName("legend");
    m_legend->horizontalHeader()->hide();
    m_legend->setAlternatingRowColors(false);
    QToolButton *remove = iconButton("close", tr("Remove the selected traces"));

    auto *side = new QWidget;
    side->setLayout(
        column({row({button(tr("Add points…"), [this] { (new PointPicker(m_bench, this))->open(); }), m_span,
                     m_pause, Stretch(), remove}),
                m_legend}));
    auto *splitter = new QSplitter;
    splitter->addWidget(m_view);
    splitter->addWidget(side);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({1000, 340});
    splitter->setChildrenCollapsible(false);
    setLayout(column({splitter}));
    layout()->setContentsMargins(0, 2, 6, 2);

    connect(remove, &QToolButton::clicked, this, &TrendPanel::removeSelected);
    connect(m_span, &QComboBox::activated, this, [this] {
        m_spanMs = m_span->currentData().toInt();
        m_view->setSpan(m_view->to() - m_spanMs, m_view->to());
    });
    connect(m_view, &TrendView::moved, this, [this] { m_pause->setChecked(true); });
    connect(m_view, &TrendView::zoomed, this, [this] {
        m_spanMs = m_view->to() - m_view->from();
        m_span->setCurrentIndex(-1);
        m_drawnAt = 0;
    });
    connect(m_legend, &Table::doubleClicked, this, [this](const QModelIndex &index) {
        traceAt(index.row()).hidden ^= true;
        rebuild();
    });
    connect(&bench, &Bench::edited, this, &TrendPanel::rebuild);
    connect(&bench, &Bench::repaintDue, this, &TrendPanel::advance);
    rebuild();
}

Trace &TrendPanel::traceAt(int row) const
{
    return *std::next(m_bench.traces().all().begin(), row);
}

void TrendPanel::rebuild()
{
    QList<TrendLine> lines;
    for (const Trace &trace : m_bench.traces().all()) {
        if (!trace.hidden)
            lines << lineOf(trace);
    }
    m_legend->setRowCount(int(m_bench.traces().all().size()));
    m_view->setLines(lines);
}

void TrendPanel::advance()
{
    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    // A new picture when the traces have moved by a pixel or two, and at least each second.
    const qint64 dueMs = std::clamp<qint64>(m_spanMs / std::max(m_view->width(), 1), 100, 1000);
    if (!isVisible() || m_legend->rowCount() == 0 ||
        std::abs(now - m_drawnAt) < (m_view->hoverTime() ? 0 : dueMs))
        return;
    m_drawnAt = now;
    if (!m_pause->isChecked())
        m_view->setSpan(now - m_spanMs, now);
    m_legend->viewport()->update();
}

Cell TrendPanel::legendCell(int row, int column) const
{
    if (size_t(row) >= m_bench.traces().all().size())
        return {};
    const Trace &trace = traceAt(row);
    const Module *module = trace.module;
    if (column == 0) {
        const QString name = module->config().title(*trace.point) +
                             (shownValue(trace, 0).corrected ? ' ' + tr("(corrected)") : "");
        const QString text = name + " · " + module->name();
        return {text, trace.hidden ? Tone::Muted : Tone::Plain,
                text + '\n' + tr("Double-click to hide or show it."), swatch(trace)};
    }
    if (const std::optional<qint64> time = m_view->hoverTime()) {
        const std::optional<TimedValue> sample = trace.series.valueAt(*time);
        return {sample && !std::isnan(sample->value) ? shownValue(trace, sample->value).text : "—",
                Tone::Accent};
    }
    const Quality quality = module->values()[*trace.point].quality;
    if (!module->isLive() || quality != Quality::Good)
        return {!module->isLive()           ? tr("offline")
                : quality == Quality::Limit ? tr("at limit")
                                            : tr("invalid"),
                Tone::Warning};
    return {module->shown(*trace.point).text};
}

void TrendPanel::removeSelected()
{
    QList<std::pair<Module *, const PointSpec *>> chosen;
    for (const QModelIndex &index : m_legend->selectionModel()->selectedRows())
        chosen.append({traceAt(index.row()).module, traceAt(index.row()).point});
    if (chosen.isEmpty() && m_legend->rowCount() > 0)
        m_legend->selectRow(0);
    for (const auto &[module, point] : std::as_const(chosen))
        m_bench.traces().remove(module, point);
}

} // namespace dam::ui
