#pragma once

#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>
#include <QWheelEvent>

#include <optional>

namespace dam::ui {

// Scrolling a page must not change the setting that passes under the pointer.
template <typename Widget>
class WheelProof : public Widget
{
public:
    WheelProof() { this->setFocusPolicy(Qt::StrongFocus); }

private:
    void wheelEvent(QWheelEvent *event) override
    {
        this->hasFocus() ? Widget::wheelEvent(event) : event->ignore();
    }
};
using ComboBox = WheelProof<QComboBox>;

// Each takes its accessible name first.
QLineEdit *lineEdit(const QString &name, const QString &text = {}, const QString &placeholder = {});
QSpinBox *spinBox(const QString &name, int min, int max, int value, const QString &suffix = {});
QComboBox *comboBox(const QString &name, const QStringList &items = {});
// Of an editable list: the data of the item picked, or else the text typed.
QString pickedOrTyped(const QComboBox *box);

// In the user's own way of writing numbers, or with a decimal point.
// Only a whole number may have its digits grouped, or a German 0.125 would be 125.
std::optional<double> typedNumber(const QString &text, bool whole = false);
// Whether it is Ctrl+V while the clipboard holds several cells of a spreadsheet.
bool isPasteOfCells(const QEvent *event);

// The shortest text that typedNumber() reads back.
QString numberText(double number);

} // namespace dam::ui
