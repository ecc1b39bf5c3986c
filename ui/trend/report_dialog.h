#pragma once

#include "core/report/report_pdf.h"
#include "ui/trend/recording_feed.h"
#include "ui/trend/rule_form.h"
#include "ui/trend/span_fields.h"

#include <QDialog>

namespace dam::ui {

// What a report on the traces on show is to say, and to judge by.
class ReportDialog : public QDialog
{
    Q_OBJECT

public:
    // `last` fills the fields.
    ReportDialog(const RecordingFeed &feed, const TrendView &view, const ReportOptions &last,
                 QWidget *parent);

    Result<ReportOptions> options() const;

private:
    enum Rules { Recorded, TypedLimits, TypedSoak };

    void check();

    QList<PointChoice> m_points;
    QList<PointChoice> m_ruled; // which the trend may have had no room for
    QString m_recordedRules;    // a sentence
    QLineEdit *m_title;
    QLineEdit *m_customer;
    QLineEdit *m_batch;
    QLineEdit *m_operator;
    QLineEdit *m_probes;
    QComboBox *m_unit;
    SpanFields *m_span;
    QComboBox *m_rules;
    RuleForm *m_form;
    Label *m_hint;
    QPushButton *m_save;
};

} // namespace dam::ui
