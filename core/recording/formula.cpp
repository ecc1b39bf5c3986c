#include "core/recording/formula.h"

#include "core/model/model.h"

#include <QMutex>
#include <QObject>

namespace dam {
namespace {

QStringList formulaWords()
{
    return {"spread", "mean", "diff", "total", "rate", "rate_min", "rate_h"};
}

// A thousand modules ask for the same pattern in turn.
QRegularExpression matcherOf(const QString &pattern)
{
    // Not one for each thread: MinGW frees a thread's variables before it destroys them.
    static QMutex mutex;
    static std::pair<QString, QRegularExpression> last;
    const QMutexLocker lock(&mutex);
    if (last.first != pattern)
        last = {pattern, pointPattern(pattern)};
    return last.second;
}

std::vector<int> placesMatching(const QString &pattern, const QList<RecordedPoint> &points)
{
    const bool isPattern = pattern.contains('*') || pattern.contains('?');
    const std::optional matcher = isPattern ? std::optional(matcherOf(pattern)) : std::nullopt;
    std::vector<int> places;
    for (int place = 0; place < points.size(); ++place) {
        if (matcher ? matcher->match(points[place].name).hasMatch() : points[place].name == pattern)
            places.push_back(place);
    }
    return places;
}

// Empty if they fit.
QString objectionTo(const Formula &formula, const QList<RecordedPoint> &operands)
{
    const auto isUnlike = [&](const RecordedPoint &each) { return each.unit != operands.first().unit; };
    if (std::ranges::any_of(operands, [](const RecordedPoint &each) { return each.text || each.digital; }))
        return QObject::tr("It needs readings or counts.");
    if (formula.kind == Formula::Difference && operands.size() != 2)
        return QObject::tr("It needs two points.");
    if (formula.combines() && operands.size() < 2)
        return QObject::tr("It needs two points or more.");
    if (!formula.combines() && operands.size() != 1)
        return QObject::tr("It needs one point.");
    if (std::ranges::any_of(operands, isUnlike))
        return QObject::tr("The points must have the same unit.");
    if (formula.kind == Formula::Total && !operands.first().counting)
        return QObject::tr("Only a count has a total.");
    return {};
}

RecordedPoint resultOf(const Formula &formula, const QList<RecordedPoint> &operands)
{
    const RecordedPoint &first = operands.first();
    RecordedPoint result{.name = formula.name(),
                         .label = formula.combines() ? QString() : first.label,
                         .unit = first.unit,
                         .decimals = first.decimals,
                         .corrected = std::ranges::any_of(operands, &RecordedPoint::corrected),
                         .isDifference = formula.kind != Formula::Mean && formula.kind != Formula::Total};
    if (formula.isRate()) {
        result.unit += QStringList{"/s", "/min", "/h"}[formula.kind - Formula::RatePerSecond];
        result.decimals =
            formula.kind == Formula::RatePerSecond ? first.decimals + 1 : std::max(first.decimals, 1);
    }
    return result;
}

} // namespace

std::optional<Formula> Formula::parse(const QString &name)
{
    const qsizetype bracket = name.indexOf('(');
    const bool combines = bracket > 0 && name.endsWith(')');
    const qsizetype kind = formulaWords().indexOf(combines ? name.left(bracket) : name.section('.', -1));
    const Formula formula{Kind(std::max<qsizetype>(kind, 0)),
                          combines ? name.mid(bracket + 1).chopped(1).split(',')
                                   : QStringList{name.section('.', 0, -2)}};
    return kind < 0 || formula.combines() != combines || formula.operands.contains("")
               ? std::nullopt
               : std::optional(formula);
}

QString Formula::name() const
{
    const QString word = formulaWords()[kind];
    return combines() ? word + '(' + operands.join(',') + ')' : operands.value(0) + '.' + word;
}

Result<Recipe> Recipe::of(const QString &name, const QList<RecordedPoint> &points)
{
    if (const auto own = std::ranges::find(points, name, &RecordedPoint::name); own != points.end()) {
        Recipe recipe{*own, {}, {int(own - points.begin())}};
        recipe.result.gain = 1;
        recipe.result.offset = 0;
        return recipe;
    }
    Recipe recipe{.formula = Formula::parse(name)};
    QList<RecordedPoint> operands;
    for (const QString &pattern : recipe.formula ? recipe.formula->operands : QStringList{name}) {
        const std::vector<int> places = recipe.formula ? placesMatching(pattern, points) : std::vector<int>();
        if (places.empty())
            return fail(Cause::BadInput, QObject::tr("There is no point \"%1\".").arg(pattern));
        for (const int place : places) {
            if (std::ranges::count(recipe.places, place) == 0)
                operands << points[recipe.places.emplace_back(place)];
        }
    }
    if (const QString objection = objectionTo(*recipe.formula, operands); !objection.isEmpty())
        return fail(Cause::BadInput, name + ": " + objection);
    recipe.result = resultOf(*recipe.formula, operands);
    return recipe;
}

QStringList expandPattern(const QString &pattern, const QList<RecordedPoint> &points)
{
    QStringList names;
    for (const int place : placesMatching(pattern, points))
        names << points[place].name;
    const std::optional<Formula> formula = names.isEmpty() ? Formula::parse(pattern) : std::nullopt;
    if (!formula)
        return names;
    if (formula->combines())
        names << pattern;
    for (const int place :
         formula->combines() ? std::vector<int>() : placesMatching(formula->operands[0], points))
        names << Formula{formula->kind, {points[place].name}}.name();
    names.removeIf([&](const QString &name) { return !Recipe::of(name, points); });
    return names;
}

QStringList splitPointList(const QString &list)
{
    static const QRegularExpression comma(R"(,(?![^()]*\)))");
    return list.split(comma, Qt::SkipEmptyParts);
}

} // namespace dam
