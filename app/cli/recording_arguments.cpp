#include "app/cli/recording_arguments.h"

#include "app/cli/console.h"

#include <QDateTime>

namespace dam::cli {
namespace {

// In "oven:ch1,ch2" both are the oven's.
QList<PointChoice> choicesIn(const QString &list)
{
    QList<PointChoice> choices;
    for (const QString &text : splitPointList(list)) {
        PointChoice choice = PointChoice::parse(text);
        if (choice.module.isEmpty() && !choices.isEmpty())
            choice.module = choices.last().module;
        choices << choice;
    }
    return choices;
}

// "A,B=80..90" gives each of the points that band.
QList<Band> bandsFrom(const Arguments &arguments, const QString &name)
{
    QList<Band> bands;
    for (const QString &text : arguments.list(name)) {
        const Limits limits = must(Band::parse(text)).limits;
        const QList<PointChoice> choices = choicesIn(text.section('=', 0, -2));
        if (choices.isEmpty())
            badArguments(QString("\"%1\" names no point.").arg(text));
        for (const PointChoice &choice : choices)
            bands.append({choice, limits});
    }
    return bands;
}

std::optional<qint64> msFrom(const Arguments &arguments, const QString &name, double least)
{
    const std::optional<double> seconds = arguments.number(name);
    if (seconds && (*seconds < least || *seconds * 1000 > double(longestSoakMs)))
        badArguments(QString("\"%1\" is not a value for %2. Allowed: seconds from %3 to a year.")
                         .arg(arguments.text(name), name, QString::number(least)));
    return seconds ? std::optional(std::llround(*seconds * 1000)) : std::nullopt;
}

} // namespace

QString outputFrom(const Arguments &arguments, const QString &placeholder)
{
    if (arguments.text("--output").isEmpty())
        badArguments("Name the file to write with --output " + placeholder + '.');
    return arguments.text("--output");
}

std::unique_ptr<Recording> recordingFrom(const Arguments &arguments)
{
    auto recording = mustRead(Recording::open(arguments.text("FILE"), Recording::Frozen), arguments);
    noteLines(recording->notes());
    return recording;
}

QString salvageHint(const Arguments &arguments)
{
    return QString(" To keep what can still be read: damctl copy \"%1\" --salvage --output NEW.damrec")
        .arg(arguments.text("FILE"));
}

QList<PointChoice> pointsFrom(const Arguments &arguments)
{
    QList<PointChoice> points;
    for (const QString &text : arguments.list("--points"))
        points += choicesIn(text);
    if (points.isEmpty() && arguments.has("--points"))
        badArguments("--points names no point.");
    return points;
}

QList<Band> limitsFrom(const Arguments &arguments)
{
    return bandsFrom(arguments, "--limit");
}

std::optional<qint64> maxGapFrom(const Arguments &arguments)
{
    return msFrom(arguments, "--max-gap", 0);
}

Soak soakFrom(const Arguments &arguments)
{
    const Soak soak{bandsFrom(arguments, "--soak"), msFrom(arguments, "--for", 0.001).value_or(0),
                    maxGapFrom(arguments).value_or(0), arguments.number("--ceiling")};
    if (soak.isSet() && soak.forMs == 0)
        badArguments("Specify how long the soak must last, with --for SECONDS.");
    if (!soak.isSet() && (soak.forMs > 0 || soak.ceiling))
        badArguments("--for and --ceiling need --soak POINT=LOW..HIGH.");
    return soak.isSet() ? soak : Soak();
}

Historian historianFrom(const Arguments &arguments, const QString &option)
{
    return must(
        Historian::at({arguments.text(option), arguments.text("--token-file"), arguments.text("--ca-file")}));
}

std::optional<qint64> timeFrom(const Arguments &arguments, const QString &option)
{
    if (!arguments.has(option))
        return std::nullopt;
    const QDateTime time = QDateTime::fromString(arguments.text(option), Qt::ISODateWithMs);
    if (!time.isValid())
        badArguments(QString("\"%1\" is not a time for %2. Write 2026-01-05T09:30:00Z.")
                         .arg(arguments.text(option), option));
    return time.toMSecsSinceEpoch();
}

std::optional<TimeSpan> spanFrom(const Arguments &arguments, const Recording &recording)
{
    if (!arguments.has("--from") && !arguments.has("--to"))
        return std::nullopt;

    const TimeSpan whole = recording.span().value_or(TimeSpan());
    const TimeSpan span{timeFrom(arguments, "--from").value_or(whole.from),
                        timeFrom(arguments, "--to").value_or(whole.to)};
    if (span.from > span.to)
        badArguments(QString("The span ends before it starts. The recording runs from %1 to %2.")
                         .arg(isoTime(whole.from), isoTime(whole.to)));
    return span;
}

bool showPercent(double done)
{
    showProgress(QString("%1%").arg(int(done * 100)));
    return true;
}

} // namespace dam::cli
