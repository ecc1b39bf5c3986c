#include "ui/widgets/inputs.h"

#include <cmath>

#include <QClipboard>
#include <QGuiApplication>
#include <QRegularExpression>

namespace dam::ui {

QLineEdit *lineEdit(const QString &name, const QString &text, const QString &placeholder)
{
    auto *line = new QLineEdit(text);
    line->setAccessibleName(name);
    line->setPlaceholderText(placeholder);
    return line;
}

QSpinBox *spinBox(const QString &name, int min, int max, int value, const QString &suffix)
{
    auto *spin = new WheelProof<QSpinBox>;
    spin->setAccessibleName(name);
    spin->setRange(min, max);
    spin->setValue(value);
    spin->setSuffix(suffix);
    return spin;
}

QComboBox *comboBox(const QString &name, const QStringList &items)
{
    auto *list = new ComboBox;
    list->setAccessibleName(name);
    list->addItems(items);
    return list;
}

QString pickedOrTyped(const QComboBox *box)
{
    const int listed = box->findText(box->currentText());
    return listed >= 0 && box->itemData(listed).isValid() ? box->itemData(listed).toString()
                                                          : box->currentText().trimmed();
}

std::optional<double> typedNumber(const QString &text, bool whole)
{
    for (QLocale locale : {QLocale(), QLocale::c()}) {
        locale.setNumberOptions(whole ? QLocale::DefaultNumberOptions : QLocale::RejectGroupSeparator);
        bool ok = false;
        const double number = locale.toDouble(text.trimmed(), &ok);
        if (ok && std::isfinite(number))
            return number;
    }
    return std::nullopt;
}

bool isPasteOfCells(const QEvent *event)
{
    return event->type() == QEvent::KeyPress &&
           static_cast<const QKeyEvent *>(event)->matches(QKeySequence::Paste) &&
           QGuiApplication::clipboard()->text().trimmed().contains(QRegularExpression("[\t\r\n]"));
}

QString numberText(double number)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale.toString(number, 'f', QLocale::FloatingPointShortest);
}

} // namespace dam::ui
