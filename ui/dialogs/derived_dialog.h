#pragma once

#include "core/recording/formula.h"

#include <QDialog>

class QComboBox;

namespace dam::ui {

class CheckList;
class Label;
class WorkspaceModel;

struct PointCatalog {
    QList<std::pair<int, QString>> modules; // ids and names
    std::function<QList<RecordedPoint>(int)> pointsOf;
    int likeliest = 0; // a module's id
};

PointCatalog catalogOf(const WorkspaceModel &workspace);

// Makes the name of a derived value from one module's points.
class DerivedDialog : public QDialog
{
    Q_OBJECT

public:
    DerivedDialog(PointCatalog catalog, QWidget *parent);

signals:
    void chosen(int module, const QString &name);

private:
    void listPoints();
    Formula formula() const;
    void check();

    PointCatalog m_catalog;
    QList<RecordedPoint> m_points;
    QComboBox *m_module;
    QComboBox *m_kind;
    CheckList *m_list;
    Label *m_outcome;
    QPushButton *m_add;
};

} // namespace dam::ui
