#include "ui/controls/field.h"

#include "core/model/point_text.h"
#include "ui/controls/point_widgets.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/refresh.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QRegularExpression>

#include <cmath>

namespace dam::ui {
namespace {

struct Editor {
    QWidget *widget;
    std::function<void(const Value &)> show;
};

Editor checkEditor(Draft *draft, const PointSpec &point)
{
    auto *box = new QCheckBox;
    reserveWidth(box, {displayText(point, true, {}), displayText(point, false, {})});
    QObject::connect(box, &QCheckBox::clicked, draft,
                     [draft, &point](bool on) { draft->edit(point, valueText(point, on)); });
    return {box, [box, &point](const Value &value) {
                box->setChecked(value == Value(true));
                box->setText(value == Value() ? "?" : displayText(point, value, {}));
            }};
}

Editor choiceEditor(Draft *draft, const PointSpec &point)
{
    auto *list = new ComboBox;
    list->setPlaceholderText("?");
    for (const Choice &choice : point.choices)
        list->addItem(choice.label, choice.name);
    QObject::connect(list, &QComboBox::activated, draft, [draft, list, &point](int index) {
        draft->edit(point, list->itemData(index).toString());
    });
    return {list, [list, &point](const Value &value) {
                list->setCurrentIndex(list->findData(valueText(point, value)));
            }};
}

Editor numberEditor(Draft *draft, const PointSpec &point)
{
    const bool whole = point.encoding == Encoding::UInt16 || point.encoding == Encoding::UInt32;
    auto *line = new QLineEdit;
    line->setAlignment(Qt::AlignRight);
    line->setFixedWidth(
        line->fontMetrics().horizontalAdvance(valueText(point, std::max(point.max, 65535.0))) + 28);
    QObject::connect(line, &QLineEdit::textEdited, draft, [draft, whole, &point](const QString &text) {
        const std::optional<double> number = typedNumber(text, whole);
        draft->edit(point, number ? QString::number(*number, 'g', 15) : text);
    });
    return {line, [draft, line, whole, &point](const Value &value) {
                // What the user is typing stays as typed.
                if (!draft->isEdited(point) || draft->hasValidEdit(point)) {
                    const std::optional<double> number = toNumber(value);
                    if (typedNumber(line->text(), whole) != number || (!number && !line->text().isEmpty()))
                        line->setText(number ? numberText(*number) : QString());
                }
            }};
}

// What was typed, in counts. A bare number is in the user's unit.
std::optional<double> typedCounts(const QString &text, const CountScale &scale)
{
    const auto whole = [](const QString &digits) {
        const std::optional<double> number = typedNumber(digits, true);
        return number && *number == std::round(*number) ? number : std::nullopt;
    };
    for (const QString &word : {QString("counts"), QObject::tr("counts")}) {
        if (const std::optional<QString> counts = withoutUnit(text, word))
            return whole(*counts);
    }
    const QString number = withoutUnit(text, scale.unit).value_or(text);
    if (!scale.isSet())
        return whole(number);
    // A whole number may have its digits grouped, where that cannot be taken for a fraction.
    const std::optional<double> amount =
        typedNumber(number) ? typedNumber(number) : typedNumber(number, true);
    return amount ? scale.countsOf(*amount) : std::nullopt;
}

Editor countsEditor(Draft *draft, const PointSpec &point)
{
    const auto scaleNow = [draft, &point] {
        return draft->module()->config().scaleOf(point, draft->merged());
    };
    auto *line = new QLineEdit;
    line->setAlignment(Qt::AlignRight);
    line->setFixedWidth(line->fontMetrics().horizontalAdvance("00000000000.00") + 16);
    QObject::connect(line, &QLineEdit::textEdited, draft, [=, &point](const QString &text) {
        const std::optional<double> counts = typedCounts(text, scaleNow());
        draft->edit(point, counts ? QString::number(*counts, 'f', 0) : text.isEmpty() ? text : "?");
    });
    // The unit stands beside the field.
    QObject::connect(line, &QLineEdit::editingFinished, line, [=] {
        if (const std::optional<QString> bare = withoutUnit(line->text(), scaleNow().unit))
            line->setText(*bare);
    });
    return {line, [=, &point](const Value &value) {
                const CountScale scale = scaleNow();
                const std::optional<double> counts = toNumber(value);
                if ((draft->isEdited(point) && !draft->hasValidEdit(point)) ||
                    (typedCounts(line->text(), scale) == counts && (counts || line->text().isEmpty())))
                    return;
                const double digits = std::pow(10.0, scale.decimals());
                line->setText(counts ? numberText(std::round(*counts * scale.perCount * digits) / digits)
                                     : QString());
            }};
}

// "L = 2,000 counts"
Label *countsBeside(Draft *draft, const PointSpec &point)
{
    auto *text = new Label({}, Tone::Muted);
    text->setObjectName("counts:" + point.name);
    bindRefresh(draft, text, [=, &point] {
        const ModuleConfig &config = draft->module()->config();
        QStringList widest{QObject::tr("counts")};
        for (const ChannelConfig &channel : config.channels) {
            if (channel.scale.isSet())
                widest << channel.scale.unit + " = " + CountScale::countsText(point.max);
        }
        const CountScale scale = config.scaleOf(point, draft->merged());
        const std::optional<double> counts =
            draft->problem(point).isEmpty() ? toNumber(draft->value(point)) : std::nullopt;
        text->reserving(widest)->setText(!scale.isSet() ? widest[0]
                                         : counts       ? scale.unit + " = " + CountScale::countsText(*counts)
                                                        : scale.unit);
    });
    return text;
}

} // namespace

bool stillHolds(const Module *module, const WriteResult &result)
{
    return module->status().state == State::Online &&
           (result.after.time == 0 || module->values()[*result.point].value == result.after.value);
}

Label *editMark(Draft *draft, const PointSpec &point)
{
    auto *mark = new Label;
    mark->setObjectName("mark:" + point.name);
    mark->setFixedSize(mark->fontMetrics().height(), mark->fontMetrics().height());
    bindRefresh(draft, mark, [mark, draft, &point] {
        const WriteResult *result = draft->result(point);
        if (result && result->succeeded() && !stillHolds(draft->module(), *result))
            result = nullptr;
        if (result)
            mark->set(result->succeeded() ? "✓" : "✗", result->succeeded() ? Tone::Good : Tone::Bad);
        else if (!draft->problem(point).isEmpty())
            mark->set("!", Tone::Bad);
        else
            mark->set(draft->isEdited(point) && draft->ignoredBecause(point).isEmpty() ? "●" : "",
                      Tone::Accent);
        const Sample &held = draft->module()->values()[point];
        setTip(mark, result ? outcomeText(result->outcome)
                            : QObject::tr("Not applied yet. The module has %1.")
                                  .arg(held.hasValue() ? draft->module()->config().settingText(
                                                             point, held.value, draft->module()->values())
                                                       : "?"));
    });
    return mark;
}

QWidget *field(Draft *draft, const PointSpec &point)
{
    const Editor editor = point.encoding == Encoding::Bool     ? checkEditor(draft, point)
                          : point.encoding == Encoding::Choice ? choiceEditor(draft, point)
                          : point.countOf                      ? countsEditor(draft, point)
                                                               : numberEditor(draft, point);
    describe(editor.widget, "field", point);
    QHBoxLayout *layout = row({editor.widget});
    layout->setSpacing(4);
    if (!point.unit.isEmpty())
        layout->addWidget(new Label(point.unit, Tone::Muted));
    if (point.countOf)
        layout->addWidget(countsBeside(draft, point));
    layout->addWidget(editMark(draft, point));
    layout->addStretch();
    auto *whole = new QWidget;
    whole->setLayout(layout);
    bindRefresh(draft, whole, [editor, draft, &point] {
        const Sample &held = draft->module()->values()[point];
        const QString ignored = draft->ignoredBecause(point);
        editor.show(draft->value(point));
        // An outage does not take the keyboard away from an edit in progress.
        editor.widget->setEnabled(point.isWritable() && (held.raw || draft->isPreparing()) &&
                                  ignored.isEmpty() && !draft->isApplying() &&
                                  (draft->takesEdits() || draft->isEdited(point)));
        setTip(editor.widget, (ignored + held.problem + '\n' + pointTip(point)).trimmed());
    });
    return whole;
}

bool hasFields(const QWidget *page)
{
    return !page->findChildren<Label *>(QRegularExpression("^mark:")).isEmpty();
}

Label *fieldNote(Draft *draft, const Points &points)
{
    Label *note = (new Label)->inLines(1);
    note->setObjectName("note:" + points.front()->name);
    bindRefresh(draft, note, [note, draft, points] {
        QString aside;
        for (const PointSpec *point : points) {
            const WriteResult *result = draft->result(*point);
            if (const QString problem = draft->problem(*point); !problem.isEmpty())
                return note->set(problem, Tone::Bad);
            if (result && !result->succeeded())
                return note->set(QString("%1. %2").arg(outcomeText(result->outcome),
                                                       result->error ? result->error->message : ""),
                                 Tone::Bad);
            if (aside.isEmpty())
                aside = draft->ignoredBecause(*point) + draft->module()->values()[*point].problem;
        }
        note->set(aside, Tone::Muted);
    });
    return note;
}

QGridLayout *fieldGrid()
{
    auto *grid = new QGridLayout;
    grid->setHorizontalSpacing(12);
    grid->setVerticalSpacing(4);
    return grid;
}

Label *addFieldRow(QGridLayout *grid, Draft *draft, const QString &caption, const Points &points)
{
    const int line = grid->count() == 0 ? 0 : grid->rowCount();
    auto *label = new Label(caption);
    grid->addWidget(label, line, 0);
    int place = 1;
    for (const PointSpec *point : points)
        grid->addWidget(field(draft, *point), line, place++);
    grid->addWidget(fieldNote(draft, points), line, place);
    grid->setColumnStretch(place, 1);
    return label;
}

} // namespace dam::ui
