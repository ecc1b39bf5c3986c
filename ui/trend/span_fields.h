#pragma once

#include "core/base/error.h"
#include "ui/trend/trend_view.h"

class QComboBox;
class QDateTimeEdit;

namespace dam::ui {

// A span of a recording: all of it, what is on show, between the cursors, or as typed.
class SpanFields : public QWidget
{
    Q_OBJECT

public:
    SpanFields(TimeSpan whole, const TrendView &view);

    // Nothing for all of it, however far it has grown by then.
    Result<std::optional<TimeSpan>> span() const;

signals:
    void changed();

private:
    void showChosen();

    QList<TimeSpan> m_spans; // one for each choice; the last is the typed one
    QComboBox *m_choice;
    QDateTimeEdit *m_from;
    QDateTimeEdit *m_to;
};

} // namespace dam::ui
