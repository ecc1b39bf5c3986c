#pragma once

#include "ui/panels/handover/check_card.h"
#include "ui/state/module_scope.h"
#include "ui/widgets/label.h"
#include "ui/widgets/table.h"

namespace dam::ui {

// Every point of the workspace with its result, under the card of the one in hand. While the panel is hidden
// nothing is watched, and no output is held.
class LoopCheckPanel : public QWidget
{
    Q_OBJECT
public:
    explicit LoopCheckPanel(ModuleScope *scope);

    // To its first point that is not checked yet.
    void goTo(const Module *module);

private:
    struct Entry {
        QPointer<Module> module;
        const PointSpec *point = nullptr; // null for a module whose model is not known

        bool operator==(const Entry &) const = default;
    };

    void relist();
    Cell cell(int row, int column) const;
    bool isOpen(const Entry &entry) const;
    void showCard();
    void advance(bool startsNext);
    void skip(const QList<Entry> &entries);
    void skipUntagged();
    void startAnew();
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

    ModuleScope *m_scope;
    QList<Entry> m_entries;
    std::set<InputRef> m_ignored;
    Table *m_table;
    QWidget *m_cardPlace = new QWidget;
    QPointer<CheckCard> m_card;
    Label *m_tally;
    Banner *m_outcome;
};

} // namespace dam::ui
