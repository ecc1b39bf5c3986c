#include "core/recording/captions.h"

#include "core/families/catalog.h"
#include "core/recording/formula.h"

#include <QLocale>

namespace dam {
namespace {

const PointSpec *specIn(const ModuleDescription &module, const QString &point)
{
    const ModelSpec *model = findModel(module.model).value_or(nullptr);
    return model ? model->find(point) : nullptr;
}

QString plainCaption(const ModuleDescription &module, const RecordedPoint &point, bool brief)
{
    const PointSpec *spec = specIn(module, point.pointName());
    const QString meaning = spec ? spec->label : point.name;
    if (point.label.isEmpty())
        return meaning;
    return brief ? point.label : QObject::tr("%1 (%2)").arg(point.label, meaning);
}

} // namespace

QString pointCaption(const ModuleDescription &module, const QString &name)
{
    const Result<Recipe> recipe = Recipe::of(name, module.points);
    if (!recipe)
        return plainCaption(module, {name}, false);
    const std::optional<Formula> &formula = recipe->formula;
    QStringList operands;
    for (const int place : recipe->places)
        operands << plainCaption(module, module.points[place], formula && formula->combines());
    if (!formula)
        return operands[0];
    switch (formula->kind) {
    case Formula::Spread:
        return QObject::tr("Spread of %1").arg(operands.join(QObject::tr(", ")));
    case Formula::Mean:
        return QObject::tr("Mean of %1").arg(operands.join(QObject::tr(", ")));
    case Formula::Difference:
        return operands.join(" − ");
    case Formula::Total:
        return QObject::tr("%1, total").arg(operands[0]);
    case Formula::RatePerSecond:
        return QObject::tr("%1, per second").arg(operands[0]);
    case Formula::RatePerMinute:
        return QObject::tr("%1, per minute").arg(operands[0]);
    default:
        return QObject::tr("%1, per hour").arg(operands[0]);
    }
}

QString choiceCaption(const ModuleDescription &module, const QString &setting)
{
    const QString value = module.settings.value(setting);
    const PointSpec *spec = specIn(module, setting);
    // The name of a range may be another one under other assumptions, and its label with it.
    const Choice *choice = spec ? spec->choice(value) : nullptr;
    return choice && choice->name == value ? choice->label : value;
}

QString conversionText(const RecordedPoint &point, TemperatureUnit unit)
{
    const TrendLine line = point.line(unit);
    // For a reading in that unit.
    const double offset = point.offset * line.gain + line.offset * (1 - point.gain);
    const auto number = [](double value) { return QLocale().toString(value, 'g', 6); };
    QStringList parts;
    if (std::abs(point.gain - 1) > 1e-9)
        parts << "× " + number(point.gain);
    if (std::abs(offset) > 1e-9)
        parts << (offset < 0 ? "− " : "+ ") + number(std::abs(offset)) + ' ' + line.unit;
    return parts.join(' ');
}

QString limitsText(const Limits &limits, const TrendLine &line)
{
    const auto text = [&](double limit) {
        return QLocale().toString(std::round(line.scaled(limit) * 1e6) / 1e6, 'f',
                                  QLocale::FloatingPointShortest);
    };
    return limits.low && limits.high ? text(*limits.low) + " … " + text(*limits.high)
           : limits.low              ? "≥ " + text(*limits.low)
           : limits.high             ? "≤ " + text(*limits.high)
                                     : QObject::tr("none");
}

} // namespace dam
