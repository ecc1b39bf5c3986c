#include "core/recording/columns.h"

#include "core/recording/formula.h"

namespace dam {
namespace {

// The column that is to take the point; the end of the list if it needs a new one.
int columnFor(const RecordedPoint &point, const QList<RecordedPoint> &columns)
{
    int found = int(columns.size());
    for (int place = 0; place < columns.size(); ++place) {
        const RecordedPoint &column = columns[place];
        const bool fits = (column.name == point.name || column.pointName() == point.name) &&
                          column.text == point.text && column.digital == point.digital &&
                          (point.unitUnknown || column.unitUnknown || column.unit == point.unit);
        if (fits && (found == columns.size() || !column.retired))
            found = place;
    }
    return found;
}

QString freeColumnName(const QString &point, const ModuleDescription &description)
{
    QString name = point;
    for (int number = 2; description.placeOf(name) >= 0; ++number)
        name = point + '.' + QString::number(number);
    return name;
}

// The columns that a rule's point means now.
QStringList columnsMeant(const QString &pattern, const QList<RecordedPoint> &columns)
{
    const auto present = [&](const QString &point) {
        const auto column = std::ranges::find_if(columns, [&](const RecordedPoint &each) {
            return !each.retired && each.name.startsWith(point) && each.pointName() == point;
        });
        return column == columns.end() ? point : column->name;
    };
    QStringList names = expandPattern(pattern, columns);
    if (names.isEmpty())
        names << pattern;
    for (QString &name : names) {
        std::optional<Formula> formula = Formula::parse(name);
        if (formula)
            std::ranges::transform(formula->operands, formula->operands.begin(), present);
        name = formula ? formula->name() : present(name);
    }
    return names;
}

void fitRules(ModuleDescription &description)
{
    for (AlarmRule rule : std::exchange(description.alarms, {})) {
        for (const QString &name : columnsMeant(QString(rule.point), description.points)) {
            rule.point = name;
            description.alarms << rule;
        }
    }
    for (const Band &band : std::exchange(description.soak.bands, {})) {
        for (const QString &name : columnsMeant(band.of.point, description.points))
            description.soak.bands.append({{name}, band.limits});
    }
}

ModuleDescription untilItAnswers(const ModuleDescription &wanted, ModuleDescription last)
{
    last.name = wanted.name;
    last.target = wanted.target;
    last.intervalMs = wanted.intervalMs;
    last.temperatureUnit = wanted.temperatureUnit;
    last.alarms = wanted.alarms;
    last.soak = wanted.soak;
    last.removed = false;
    return last;
}

} // namespace

FittedDescription fitToColumns(const ModuleDescription &wanted, const ModuleDescription &last)
{
    const bool waits = wanted.points.isEmpty() && !last.points.isEmpty();
    FittedDescription fitted{waits ? untilItAnswers(wanted, last) : wanted};
    QList<RecordedPoint> &columns = fitted.stored.points;
    columns = last.points;
    for (RecordedPoint &column : columns)
        column.retired |= !waits;
    for (RecordedPoint point : wanted.points) {
        const int place = columnFor(point, last.points);
        if (place == last.points.size()) {
            point.name = freeColumnName(point.name, fitted.stored);
            fitted.places.push_back(int(columns.size()));
            columns << point;
            continue;
        }
        RecordedPoint &column = columns[fitted.places.emplace_back(place)];
        point.name = column.name;
        point.incidental &= column.incidental;
        column.retired = false;
        if (!point.unitUnknown || column.unitUnknown)
            column = point;
    }
    fitRules(fitted.stored);
    return fitted;
}

} // namespace dam
