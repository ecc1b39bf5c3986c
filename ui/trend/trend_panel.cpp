#include "ui/trend/trend_panel.h"

#include "core/base/files.h"
#include "core/base/local_time.h"
#include "core/model/point_text.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/trend/open_recording.h"
#include "ui/trend/range_dialog.h"
#include "ui/widgets/files.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"

#include <QBuffer>
#include <QDateTime>

namespace dam::ui {
namespace {

constexpr int legendWidth = 340;
constexpr int measuringLegendWidth = 640;

} // namespace

TrendPanel::TrendPanel(TrendFeed *feed, QWidget *header)
    : m_feed(new ComparedFeed(feed)), m_view(new TrendView), m_strip(new OverviewStrip),
      m_legend(new Legend(m_feed, m_view)), m_splitter(new QSplitter), m_span(comboBox(tr("Time span"))),
      m_pause(iconButton("pause", tr("Pause"))), m_more(new QMenu(this)), m_delta(new Label),
      m_problem(new Banner(Banner::Closable))
{
    m_view->setEmptyText(
        feed->isLive()
            ? tr("Nothing is being trended. Press the trend button beside a value, or + on the right.")
            : tr("All traces are hidden. Click a colour on the right."));
    m_delta->setObjectName("trend-delta");
    QHBoxLayout *under = row({m_strip});
    connect(m_view, &TrendView::plotLeftChanged, under,
            [this, under] { under->setContentsMargins(m_view->plotLeft(), 0, 6, 0); });
    connect(m_view, &TrendView::rangeWanted, this, [this] { askForRanges(m_view); });
    auto *picture = new QWidget;
    QVBoxLayout *stack = column({m_problem, m_view, under});
    picture->setLayout(stack);
    stack->setSpacing(0);
    if (header)
        stack->insertWidget(0, header);
    auto *side = new QWidget;
    side->setLayout(column({tools(), m_legend}));
    side->layout()->setSpacing(2);
    m_splitter->addWidget(picture);
    m_splitter->addWidget(side);
    m_splitter->setStretchFactor(0, 1);
    m_splitter->setSizes({1366 - legendWidth, legendWidth});
    m_splitter->setChildrenCollapsible(false);
    setLayout(column({m_splitter}));
    layout()->setContentsMargins(0, 2, 6, 4);
    m_feed->setParent(this); // last, so that its sources outlive the widgets that draw them

    connect(m_view, &TrendView::moved, this, [this] {
        m_pause->setChecked(true);
        m_fitted = false;
        refresh();
    });
    connect(m_view, &TrendView::zoomed, this, [this] {
        m_fitted = false;
        setFollowedMs(m_view->span().length());
        refresh();
    });
    connect(m_view, &TrendView::readoutChanged, this, [this] {
        const qint64 ms = m_view->cursors().value_or(TimeSpan()).length();
        m_delta->setText(!m_view->cursors()
                             ? QString()
                             : "Δt " + (ms < 600'000
                                            ? tr("%1 s").arg(QLocale().toString(double(ms) / 1000, 'f', 3))
                                            : exactDurationText(ms)));
        m_legend->refresh();
    });
    connect(m_strip, &OverviewStrip::centreWanted, this, [this](qint64 time) {
        const qint64 half = m_view->span().length() / 2;
        m_view->setSpan({time - half, time - half + m_view->span().length()});
        emit m_view->moved();
    });
    connect(m_feed, &TrendFeed::linesChanged, this, &TrendPanel::rebuild);
    connect(m_feed, &TrendFeed::advanced, this, &TrendPanel::advance);
    if (!feed->isLive())
        fit();
    rebuild();
}

QLayout *TrendPanel::tools()
{
    for (const int seconds : {10, 60, 300, 1800, 3600, 8 * 3600, 24 * 3600})
        m_span->addItem(seconds < 3600 ? durationText(seconds) : tr("%1 h").arg(seconds / 3600),
                        seconds * 1000);
    m_span->setPlaceholderText(tr("Span"));
    setFollowedMs(m_followedMs);
    connect(m_span, &QComboBox::activated, this, [this] {
        m_fitted = false;
        m_followedMs = m_span->currentData().toInt();
        m_view->releaseValueRanges();
        show({m_view->span().to - m_followedMs, m_view->span().to});
        emit spanChosen(int(m_followedMs));
    });
    m_pause->setObjectName("trend-pause");
    m_pause->setCheckable(true);
    connect(m_pause, &QToolButton::toggled, this,
            [this](bool paused) { paused ? void() : m_view->releaseValueRanges(); });

    QHBoxLayout *line = row({});
    line->setSpacing(2);
    const auto tool = [&](const char *name, const QString &text, const std::function<void(bool)> &run) {
        QToolButton *added = iconButton(name, text);
        added->setObjectName(QString("trend-") + name);
        connect(added, &QToolButton::clicked, this, run);
        line->addWidget(added);
        return added;
    };
    if (m_feed->isLive())
        tool("add", tr("Add points…"), [this](bool) { m_feed->pickPoints(this); });
    line->addWidget(m_span);
    line->addWidget(m_pause);
    if (!m_feed->isLive())
        m_pause->hide();
    tool("fit", tr("Fit all of the history"), [this](bool) { fit(); });
    tool("cursors", tr("Measure between two cursors"), [this](bool on) { measure(on); })->setCheckable(true);
    tool("note", tr("Add a note…"), [this](bool) { askForNote(); });
    QToolButton *more = tool("more", tr("More"), [](bool) {});
    more->setMenu(m_more);
    more->setPopupMode(QToolButton::InstantPopup);
    more->setStyleSheet("QToolButton::menu-indicator { image: none; }");
    fillMoreMenu();
    line->addStretch();
    line->addWidget(m_delta);
    if (m_feed->isLive()) {
        QToolButton *remove =
            tool("close", tr("Remove the selected traces"), [this](bool) { m_legend->removeSelected(); });
        remove->setEnabled(false);
        connect(m_legend->selectionModel(), &QItemSelectionModel::selectionChanged, remove,
                [this, remove] { remove->setEnabled(m_legend->selectionModel()->hasSelection()); });
    }
    return line;
}

void TrendPanel::fillMoreMenu()
{
    const auto item = [this](const char *name, const QString &text, const std::function<void()> &run) {
        QAction *action = m_more->addAction(text, this, run);
        action->setObjectName(name);
        return action;
    };
    item("trend-derived", tr("Add a derived value…"), [this] {
        auto *dialog = new DerivedDialog(m_feed->catalog(), this);
        connect(dialog, &DerivedDialog::chosen, m_feed, &ComparedFeed::addDerived);
        dialog->open();
    });
    QAction *range = item("trend-range", tr("Value range…"), [this] { askForRanges(m_view); });
    item("trend-picture", tr("Save the picture…"), [this] { savePicture(); });
    m_more->addSeparator();
    item("trend-compare", tr("Overlay an earlier run…"), [this] { compare(); });
    QAction *align = item("trend-align", tr("Start the earlier run at the first cursor"), [this] {
        if (m_feed->origin() && m_view->cursors())
            m_feed->setOrigin(m_view->cursors()->from);
    });
    QAction *away = item("trend-uncompare", tr("Remove the earlier run"), [this] { m_feed->takeAway(); });
    m_more->addSeparator();
    const auto enable = [=, this] {
        range->setEnabled(!m_view->analogLanes().isEmpty());
        align->setEnabled(m_feed->origin() && m_view->cursors());
        away->setEnabled(m_feed->origin().has_value());
    };
    connect(m_view, &TrendView::plotLeftChanged, this, enable); // which follows any change of lines
    connect(m_view, &TrendView::readoutChanged, this, enable);
}

void TrendPanel::compare()
{
    chooseFileToOpen(this, tr("An earlier run"), recordingFilter(), [this](const QString &path) {
        if (const Result<> laid = m_feed->layOver(path, m_feed->runStart()); !laid)
            m_problem->showResult(Tone::Bad, laid.error().message);
        else if (!m_feed->isLive())
            fit();
    });
}

void TrendPanel::setFollowedMs(qint64 ms)
{
    m_followedMs = ms;
    m_span->setCurrentIndex(m_span->findData(ms));
    m_drawnAt = 0;
}

void TrendPanel::rebuild()
{
    const QList<TrendLine> lines = m_feed->lines();
    m_legend->setLines(lines);
    m_strip->setLines(lines);
    m_strip->setVisible(!lines.isEmpty());
    m_view->setLines(lines);
    m_view->setOrigin(m_feed->origin());
}

void TrendPanel::advance()
{
    if (!m_feed->isLive())
        return show(m_fitted ? m_feed->extent() : m_view->span());
    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    // A new picture when the traces have moved by a pixel or two, and at least each second.
    const qint64 dueMs = std::clamp<qint64>(m_followedMs / std::max(m_view->width(), 1), 100, 1000);
    if (!isVisible() || m_legend->rowCount() == 0 || std::abs(now - m_drawnAt) < dueMs)
        return;
    m_drawnAt = now;
    m_pause->isChecked() ? refresh() : show({now - m_followedMs, now});
}

void TrendPanel::show(TimeSpan span)
{
    m_view->setSpan(span);
    refresh();
}

void TrendPanel::refresh()
{
    m_view->setMarks(m_feed->marks(m_view->span()), m_feed->soak());
    m_strip->setSpans(m_feed->extent(), m_view->span());
    m_legend->refresh();
}

void TrendPanel::fit()
{
    m_fitted = true;
    m_view->releaseValueRanges();
    setFollowedMs(m_feed->bounds().length());
    show(m_feed->isLive() ? m_feed->bounds() : m_feed->extent());
}

void TrendPanel::measure(bool on)
{
    if (on)
        m_pause->setChecked(true);
    const int side = on ? measuringLegendWidth : legendWidth;
    m_splitter->setSizes({m_splitter->width() - side, side});
    m_view->showCursors(on);
}

void TrendPanel::askForNote()
{
    const TimeSpan span = m_view->span();
    const bool follows = m_feed->isLive() && !m_pause->isChecked();
    const qint64 time = m_view->cursors() ? m_view->cursors()->from
                        : follows         ? m_feed->bounds().to
                                          : span.from + span.length() / 2;
    auto *dialog = new QDialog(this);
    QLineEdit *text = lineEdit(tr("Note"));
    text->setObjectName("note-text");
    text->setMaxLength(500);
    frameDialog(
        dialog, tr("Add a note"),
        column({new Label(
                    tr("At %1. To choose the moment, put the first cursor there.").arg(localTimeText(time))),
                text}),
        tr("Add"));
    connect(dialog, &QDialog::accepted, this, [this, time, text] {
        if (!text->text().trimmed().isEmpty())
            m_feed->addNote(time, text->text().trimmed());
    });
    dialog->open();
}

void TrendPanel::savePicture()
{
    QByteArray png;
    QBuffer buffer(&png);
    grab().save(&buffer, "PNG");
    chooseFileToSave(this, tr("Save the picture"), tr("Pictures (*.png)"), "trend.png",
                     [this, png](const QString &path) {
                         if (const Result<> saved = writeFile(path, png); !saved)
                             m_problem->showResult(Tone::Bad, saved.error().message);
                     });
}

} // namespace dam::ui
