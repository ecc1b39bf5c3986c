#include "core/model/count_scale.h"

#include <QLocale>
#include <QObject>

#include <array>
#include <cmath>

namespace dam {
namespace {

// As many decimals as one step is worth, up to six.
int decimalsOfStep(double step)
{
    int decimals = 0;
    for (; decimals < 6 && std::abs(step - std::round(step)) > 1e-6 * step; step *= 10)
        ++decimals;
    return decimals;
}

// The step of a meter's factor has no last digit, so two are shown.
int decimalsOfFactor(double step)
{
    return std::min(decimalsOfStep(step), std::max(0, int(std::ceil(-std::log10(step)))) + 1);
}

} // namespace

bool CountScale::isForRates() const
{
    return unit.contains('/') || QStringList{"rpm", "hz", "khz"}.contains(unit.toLower());
}

int CountScale::decimals() const
{
    return pulsesPerUnit > 0 ? decimalsOfFactor(perCount) : decimalsOfStep(perCount);
}

QString CountScale::rateUnit() const
{
    return isForRates() ? unit : unit + '/' + timeBaseKeys()[int(timeBase)];
}

double CountScale::perHertz() const
{
    return perCount * (isForRates() ? 1 : std::array{1, 60, 3600}.at(int(timeBase)));
}

int CountScale::rateDecimals() const
{
    return pulsesPerUnit > 0 ? decimalsOfFactor(perHertz()) : decimalsOfStep(perHertz());
}

std::optional<double> CountScale::countsOf(double amount) const
{
    const double counts = std::round(amount / perCount);
    return counts > 0 || amount == 0 ? std::optional(std::abs(counts)) : std::nullopt;
}

QString CountScale::amountText(double counts) const
{
    return (QLocale().toString(counts * perCount, 'f', decimals()) + ' ' + unit).trimmed();
}

QString CountScale::countsText(double counts)
{
    return counts == 1 ? QObject::tr("1 count")
                       : QObject::tr("%1 counts").arg(QLocale().toString(counts, 'f', 0));
}

QString CountScale::text(double counts) const
{
    return isSet() ? QObject::tr("%1 (%2)").arg(amountText(counts), countsText(counts)) : countsText(counts);
}

void CountScale::setUnit(const QString &text)
{
    const qsizetype base =
        text.contains('/') ? timeBaseKeys().indexOf(text.section('/', -1).trimmed().toLower()) : -1;
    unit = base < 0 ? text : text.section('/', 0, -2).trimmed();
    if (base >= 0)
        timeBase = TimeBase(base);
}

void CountScale::setPulsesPerUnit(double pulses)
{
    pulsesPerUnit = pulses;
    perCount = 1 / pulses;
}

std::optional<QString> withoutUnit(const QString &text, const QString &unit)
{
    const QString whole = text.trimmed();
    if (unit.isEmpty() || !whole.endsWith(unit, Qt::CaseInsensitive))
        return std::nullopt;
    return whole.chopped(unit.size()).trimmed();
}

} // namespace dam
