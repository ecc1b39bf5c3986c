#pragma once

#include "core/handover/io_list.h"
#include "ui/controls/banner.h"
#include "ui/state/module_scope.h"
#include "ui/widgets/table.h"

class QCheckBox;

namespace dam::ui {

// Every channel of the workspace with its tag, which can be typed or pasted here, and its address for a PLC.
class IoListPanel : public QWidget
{
    Q_OBJECT
public:
    explicit IoListPanel(ModuleScope *scope);

private:
    using Entry = std::pair<QPointer<Module>, const PointSpec *>; // no point while the model is not known

    void relist();
    const IoModule &listOf(const Module *module) const;
    Cell cell(int row, int column) const;
    void paste();
    void save();
    void showEvent(QShowEvent *) override { relist(); }

    ModuleScope *m_scope;
    QList<Entry> m_entries;
    mutable std::map<int, IoModule> m_lists; // by module, made when a row is first drawn
    QElapsedTimer m_sinceRead;
    Table *m_table;
    QCheckBox *m_everyPoint;
    Banner *m_outcome;
};

} // namespace dam::ui
