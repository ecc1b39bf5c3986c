#include "core/report/report_pdf.h"

#include "core/base/json_file.h"
#include "core/model/point_text.h"
#include "core/report/report_chart.h"
#include "core/report/table_pdf.h"

#include <QDateTime>
#include <QFileInfo>

namespace dam {
namespace {

constexpr int mostMarksListed = 300;
constexpr int mostLinesCharted = 16;

QString localTime(qint64 time)
{
    return QDateTime::fromMSecsSinceEpoch(time).toString("yyyy-MM-dd HH:mm:ss t");
}

QString lengthText(qint64 ms)
{
    return ms < 90'000 ? QObject::tr("%1 s").arg(QLocale().toString(double(ms) / 1000, 'f', 1))
                       : durationText(ms / 1000);
}

// Rounded down, so that 100% means all of it.
QString percent(qint64 part, qint64 whole)
{
    return whole <= 0
               ? "—"
               : QLocale().toString(std::floor(double(part) * 10000 / double(whole)) / 100, 'f', 2) + '%';
}

QString shownNumber(const RecordedPoint &point, double value)
{
    return QLocale().toString(value, 'f', point.decimals);
}

QString pointHeading(const PointFindings &f)
{
    QStringList notes{f.point.unit, f.point.corrected ? QObject::tr("corrected") : QString()};
    notes.removeAll(QString());
    return f.module + ": " + f.point.title() + (notes.isEmpty() ? QString() : " (" + notes.join(", ") + ')');
}

QString section(const QString &heading, const Rows &rows)
{
    return rows.size() > 1 ? "<h3>" + heading.toHtmlEscaped() + "</h3>" + tableHtml(rows) : QString();
}

// Off the main thread, Qt does not work out a missing height.
QString pictureHtml(const QImage &picture)
{
    const QSize size = picture.size().scaled(630, 720, Qt::KeepAspectRatio);
    return QString("<p><img src='picture' width='%1' height='%2'></p>").arg(size.width()).arg(size.height());
}

QString verdictHtml(const Findings &findings)
{
    const Verdict verdict = findings.verdict();
    QString why = QStringList{
        QObject::tr("No limits were set."),
        QObject::tr("Every reading was within its limits, and there is no gap."),
        QObject::tr("At least one reading was outside its limits."),
        QObject::tr(
            "No reading was outside its limits, but a gap in the data could hide one.")}[int(verdict)];
    QStringList culprits;
    for (const PointFindings &f : findings.points) {
        if (f.verdict() == verdict && (verdict == Verdict::Fail || verdict == Verdict::Inconclusive))
            culprits << pointHeading(f);
    }
    if (!culprits.isEmpty())
        why += ' ' +
               QObject::tr("See %1.").arg(culprits.mid(0, 4).join("; ") + (culprits.size() > 4 ? "; …" : ""));
    if (!findings.missing.isEmpty())
        why += ' ' + QObject::tr("Nothing was recorded of: %1.").arg(findings.missing.join(", "));
    return QString("<table width='100%' cellpadding='8' bgcolor='%1'><tr><td><b style='font-size: "
                   "14pt'>%2</b><br>%3</td></tr></table>")
        .arg(QStringList{"#eeeeee", "#d9f0df", "#f8d9d6", "#fbeccb"}[int(verdict)],
             verdictText(verdict).toHtmlEscaped(), why.toHtmlEscaped());
}

Rows moduleRows(const Recording &recording, const QList<Mark> &marks)
{
    Rows rows{{QObject::tr("Module"), QObject::tr("Model") + '\n' + QObject::tr("Target"), "ID\nMAC",
               QObject::tr("Firmware and settings")}};
    for (const RecordedModule &module : recording.modules()) {
        QStringList settings{module.firmware};
        for (const Mark &mark : marks) {
            if (mark.kind == "setting" && mark.module == module.name)
                settings << mark.text;
        }
        settings.removeAll(QString());
        settings.removeDuplicates();
        rows.append({module.name + (module.simulated ? ' ' + QObject::tr("(simulated)") : QString()),
                     module.model + '\n' +
                         (module.target.size() > 24 ? "…" + module.target.right(22) : module.target),
                     module.serial + '\n' + module.mac, settings.join('\n')});
    }
    return rows;
}

// Of the points that the user chose to chart and those with limits, or else of all.
Rows statisticRows(const Findings &findings, const ReportOptions &options)
{
    Rows rows{{QObject::tr("Point"), QObject::tr("Min"), QObject::tr("Max"), QObject::tr("Mean"),
               QObject::tr("Limits"), QObject::tr("Within"), QObject::tr("Coverage"),
               QObject::tr("Verdict")}};
    for (const PointFindings &f : findings.points) {
        if (!options.charted.isEmpty() && !f.hasLimits() &&
            !options.charted.contains(std::pair(f.module, f.point.title())))
            continue;
        const auto number = [&](double value) {
            return f.extent.count > 0 ? shownNumber(f.point, value) : "—";
        };
        const auto limit = [](std::optional<double> end) {
            return end ? QLocale().toString(*end, 'f', QLocale::FloatingPointShortest) : QString();
        };
        const QString mean = f.point.digital && f.extent.count > 0
                                 ? QObject::tr("%1 on").arg(percent(qint64(f.extent.sum), f.extent.count))
                                 : number(f.extent.mean());
        rows.append({pointHeading(f), number(f.extent.min), number(f.extent.max), mean,
                     f.low && f.high ? limit(f.low) + " … " + limit(f.high)
                     : f.hasLimits() ? (f.low ? "≥ " + limit(f.low) : "≤ " + limit(f.high))
                                     : QString(),
                     f.hasLimits() ? percent(f.withinMs, f.coveredMs) : QString(),
                     percent(f.coveredMs, findings.span.length()),
                     f.hasLimits() ? verdictText(f.verdict()) : QString()});
    }
    return rows;
}

Rows excursionRows(const Findings &findings)
{
    Rows rows{
        {QObject::tr("Point"), QObject::tr("From"), QObject::tr("For"), QObject::tr("Furthest reading")}};
    for (const PointFindings &f : findings.points) {
        for (const Excursion &each : f.excursions)
            rows.append(
                {pointHeading(f), localTime(each.span.from), lengthText(each.span.length()),
                 shownNumber(f.point, each.peak) +
                     (each.atRangeEnd ? ", " + QObject::tr("out of range or open wire") : QString())});
        if (f.excursionCount > f.excursions.size())
            rows.append({pointHeading(f),
                         QObject::tr("And %1 more.").arg(f.excursionCount - f.excursions.size()),
                         {},
                         {}});
    }
    return rows;
}

Rows markRows(const QList<Mark> &marks, TimeSpan span, bool notes)
{
    Rows rows{{QObject::tr("Time"), QObject::tr("Module"),
               notes ? QObject::tr("Note") : QObject::tr("What happened")}};
    qsizetype count = 0;
    for (const Mark &mark : marks) {
        // A module that is away from the start is marked just before the first poll.
        const bool inSpan = mark.time >= span.from - 10'000 && mark.time <= span.to + 10'000;
        if (inSpan && (mark.kind == "note") == notes && ++count <= mostMarksListed)
            rows.append({localTime(mark.time).replace(' ', QChar::Nbsp), mark.module, mark.text});
    }
    if (count > mostMarksListed)
        rows.append({{}, {}, QObject::tr("And %1 more.").arg(count - mostMarksListed)});
    return rows;
}

QList<TrendLine> chartedLines(const Recording &recording, const ReportOptions &options,
                              const Findings &findings)
{
    QList<TrendLine> lines = recording.lines();
    const bool anyLimits = std::ranges::any_of(findings.points, &PointFindings::hasLimits);
    int shown = 0;
    for (int i = 0; i < lines.size(); ++i) {
        const bool limited = std::ranges::any_of(findings.points, [&](const PointFindings &f) {
            return f.hasLimits() && f.module == lines[i].module && f.point.title() == lines[i].name;
        });
        const bool wanted = !options.charted.isEmpty()
                                ? options.charted.contains(std::pair(lines[i].module, lines[i].name))
                            : anyLimits ? limited
                                        : !lines[i].hidden;
        lines[i].hidden = !wanted || shown == mostLinesCharted;
        lines[i].colour = lines[i].hidden ? 0 : shown++;
    }
    return lines;
}

} // namespace

QString verdictText(Verdict verdict)
{
    return QStringList{QObject::tr("No verdict"), QObject::tr("Pass"), QObject::tr("Fail"),
                       QObject::tr("Inconclusive")}[int(verdict)];
}

Result<Findings> saveReport(const Recording &recording, const ReportOptions &options, const QString &path,
                            const Progress &progress)
{
    const std::optional<TimeSpan> span = options.span ? options.span : recording.span();
    if (!span)
        return fail(Cause::BadInput,
                    QObject::tr("%1 holds no polls to report on.").arg(recording.file().path()));
    const Result<Findings> findings = checkOutput(recording, path).and_then([&] {
        return analyse(recording, *span, options.limits.value_or(recording.alarms()), progress);
    });
    if (!findings)
        return findings;
    const QString file = QFileInfo(recording.file().path()).fileName();
    const QString title = options.title.isEmpty() ? QObject::tr("Report on %1").arg(file) : options.title;
    const QString about =
        QObject::tr("From %1 to %2 (%3). Recording %4, DAM Workbench %5.")
            .arg(localTime(span->from), localTime(span->to), lengthText(span->length()), file, DAM_VERSION);
    const bool simulated = std::ranges::any_of(recording.modules(), &RecordedModule::simulated);
    const QList<Mark> marks = recording.marks({0, span->to + 10'000}, 1'000'000);
    const QImage chart = reportChart(chartedLines(recording, options, *findings), *findings);
    const QString html =
        "<h2>" + title.toHtmlEscaped() + "</h2><p>" + about.toHtmlEscaped() +
        (simulated ? " <b>" + QObject::tr("It includes simulated modules.").toHtmlEscaped() + "</b>"
                   : QString()) +
        "</p>" + verdictHtml(*findings) + pictureHtml(chart) +
        section(QObject::tr("Readings"), statisticRows(*findings, options)) + "<p>" +
        QObject::tr("Coverage is the share of the time between polls that both succeeded. Within is the "
                    "share of that time "
                    "inside the limits. What happens between two polls is not seen.")
            .toHtmlEscaped() +
        "</p>" + section(QObject::tr("Excursions"), excursionRows(*findings)) +
        section(QObject::tr("Modules"), moduleRows(recording, marks)) +
        section(QObject::tr("Notes"), markRows(marks, *span, true)) +
        section(QObject::tr("Events"), markRows(marks, *span, false));
    return writeFile(path, htmlPdf(title, html, Qt::Vertical, chart)).and_then([&] { return findings; });
}

} // namespace dam
