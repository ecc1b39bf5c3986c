// Registers and bits that belong to no family. They have no rules, and the window makes a form for them.
#include "core/families/families.h"

#include <QObject>

namespace dam {
namespace {

constexpr int mostPlainPoints = 200;
constexpr int mostChoices = 64;

QString readPointName(const JsonPlace &place, const ModelSpec &model)
{
    static const QRegularExpression form(
        QRegularExpression::anchoredPattern(R"([a-z][a-z0-9_]{0,29}(\.[a-z0-9_]{1,30})?)"));
    const QString name = place.text().toLower();
    if (!form.match(name).hasMatch())
        place.reject(
            QObject::tr("It must begin with a letter, and hold only letters, digits, _ and one dot."));
    // A recording has two columns of its own, and the families' rules find their points by name.
    static const QRegularExpression kept(QRegularExpression::anchoredPattern(
        R"(time|quality|range|((relay|di|ch|counter|do)\d+|counters|alarm|display|threshold|calibration|watchdog)(\..*)?)"));
    if (kept.match(name).hasMatch())
        place.reject(QObject::tr("This name is reserved by the program."));
    if (model.find(name))
        place.reject(QObject::tr("Another point has this name."));
    return name;
}

Kind readKind(const JsonPlace &place)
{
    for (const Kind kind : {Kind::In, Kind::Out, Kind::Setting}) {
        if (place.text().trimmed().toLower() == kindKey(kind))
            return kind;
    }
    place.reject(QObject::tr("It must be one of %1.").arg("in, out, set"));
    return Kind::In;
}

void readPlainChoices(const JsonPlace &place, PointSpec *point)
{
    point->encoding = Encoding::Choice;
    for (const JsonPlace &entry : place.items(mostChoices)) {
        entry.allowOnly({"name", "code", "label"});
        const QString name = readChoiceName(entry["name"]);
        addChoice(entry, {name, quint16(readCode(entry["code"])), readLine(entry["label"], name)},
                  &point->choices);
    }
    if (point->choices.empty())
        place.reject(QObject::tr("It must list at least one choice."));
}

void readPlainNumber(const JsonPlace &place, PointSpec *point)
{
    const bool isWide = place["registers"].integer(1, 2, 1) == 2;
    const double largest = isWide ? 0xFFFFFFFF : 0xFFFF;
    point->encoding = isWide ? Encoding::UInt32 : Encoding::UInt16;
    point->unit = readLine(place["unit"], "");
    point->min = place["min"].number(0);
    point->max = place["max"].number(largest);
    if (point->min < 0 || point->min >= point->max || point->max > largest)
        place.reject(
            QObject::tr("Its \"min\" and \"max\" must rise, from 0 to %1 at most.").arg(largest, 0, 'f', 0));
}

} // namespace

void readPlainPoints(const JsonPlace &place, ModelBuilder &builder)
{
    Points added;
    for (const JsonPlace &entry : place.items(mostPlainPoints)) {
        PointSpec point{.name = readPointName(entry["name"], builder.model())};
        point.label = readLine(entry["label"], point.name);
        point.help = readLine(entry["help"], "");
        point.kind = readKind(entry["kind"]);
        const Area area = readAddress(entry["at"]).area;
        const bool isBitArea = area == Area::Coil || area == Area::DiscreteInput;
        const QStringList common{"name", "label", "help", "kind", "at"};
        if (isBitArea) {
            entry.allowOnly(common);
        } else if (entry["bit"].exists()) {
            entry.allowOnly(common + QStringList{"bit"});
            point.mask = quint16(1 << entry["bit"].integer(0, 15));
        } else if (entry["choices"].exists()) {
            entry.allowOnly(common + QStringList{"choices"});
            readPlainChoices(entry["choices"], &point);
        } else {
            entry.allowOnly(common + QStringList{"bit", "choices", "registers", "unit", "min", "max"});
            readPlainNumber(entry, &point);
        }
        const bool reads = point.kind == Kind::In;
        const ModelBuilder::Use use = isBitArea ? (reads ? ModelBuilder::BitIn : ModelBuilder::BitOut)
                                                : (reads ? ModelBuilder::WordIn : ModelBuilder::WordOut);
        point.at = builder.claim(entry["at"], use, point.span().count, point.mask);
        added.push_back(builder.add(point));
    }
    if (added.empty())
        return;
    if (!builder.hasMarks())
        builder.mark(added);
    builder.summarise(int(added.size()), QObject::tr("1 other point"), QObject::tr("%1 other points"));
}

} // namespace dam
