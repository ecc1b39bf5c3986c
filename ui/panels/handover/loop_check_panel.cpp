#include "ui/panels/handover/loop_check_panel.h"

#include "core/handover/loop_check_sheet.h"
#include "ui/controls/handover_fields.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/question.h"

#include <QApplication>
#include <QHideEvent>

namespace dam::ui {

LoopCheckPanel::LoopCheckPanel(ModuleScope *scope)
    : m_scope(scope), m_table(new Table(tr("Loop check"),
                                        {{tr("Module"), 16},
                                         {tr("Point"), 9},
                                         {tr("Tag"), 22},
                                         {tr("Result"), 13},
                                         {tr("Finding and remark"), 0},
                                         {tr("Time"), 15}},
                                        std::bind_front(&LoopCheckPanel::cell, this))),
      m_tally((new Label)->inLines(1)), m_outcome(new Banner(Banner::Closable))
{
    m_table->setObjectName("loop-check");
    m_table->setEmptyText(tr("No point matches."));
    m_tally->setObjectName("check-tally");
    m_outcome->setObjectName("check-outcome");
    m_cardPlace->setLayout(column({}));
    m_cardPlace->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    QPushButton *save = button(tr("Save the sheet…"), [this] {
        delete m_card; // a test that is running would change the results behind the sheet
        showCard();
        saveAsPdfAndCsv(m_outcome, tr("Save the loop check"), m_scope->fileName(tr("loop check"), "pdf"),
                        [this](const QString &path) {
                            return saveLoopCheckSheet(m_scope->configs(), m_scope->head(), path);
                        });
    });
    setLayout(column({m_cardPlace, m_table,
                      row({m_tally, button(tr("Skip those without a tag…"), [this] { skipUntagged(); }),
                           button(tr("Start again…"), [this] { startAnew(); })}),
                      row({handoverField(scope->workspace(), &Handover::project),
                           handoverField(scope->workspace(), &Handover::person), save}),
                      m_outcome}));
    layout()->setContentsMargins(0, 6, 0, 2);

    connect(scope, &ModuleScope::changed, this, [this] { isVisible() ? relist() : void(); });
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &LoopCheckPanel::showCard);
    // A card must not outlast its module, or the reading of its model.
    const auto dropIf = [this](const Module *module, bool isGone) {
        if (m_card && m_card->module() == module &&
            (isGone || !module->model() || module->model()->find(m_card->point().name) != &m_card->point()))
            delete m_card;
    };
    connect(&scope->workspace(), &WorkspaceModel::aboutToRemove, this,
            [=](const Module *module) { dropIf(module, true); });
    connect(&scope->workspace(), &WorkspaceModel::moduleChanged, this,
            [=](const Module *module) { dropIf(module, false); });
}

void LoopCheckPanel::showEvent(QShowEvent *)
{
    relist();
}

void LoopCheckPanel::hideEvent(QHideEvent *event)
{
    if (!event->spontaneous()) // a window that is only minimised goes on
        delete m_card;
}

bool LoopCheckPanel::isOpen(const Entry &entry) const
{
    return entry.module && entry.point &&
           standingResult(entry.module->config(), *entry.point).verdict == CheckResult::Open;
}

void LoopCheckPanel::relist()
{
    CheckTally tally;
    QList<Entry> entries;
    for (Module *module : m_scope->modules()) {
        tally.add(module->config());
        for (const PointSpec *point : module->model() ? checkedPoints(*module->model()) : Points{nullptr}) {
            if (!m_scope->isSearching() ||
                m_scope->matches(
                    *module, point ? module->config().title(*point) + ' ' +
                                         checkVerdictText(standingResult(module->config(), *point).verdict)
                                   : QString()))
                entries.append({module, point});
        }
    }
    m_tally->set(tally.text(), tally.verdict() == CheckResult::Open ? Tone::Plain : toneOf(tally.verdict()));
    if (entries != m_entries) {
        const Entry current = m_entries.value(m_table->currentIndex().row());
        const QSignalBlocker quiet(m_table->selectionModel());
        m_entries = entries;
        m_table->setRowCount(int(entries.size()));
        const auto open = std::ranges::find_if(entries, [this](const Entry &each) { return isOpen(each); });
        m_table->selectRow(int(entries.contains(current) ? entries.indexOf(current)
                               : open == entries.end()   ? 0
                                                         : open - entries.begin()));
    }
    m_table->viewport()->update();
    showCard();
}

Cell LoopCheckPanel::cell(int row, int column) const
{
    const auto &[module, point] = m_entries[row];
    if (!module || column == 0)
        return {module ? module->name() : QString()};
    if (!point)
        return {column == 4 ? tr("Its model is not known, so it has no points here.") : QString(),
                Tone::Warning};
    const CheckResult result = standingResult(module->config(), *point);
    switch (column) {
    case 1:
        return {point->stem(), Tone::Muted};
    case 2:
        return {module->config().tagOf(*point)};
    case 3:
        return {checkVerdictText(result.verdict),
                toneOf(result.verdict),
                {},
                result.verdict == CheckResult::Pass   ? icon("done", Tone::Good)
                : result.verdict == CheckResult::Fail ? icon("warning", Tone::Bad)
                                                      : QIcon()};
    case 4:
        return {(result.remark + (result.remark.isEmpty() || result.finding.isEmpty() ? "" : " · ") +
                 result.finding)};
    default:
        return {result.time == 0 ? QString()
                                 : QDateTime::fromMSecsSinceEpoch(result.time).toString("MM-dd HH:mm:ss"),
                Tone::Muted};
    }
}

void LoopCheckPanel::showCard()
{
    const Entry entry = m_entries.value(m_table->currentIndex().row());
    if (m_card && entry == Entry{m_card->module(), &m_card->point()})
        return;
    const bool hadFocus = m_card && m_card->isAncestorOf(QApplication::focusWidget());
    if (hadFocus)
        m_table->setFocus();
    delete m_card;
    if (!isVisible() || !entry.module || !entry.point || !entry.module->model() ||
        entry.module->model()->find(entry.point->name) != entry.point)
        return;
    m_card = new CheckCard(entry.module, *entry.point, &m_ignored);
    m_cardPlace->layout()->addWidget(m_card);
    m_card->show();
    m_cardPlace->setMinimumHeight(m_card->sizeHint().height());
    // Queued, as both end the card that signals.
    connect(m_card, &CheckCard::finished, this, &LoopCheckPanel::advance, Qt::QueuedConnection);
    connect(
        m_card, &CheckCard::skipWanted, this,
        [this] {
            QList<Entry> selected;
            for (const int row : m_table->selectedRows())
                selected << m_entries[row];
            if (selected.size() > 1)
                skip(selected);
            else if (m_card)
                m_card->judge(CheckResult::Skipped);
        },
        Qt::QueuedConnection);
}

void LoopCheckPanel::advance(bool startsNext)
{
    const qsizetype current = m_table->currentIndex().row();
    for (qsizetype step = 1; step <= m_entries.size(); ++step) {
        if (const qsizetype row = (current + step) % m_entries.size(); isOpen(m_entries[row])) {
            m_table->setCurrentIndex(m_table->model()->index(int(row), 0));
            m_table->selectRow(int(row));
            m_table->scrollTo(m_table->currentIndex(), Table::PositionAtCenter);
            return m_card && startsNext ? m_card->step()->arrive() : void();
        }
    }
    delete m_card;
    showCard();
    m_outcome->showResult(Tone::Accent,
                          m_scope->isSearching()
                              ? tr("Every point that matches the search has a result.")
                              : tr("Every point in the list has a result. Save the sheet to sign it."));
}

void LoopCheckPanel::goTo(const Module *module)
{
    relist();
    const auto isIts = [module](const Entry &each) { return each.module == module; };
    auto entry =
        std::ranges::find_if(m_entries, [&](const Entry &each) { return isIts(each) && isOpen(each); });
    if (entry == m_entries.end())
        entry = std::ranges::find_if(m_entries, isIts);
    m_table->selectRow(int(entry - m_entries.begin()));
    m_table->scrollTo(m_table->currentIndex(), Table::PositionAtTop);
}

// Of several, those that have a result keep it.
void LoopCheckPanel::skip(const QList<Entry> &entries)
{
    if (std::ranges::none_of(entries, [this](const Entry &each) { return isOpen(each); }))
        return m_outcome->showResult(Tone::Accent, tr("Nothing was skipped, as these points have results."));
    for (const Entry &entry : entries) {
        if (isOpen(entry))
            entry.module->keep([&](ModuleConfig &config) {
                recordVerdict(&config, *entry.point, CheckResult::Skipped, {}, entry.module->isSimulated());
            });
    }
    if (!isOpen(m_entries.value(m_table->currentIndex().row())))
        advance(false);
}

void LoopCheckPanel::skipUntagged()
{
    QList<Entry> spares = m_entries;
    spares.removeIf([this](const Entry &each) {
        return !isOpen(each) || each.point->family == Family::Watchdog ||
               !each.module->config().tagOf(*each.point).isEmpty();
    });
    ask(this, tr("Skip"),
        tr("Channels in the list that have no tag and no result: %1. Skip them as spares?")
            .arg(spares.size()),
        {{tr("Skip"), [this, spares] { skip(spares); }}});
}

void LoopCheckPanel::startAnew()
{
    ask(this, tr("Start again"),
        tr("Remove all results and remarks of these modules (%1)? Save the sheet first if you need it.")
            .arg(m_scope->modules().size()),
        {{tr("Remove"), [this] {
              delete m_card;
              m_ignored.clear();
              for (Module *module : m_scope->modules())
                  module->keep([](ModuleConfig &config) { config.checks.clear(); });
              m_table->selectRow(0);
              relist();
          }}});
}

} // namespace dam::ui
