#include "core/model/point_text.h"

#include <QLocale>
#include <QObject>
#include <QRegularExpression>

#include <cfloat>
#include <cmath>

namespace dam {
namespace {

std::optional<double> parseNumber(const QString &text)
{
    bool ok = false;
    const double number =
        text.startsWith("0x") ? double(text.mid(2).toULongLong(&ok, 16)) : text.toDouble(&ok);
    return ok && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

Value parseBool(const QString &text)
{
    if (text == "on" || text == "true" || text == "1")
        return true;
    if (text == "off" || text == "false" || text == "0")
        return false;
    return {};
}

// A code needs its 0x: the manual's "21" could be read either way.
Value parseChoice(const PointSpec &point, const QString &text)
{
    for (const Choice &choice : point.choices) {
        if (text.startsWith("0x") && parseNumber(text) == choice.printedCode.value_or(choice.code))
            return choice.name;
    }
    const Choice *named = point.choice(text);
    return named ? Value(named->name) : Value();
}

// The display has no blank, so short text stands behind zeros.
Value parseDisplay(const QString &text)
{
    static const QRegularExpression digits(QRegularExpression::anchoredPattern(R"(([0-9a-f]\.?){1,5})"));
    if (!digits.match(text).hasMatch())
        return {};
    return QString(5 - text.size() + text.count('.'), '0') + text.toUpper();
}

Value parseQuantity(const PointSpec &point, const QString &text)
{
    const std::optional<double> number = parseNumber(text);
    if (!number)
        return {};
    if (point.encoding == Encoding::Float32)
        return std::abs(*number) <= FLT_MAX ? Value(*number) : Value();
    const double perUnit = point.encoding == Encoding::Tenths ? 10 : 1;
    const double counts = *number * perUnit / point.perCount;
    if (*number < point.min || *number > point.max || std::abs(counts - std::round(counts)) > 1e-6)
        return {};
    return std::round(counts) * point.perCount / perUnit;
}

Result<Points> matchSome(const ModelSpec &model, const QString &pattern)
{
    const Points points = model.match(pattern.trimmed());
    if (points.empty())
        return fail(
            Cause::BadInput,
            QObject::tr("%1 has no point \"%2\". Its points are %3.")
                .arg(model.name, pattern, pointList(model.select([](const PointSpec &) { return true; }))));
    return points;
}

Result<Assignment> parseAssignment(const PointSpec &point, const std::optional<QString> &text)
{
    if (point.kind == Kind::Expert)
        return fail(Cause::BadInput,
                    QObject::tr("%1 is written only by the calibration procedure.").arg(point.name));
    if (!point.isWritable())
        return fail(Cause::BadInput, QObject::tr("%1 is read-only.").arg(point.name));
    if (point.kind == Kind::Command) {
        if (text)
            return fail(Cause::BadInput, QObject::tr("%1 is a command and takes no value.").arg(point.name));
        return Assignment{&point};
    }
    if (!text)
        return fail(Cause::BadInput, QObject::tr("%1 needs a value, as in %1=VALUE. Allowed: %2.")
                                         .arg(point.name, allowedText(point)));
    return parseValue(point, *text).map([&](const Value &value) { return Assignment{&point, value}; });
}

} // namespace

Result<Value> parseValue(const PointSpec &point, const QString &text)
{
    const QString plain = text.trimmed().toLower();
    const Value value = point.encoding == Encoding::Bool          ? parseBool(plain)
                        : point.encoding == Encoding::Choice      ? parseChoice(point, plain)
                        : point.encoding == Encoding::DisplayText ? parseDisplay(plain)
                                                                  : parseQuantity(point, plain);
    if (value == Value())
        return fail(Cause::BadInput, QObject::tr("\"%1\" is not a value for %2. Allowed: %3.")
                                         .arg(text, point.called(), allowedText(point)));
    return value;
}

bool isInRange(const PointSpec &point, const Sample &sample)
{
    return sample.hasValue() && parseValue(point, valueText(point, sample.value));
}

QString valueText(const PointSpec &point, const Value &value)
{
    if (const auto *on = std::get_if<bool>(&value))
        return *on ? "on" : "off";
    if (const auto *text = std::get_if<QString>(&value))
        return *text;
    const std::optional<double> number = toNumber(value);
    if (!number)
        return {};
    if (point.encoding == Encoding::Float32)
        return QString::number(*number, 'g', QLocale::FloatingPointShortest);
    return QString::number(*number, 'f', point.decimals);
}

QString relayStateText(bool on)
{
    return on ? QObject::tr("On", "a relay") : QObject::tr("Off", "a relay");
}

QString stateText(const PointSpec &point, bool on)
{
    // Chinese has other words for each of these.
    if (point.role == Role::Pulse)
        return on ? QObject::tr("On", "a pulse train") : QObject::tr("Off", "a pulse train");
    if (point.family == Family::Relays)
        return relayStateText(on);
    if (point.role == Role::Input || point.role == Role::Output || point.role == Role::PowerOn)
        return on ? QObject::tr("On", "a terminal") : QObject::tr("Off", "a terminal");
    if (point.kind == Kind::In)
        return on ? QObject::tr("On", "a flag") : QObject::tr("Off", "a flag");
    return on ? QObject::tr("On") : QObject::tr("Off");
}

QString displayText(const PointSpec &point, const Value &value, const QString &unit)
{
    if (const auto *on = std::get_if<bool>(&value))
        return stateText(point, *on);
    if (const Choice *choice = point.choice(value))
        return choice->label;
    const auto *number = std::get_if<double>(&value);
    if (!number || point.encoding == Encoding::Float32)
        return valueText(point, value);
    return (QLocale().toString(*number, 'f', point.decimals) + ' ' + unit).trimmed();
}

QString allowedText(const PointSpec &point)
{
    if (point.kind == Kind::Command)
        return {};
    QStringList names;
    switch (point.encoding) {
    case Encoding::Bool:
        return "on, off";
    case Encoding::Choice:
        for (const Choice &choice : point.choices)
            names << choice.name;
        return names.join(", ");
    case Encoding::DisplayText:
        return QObject::tr("up to five of 0-9 and A-F, each with an optional dot");
    case Encoding::Float32:
        return QObject::tr("a 32-bit float");
    case Encoding::Temperature:
    case Encoding::Scaled:
        return QObject::tr("the span of the range");
    case Encoding::Tenths:
        return QObject::tr("%1 to %2 in steps of 0.1")
            .arg(valueText(point, point.min), valueText(point, point.max));
    default:
        if (point.perCount != 1)
            return QObject::tr("%1 to %2 in steps of %3")
                .arg(valueText(point, point.min), valueText(point, point.max),
                     QString::number(point.perCount));
        return QObject::tr("whole numbers %1 to %2")
            .arg(valueText(point, point.min), valueText(point, point.max));
    }
}

Result<Points> parsePoints(const ModelSpec &model, const QStringList &patterns)
{
    Points points;
    for (const QString &pattern : patterns) {
        const Result<Points> matched = matchSome(model, pattern);
        if (!matched)
            return matched;
        for (const PointSpec *point : *matched) {
            if (!point->isReadable())
                return fail(Cause::BadInput,
                            QObject::tr("%1 is a command and has no value to read.").arg(point->name));
            if (std::find(points.begin(), points.end(), point) == points.end())
                points.push_back(point);
        }
    }
    return points;
}

Result<Assignments> parseAssignments(const ModelSpec &model, const QStringList &arguments)
{
    Assignments assignments;
    for (const QString &argument : arguments) {
        const Result<Points> matched = matchSome(model, argument.section('=', 0, 0));
        if (!matched)
            return fail(matched.error());
        const auto text = argument.contains('=') ? std::optional(argument.section('=', 1)) : std::nullopt;
        for (const PointSpec *point : *matched) {
            const Result<Assignment> assignment = parseAssignment(*point, text);
            if (!assignment)
                return fail(assignment.error());
            assignments.push_back(*assignment);
        }
    }
    return assignments;
}

QString pointList(const Points &points)
{
    QStringList names;
    for (size_t first = 0; first < points.size();) {
        const PointSpec &point = *points[first];
        size_t last = first;
        while (point.channel >= 0 && last + 1 < points.size() &&
               points[last + 1]->index == points[last]->index + 1 &&
               points[last + 1]->channel == points[last]->channel + 1)
            ++last;
        QString name = point.called();
        const QString number = QString::number(point.channel);
        if (last > first && name.contains(number))
            name.insert(name.indexOf(number) + number.size(), QString("-%1").arg(points[last]->channel));
        names << name;
        first = last + 1;
    }
    return names.join(", ");
}

QJsonValue valueJson(const Value &value)
{
    if (const auto *on = std::get_if<bool>(&value))
        return *on;
    if (const auto *number = std::get_if<double>(&value))
        return *number;
    if (const auto *text = std::get_if<QString>(&value))
        return *text;
    return {};
}

} // namespace dam
