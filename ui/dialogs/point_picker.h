#pragma once

#include "ui/state/workspace_model.h"
#include "ui/widgets/table.h"

#include <QDialog>

namespace dam::ui {

// A searchable list of every module's points, from which to add to the trend.
class PointPicker : public QDialog
{
    Q_OBJECT

public:
    PointPicker(WorkspaceModel &workspace, QWidget *parent);

    void accept() override;

private:
    void filter(const QString &text);

    WorkspaceModel &m_workspace;
    QList<std::pair<Module *, const PointSpec *>> m_listed;
    Table *m_table;
};

} // namespace dam::ui
