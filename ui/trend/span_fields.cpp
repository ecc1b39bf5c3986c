#include "ui/trend/span_fields.h"

#include "ui/widgets/inputs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"

#include <QDateTimeEdit>

namespace dam::ui {
namespace {

QDateTimeEdit *timeEdit(const QString &name)
{
    auto *edit = new WheelProof<QDateTimeEdit>;
    edit->setAccessibleName(name);
    edit->setDisplayFormat("yyyy-MM-dd HH:mm:ss");
    return edit;
}

} // namespace

SpanFields::SpanFields(TimeSpan whole, const TrendView &view)
    : m_spans{whole, view.span().common(whole)},
      m_choice(comboBox(tr("Span"), {tr("Whole recording"), tr("Visible part")})),
      m_from(timeEdit(tr("From"))), m_to(timeEdit(tr("To")))
{
    if (const std::optional<TimeSpan> between = view.cursors()) {
        m_spans << between->common(whole);
        m_choice->addItem(tr("Between the cursors"));
        m_choice->setCurrentIndex(m_choice->count() - 1);
    }
    m_spans << whole;
    m_choice->addItem(tr("Custom"));
    m_choice->setObjectName("span");
    m_from->setObjectName("span-from");
    m_to->setObjectName("span-to");
    setLayout(row({m_choice, m_from, new Label("–"), m_to, Stretch()}));
    layout()->setContentsMargins({});
    connect(m_choice, &QComboBox::currentIndexChanged, this, &SpanFields::showChosen);
    // The end that is not touched keeps its milliseconds, and its place in an hour that comes twice.
    for (QDateTimeEdit *edit : {m_from, m_to}) {
        connect(edit, &QDateTimeEdit::dateTimeChanged, this, [this, edit](const QDateTime &time) {
            TimeSpan typed = m_spans[m_choice->currentIndex()];
            (edit == m_from ? typed.from : typed.to) = time.toSecsSinceEpoch() * 1000;
            m_spans.last() = typed;
            const QSignalBlocker quiet(m_choice);
            m_choice->setCurrentIndex(m_choice->count() - 1);
            emit changed();
        });
    }
    showChosen();
}

void SpanFields::showChosen()
{
    const TimeSpan chosen = m_spans[m_choice->currentIndex()];
    for (const auto &[edit, time] : {std::pair{m_from, chosen.from}, {m_to, chosen.to}}) {
        const QSignalBlocker quiet(edit);
        edit->setDateTime(QDateTime::fromSecsSinceEpoch(time / 1000));
    }
    emit changed();
}

Result<std::optional<TimeSpan>> SpanFields::span() const
{
    const TimeSpan chosen = m_spans[m_choice->currentIndex()];
    if (m_choice->currentIndex() == 0)
        return std::nullopt;
    if (chosen.common(m_spans[0]).length() < 0)
        return fail(Cause::BadInput, tr("The recording has no data in that span."));
    return chosen;
}

} // namespace dam::ui
