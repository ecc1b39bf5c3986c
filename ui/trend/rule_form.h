#pragma once

#include "core/recording/soak.h"

#include <QWidget>

class QFormLayout;
class QLineEdit;

namespace dam::ui {

class CheckList;
class Label;

// One band for some of a trend's lines, as plain limits or as a soak. Numbers are typed in the lines' unit.
class RuleForm : public QWidget
{
    Q_OBJECT

public:
    // Without a rule to start from, the first module's lines in the first lane are ticked.
    RuleForm(QList<TrendLine> lines, const Soak &start);

    // Else it has no length and no ceiling.
    void setIsSoak(bool isSoak);
    // Its bands name modules by id.
    Result<Soak> rule() const;

signals:
    void changed();

private:
    QList<TrendLine> ticked() const;
    void showUnit();

    QList<TrendLine> m_lines;
    bool m_isSoak = true;
    QFormLayout *m_form;
    CheckList *m_probes;
    QLineEdit *m_low;
    QLineEdit *m_high;
    QLineEdit *m_minutes;
    QLineEdit *m_gap;
    QLineEdit *m_ceiling;
    QList<Label *> m_units;
};

} // namespace dam::ui
