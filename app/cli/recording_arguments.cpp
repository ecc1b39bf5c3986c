#include "app/cli/recording_arguments.h"

#include "app/cli/console.h"

#include <QDateTime>

namespace dam::cli {

QString outputFrom(const Arguments &arguments, const QString &placeholder)
{
    if (arguments.text("--output").isEmpty())
        badArguments("Name the file to write with --output " + placeholder + '.');
    return arguments.text("--output");
}

QList<AlarmRule> limitsFrom(const Arguments &arguments)
{
    QList<AlarmRule> rules;
    for (const QString &text : arguments.list("--limit"))
        rules += must(parseLimit(text));
    return rules;
}

std::optional<TimeSpan> spanFrom(const Arguments &arguments, const Recording &recording)
{
    if (!arguments.has("--from") && !arguments.has("--to"))
        return std::nullopt;
    const auto end = [&](const QString &name, qint64 fallback) {
        const QDateTime time = QDateTime::fromString(arguments.text(name), Qt::ISODateWithMs);
        if (arguments.has(name) && !time.isValid())
            badArguments(QString("\"%1\" is not a time for %2. Write 2026-01-05T09:30:00Z.")
                             .arg(arguments.text(name), name));
        return arguments.has(name) ? time.toMSecsSinceEpoch() : fallback;
    };
    const TimeSpan whole = recording.span().value_or(TimeSpan());
    const TimeSpan span{end("--from", whole.from), end("--to", whole.to)};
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
