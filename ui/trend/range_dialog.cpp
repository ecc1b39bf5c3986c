#include "ui/trend/range_dialog.h"

#include "ui/dialogs/dialog_frame.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"

#include <QFormLayout>

namespace dam::ui {
namespace {

struct RangeFields {
    QString lane;
    QLineEdit *low;
    QLineEdit *high;

    std::optional<Limits> range() const
    {
        const Limits typed{typedNumber(low->text()), typedNumber(high->text())};
        const auto isSound = [](const QLineEdit *line, std::optional<double> number) {
            return number ? std::abs(*number) < 1e15 : line->text().trimmed().isEmpty();
        };
        const bool isWide = !typed.low || !typed.high ||
                            *typed.high - *typed.low > std::max(1e-6, std::abs(*typed.low) * 1e-12);
        return isSound(low, typed.low) && isSound(high, typed.high) && isWide ? std::optional(typed)
                                                                              : std::nullopt;
    }
};

} // namespace

void askForRanges(TrendView *view)
{
    auto *form = new QFormLayout;
    QList<RangeFields> all;
    for (const QString &lane : view->analogLanes()) {
        const Limits typed = view->typedRange(lane);
        const auto field = [](const QString &name, std::optional<double> value) {
            return lineEdit(name, value ? numberText(*value) : QString(), QObject::tr("automatic"));
        };
        all.append({lane, field(QObject::tr("Lowest value"), typed.low),
                    field(QObject::tr("Highest value"), typed.high)});
        form->addRow(new Label(lane), row({all.last().low, new Label("–"), all.last().high}));
    }
    Label *hint = (new Label)->inLines(1);
    auto *dialog = new QDialog(view);
    QPushButton *accept =
        frameDialog(dialog, QObject::tr("Value range"), column({form, hint}), QObject::tr("Apply"));
    const auto check = [=] {
        const bool sound =
            std::ranges::all_of(all, [](const RangeFields &each) { return each.range().has_value(); });
        accept->setEnabled(sound);
        hint->set(sound ? QObject::tr("An empty field is scaled automatically.")
                        : QObject::tr("Give numbers, the lower one first."),
                  sound ? Tone::Muted : Tone::Warning);
    };
    for (QLineEdit *line : dialog->findChildren<QLineEdit *>())
        QObject::connect(line, &QLineEdit::textChanged, dialog, check);
    check();
    QObject::connect(dialog, &QDialog::accepted, view, [=] {
        for (const RangeFields &each : all)
            view->setTypedRange(each.lane, *each.range());
    });
    dialog->open();
}

} // namespace dam::ui
