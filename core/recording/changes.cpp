#include "core/recording/changes.h"

#include "core/base/text.h"
#include "core/recording/captions.h"
#include "core/recording/formula.h"

#include <QObject>

namespace dam {
namespace {

// A pattern that matches nothing stays as it is, so that it is not overlooked.
void narrowEach(QMap<QString, Limits> &all, const QString &pattern, const Limits &limits,
                const QList<RecordedPoint> &points)
{
    const QStringList names = expandPattern(pattern, points);
    for (const QString &name : names.isEmpty() ? QStringList{pattern} : names)
        all[name].narrow(limits);
}

class Comparison
{
public:
    Comparison(const ModuleDescription &before, const ModuleDescription &after, TemperatureUnit unit)
        : m_before(before), m_after(after), m_unit(unit)
    {
        if (before.removed != after.removed)
            texts << (after.removed ? QObject::tr("Removed from the recording.")
                                    : QObject::tr("Back in the recording."));
        compare(QObject::tr("Name"), [](const auto &each) { return each.name; });
        compare(QObject::tr("Address"), [](const auto &each) { return each.target; });
        compare(QObject::tr("Poll interval"),
                [](const auto &each) { return QObject::tr("%1 ms").arg(each.intervalMs); });
        if (before.points.isEmpty())
            return;
        compareDevice();
        for (int place = 0; place < after.points.size(); ++place)
            comparePoint(place);
        compareRules(QObject::tr("Limits"), alarmLimits);
        compareRules(QObject::tr("Soak band"), soakLimits);
        compare(QObject::tr("Soak"), [this](const auto &each) { return soakText(each); });
    }

    QStringList texts;

private:
    void add(const QString &what, const QString &before, const QString &after)
    {
        const auto shown = [](const QString &text) { return text.isEmpty() ? QObject::tr("none") : text; };
        if (before != after)
            texts << QObject::tr("%1: %2 → %3").arg(what, shown(before), shown(after));
    }

    void compare(const QString &what, const std::function<QString(const ModuleDescription &)> &text)
    {
        add(what, text(m_before), text(m_after));
    }

    TrendLine lineOf(const QString &name) const
    {
        const Result<Recipe> recipe = Recipe::of(name, m_after.points);
        return recipe ? recipe->result.line(m_unit) : TrendLine();
    }

    void compareDevice()
    {
        compare(QObject::tr("Device"), [](const auto &each) {
            return (each.model + ' ' + each.serial + ' ' + each.mac).simplified();
        });
        compare(QObject::tr("Firmware"), [](const auto &each) { return each.firmware; });
        compare(QObject::tr("Assumptions"), [](const auto &each) { return each.assumptions; });
        for (const QString &setting : m_after.settings.keys()) {
            if (m_before.settings.contains(setting))
                compare(pointCaption(m_after, setting),
                        [&](const auto &each) { return choiceCaption(each, setting); });
        }
    }

    void comparePoint(int place)
    {
        const RecordedPoint &is = m_after.points[place];
        const RecordedPoint was =
            place < m_before.points.size() ? m_before.points[place] : RecordedPoint{.retired = true};
        if (is.incidental || is == was)
            return;
        const QString unit = is.line(m_unit).unit;
        const QString caption = pointCaption(m_after, is.name);
        if (is.retired != was.retired) {
            texts << (is.retired ? QObject::tr("%1 is no longer recorded.")
                                 : QObject::tr("%1 is recorded from here on."))
                         .arg(unit.isEmpty() ? caption : QString("%1 [%2]").arg(caption, unit));
            return;
        }
        // A channel's parts share its label.
        if (is.name == m_after.points[firstOfChannel(place)].name)
            add(QObject::tr("Tag of %1").arg(pointCaption({.model = m_after.model}, is.pointName())),
                was.label, is.label);
        add((is.isTemperature() ? QObject::tr("Correction of %1") : QObject::tr("Scale of %1")).arg(caption),
            conversionText(was, m_unit), conversionText(is, m_unit));
    }

    int firstOfChannel(int place) const
    {
        const QString stem = m_after.points[place].name.section('.', 0, 0);
        const auto isOfChannel = [&](const RecordedPoint &point) {
            return !point.retired && !point.incidental && point.name.section('.', 0, 0) == stem;
        };
        const auto first = std::ranges::find_if(m_after.points, isOfChannel);
        return first == m_after.points.end() ? place : int(first - m_after.points.begin());
    }

    // Points whose limits changed alike share a line.
    void compareRules(const QString &what, decltype(alarmLimits) limitsIn)
    {
        const QMap<QString, Limits> before = limitsIn(m_before, m_after.points);
        const QMap<QString, Limits> after = limitsIn(m_after, m_after.points);
        QStringList names = before.keys() + after.keys();
        names.removeDuplicates();
        std::map<std::pair<QString, QString>, QStringList> changes;
        for (const QString &name : std::as_const(names)) {
            if (before[name] != after[name])
                changes[{textOf(before[name], name), textOf(after[name], name)}]
                    << pointCaption(m_after, name);
        }
        for (const auto &[change, captions] : changes)
            add(QObject::tr("%1 of %2").arg(what, captions.join(QObject::tr(", "))), change.first,
                change.second);
    }

    QString textOf(const Limits &limits, const QString &name) const
    {
        const TrendLine line = lineOf(name);
        return limits.isSet() ? (limitsText(limits, line) + ' ' + line.unit).trimmed() : QString();
    }

    QString soakText(const ModuleDescription &description) const
    {
        const Soak &soak = description.soak;
        if (!soak.isSet())
            return {};
        QStringList parts{exactDurationText(soak.forMs),
                          QObject::tr("gaps up to %1").arg(exactDurationText(soak.maxGapMs))};
        if (soak.ceiling)
            parts << QObject::tr("always %1").arg(textOf({{}, soak.ceiling}, soak.bands.first().of.point));
        return parts.join(QObject::tr(", "));
    }

    const ModuleDescription &m_before;
    const ModuleDescription &m_after;
    TemperatureUnit m_unit;
};

} // namespace

QMap<QString, Limits> alarmLimits(const ModuleDescription &description, const QList<RecordedPoint> &points)
{
    QMap<QString, Limits> all;
    for (const AlarmRule &rule : description.alarms) {
        if (rule.limits().isSet())
            narrowEach(all, rule.point, rule.limits(), points);
    }
    return all;
}

QMap<QString, Limits> soakLimits(const ModuleDescription &description, const QList<RecordedPoint> &points)
{
    QMap<QString, Limits> all;
    for (const Band &band : description.soak.bands)
        narrowEach(all, band.of.point, band.limits, points);
    return all;
}

void appendLimits(QList<TimedLimits> &history, const TimedLimits &later)
{
    if (!history.isEmpty() && history.last().limits == later.limits &&
        history.last().span.to + 1 == later.span.from)
        history.last().span.to = later.span.to;
    else if (later.limits.isSet())
        history << later;
}

QList<Mark> changesOf(const RecordedModule &module, TimeSpan span, TemperatureUnit unit)
{
    QList<Mark> marks;
    for (qsizetype i = module.periodAt(span.from) + 1; i <= module.periodAt(span.to); ++i) {
        const auto &[since, now] = module.periods[i];
        const QStringList texts = i == 0 ? QStringList{QObject::tr("Added to the recording.")}
                                         : Comparison(*module.periods[i - 1].description, *now, unit).texts;
        for (const QString &text : texts)
            marks.append({since, "change", now->name, text});
    }
    return marks;
}

} // namespace dam
