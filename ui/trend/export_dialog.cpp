#include "ui/trend/export_dialog.h"

#include "core/base/text.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/trend/span_fields.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"

#include <QCheckBox>
#include <QFormLayout>

namespace dam::ui {

QList<PointChoice> pointsOnShow(const QList<TrendLine> &lines)
{
    QList<PointChoice> points;
    for (const TrendLine &line : lines) {
        if (!line.hidden)
            points.append({line.point, line.module, line.moduleId});
    }
    return points;
}

void askForExport(const QList<TrendLine> &lines, TimeSpan whole, const TrendView &view, QWidget *parent,
                  const std::function<void(const ExportOptions &)> &chosen)
{
    const QList<PointChoice> shown = pointsOnShow(lines);
    auto *span = new SpanFields(whole, view);
    QComboBox *points =
        comboBox(QObject::tr("Columns"),
                 {QObject::tr("All points"), QObject::tr("The visible traces (%1)").arg(shown.size())});
    points->setCurrentIndex(shown.isEmpty() ? 0 : 1);
    points->setEnabled(!shown.isEmpty());
    QComboBox *rows = comboBox(QObject::tr("Rows"), {QObject::tr("Every poll")});
    for (const int seconds : {1, 10, 60, 600})
        rows->addItem(QObject::tr("Means over %1").arg(durationText(seconds)), seconds * 1000);
    rows->addItem(QObject::tr("Means over an hour"), 3'600'000);
    rows->addItem(QObject::tr("Means over a day"), 86'400'000);
    QComboBox *form = comboBox(QObject::tr("CSV format"), {QObject::tr("Commas, 21.5 (English, Chinese)"),
                                                           QObject::tr("Semicolons, 21,5 (German)")});
    form->setCurrentIndex(QLocale().decimalPoint() == ",");
    QComboBox *zone = comboBox(QObject::tr("Time zone"), {"UTC", QObject::tr("This computer's time")});
    auto *plainTime = new QCheckBox(QObject::tr("Spreadsheet time format instead of ISO 8601"));
    plainTime->setChecked(true);
    auto *notes = new QCheckBox(QObject::tr("Include the notes"));
    auto *fields = new QFormLayout;
    fields->addRow(SpanFields::tr("Span"), span);
    for (QComboBox *box : {points, rows, form, zone})
        fields->addRow(box->accessibleName(), box);
    fields->addRow({}, plainTime);
    fields->addRow({}, notes);
    Label *hint = (new Label)->inLines(1);
    auto *dialog = new QDialog(parent);
    QPushButton *go =
        frameDialog(dialog, QObject::tr("Export CSV"), column({fields, hint}), QObject::tr("Export…"));
    const auto check = [=] {
        go->setEnabled(span->span().has_value());
        hint->set(span->span() ? QObject::tr("Temperatures are exported in °C.")
                               : span->span().error().message,
                  span->span() ? Tone::Muted : Tone::Warning);
    };
    QObject::connect(span, &SpanFields::changed, dialog, check);
    check();
    QObject::connect(dialog, &QDialog::accepted, parent, [=] {
        chosen({*span->span(), rows->currentData().toInt(), form->currentIndex() == 1, plainTime->isChecked(),
                zone->currentIndex() == 1, notes->isChecked(),
                points->currentIndex() == 1 ? shown : QList<PointChoice>()});
    });
    dialog->open();
}

} // namespace dam::ui
