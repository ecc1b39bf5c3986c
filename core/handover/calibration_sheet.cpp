#include "core/handover/calibration_sheet.h"

#include "core/base/local_time.h"

#include "core/base/text.h"
#include <cmath>

namespace dam {
namespace {

QString degrees(double celsius)
{
    return QLocale().toString(std::round(celsius * 1000) / 1000 + 0.0, 'f', 3);
}

QString deviationText(double celsius)
{
    return (celsius >= 5e-4 ? "+" : "") + degrees(celsius);
}

QString resultOfCapture(const Capture &capture)
{
    const QString verdict = checkVerdictText(capture.passes() ? CheckResult::Pass : CheckResult::Fail);
    return capture.settled ? verdict : QObject::tr("%1, not settled").arg(verdict);
}

QStringList captureCells(const Capture &capture)
{
    return {degrees(capture.reference), degrees(capture.shown), deviationText(capture.error()),
            resultOfCapture(capture)};
}

CalibrationLine lineOf(const ModuleConfig &config, const PointSpec &channel, qsizetype place)
{
    const ChannelConfig settings = config.channels[channel.stem()];
    const CalibrationPoint &point = settings.calibration.points[place];
    const Capture &latest = point.latest();
    CalibrationLine line{&channel, place};
    QStringList left = captureCells(latest);
    if (latest.device != config.device() || isOtherBasis(latest.basis, config.basis)) {
        left = {{},
                {},
                {},
                latest.device != config.device() ? QObject::tr("Of another module")
                                                 : QObject::tr("Range or factors changed")};
    } else if (!settings.calibration.isMeasuredAsLeft(point)) {
        const double shown =
            settings.correction ? settings.correction->apply(latest.reading) : latest.reading;
        left = {left[0], degrees(shown), deviationText(shown - latest.reference),
                QObject::tr("Calculated; capture again")};
    } else {
        line.asLeft = latest.passes() ? CheckResult::Pass : CheckResult::Fail;
    }
    QStringList tolerances;
    QStringList otherTags;
    for (const Capture &capture : {point.found.value_or(latest), latest}) {
        tolerances << "±" + QLocale().toString(capture.tolerance);
        if (!capture.tag.isEmpty() && capture.tag != config.tagOf(channel))
            otherTags << QObject::tr("captured as %1").arg(capture.tag);
    }
    tolerances.removeDuplicates();
    otherTags.removeDuplicates();
    line.cells = QStringList{(QStringList{config.title(channel)} + otherTags).join(QObject::tr(", ")),
                             tolerances.join(" / ")} +
                 (point.found ? captureCells(*point.found) : QStringList(4)) + left;
    return line;
}

void addCaptures(Rows *rows, const PointSpec &channel, const CalibrationPoint &point)
{
    for (const std::optional<Capture> &capture : {point.found, point.left}) {
        if (!capture)
            continue;
        rows->append({(capture->tag + ' ' + channel.stem()).trimmed(),
                      capture == point.found ? QObject::tr("as found") : QObject::tr("as left"),
                      degrees(capture->reference) +
                          (capture->given.isEmpty() ? QString() : " (" + capture->given + ')'),
                      degrees(capture->reading), degrees(capture->spread), QString::number(capture->samples),
                      QStringList(capture->basis.values()).join(", "),
                      capture->instrument.isEmpty() ? QObject::tr("not stated") : capture->instrument,
                      localTimeText(capture->time, "yyyy-MM-dd HH:mm")});
    }
}

void addCalibratedModule(PdfDocument &document, const ModuleConfig &config,
                         const QList<CalibrationLine> &lines)
{
    Rows results{calibrationHeadings()};
    Rows corrections{
        {QObject::tr("Channel"), QObject::tr("As found"), QObject::tr("As left"), QObject::tr("Changed on")}};
    Rows captures{{QObject::tr("Channel"),
                   {},
                   QObject::tr("Reference"),
                   QObject::tr("Uncorrected"),
                   QObject::tr("Spread"),
                   QObject::tr("Readings"),
                   QObject::tr("Factors and range"),
                   QObject::tr("Reference instrument"),
                   QObject::tr("Time")}};
    for (const CalibrationLine &line : lines) {
        const ChannelConfig channel = config.channels[line.channel->stem()];
        const CalibrationRecord &record = channel.calibration;
        results << line.cells;
        addCaptures(&captures, *line.channel, record.points[line.place]);
        if (line.place == 0)
            corrections.append({config.title(*line.channel), correctionText(record.foundWith),
                                config.outdatedCorrections().contains(line.channel->stem())
                                    ? correctionText({})
                                    : correctionText(channel.correction),
                                record.adjustedAt == 0
                                    ? QObject::tr("no")
                                    : localTimeText(record.adjustedAt, "yyyy-MM-dd HH:mm")});
    }
    document.addTable(moduleHeading(config), "w.nnn.nnn.", results);
    QStringList others;
    for (const PointSpec *channel : config.model->temperatures()) {
        if (std::ranges::count(lines, channel, &CalibrationLine::channel) == 0)
            others << config.title(*channel);
    }
    if (!others.isEmpty())
        document.addParagraph(QObject::tr("Not calibrated: %1.").arg(others.join(QObject::tr(", "))), true);
    document.addTable(QObject::tr("%1: corrections").arg(config.name), "w...", corrections);
    document.addTable(QObject::tr("%1: captures").arg(config.name), "...nnnww.", captures);
}

} // namespace

QStringList calibrationHeadings()
{
    return {QObject::tr("Channel"),   QObject::tr("Tolerance"), QObject::tr("Reference"),
            QObject::tr("As found"),  QObject::tr("Error"),     QObject::tr("Result"),
            QObject::tr("Reference"), QObject::tr("As left"),   QObject::tr("Error"),
            QObject::tr("Result")};
}

QList<CalibrationLine> calibrationLines(const ModuleConfig &config)
{
    QList<CalibrationLine> lines;
    for (const PointSpec *channel : config.model ? config.model->temperatures() : Points()) {
        for (qsizetype place = 0; place < config.channels.value(channel->stem()).calibration.points.size();
             ++place)
            lines << lineOf(config, *channel, place);
    }
    return lines;
}

Result<> saveCalibrationSheet(const QList<ModuleConfig> &modules, const SheetHead &head, const QString &path)
{
    CheckTally tally;
    QStringList cautions;
    QStringList uncalibrated;
    for (const ModuleConfig &module : modules) {
        if (module.model && !module.model->temperatures().empty() && calibrationLines(module).isEmpty())
            uncalibrated << module.name;
        for (const CalibrationLine &line : calibrationLines(module)) {
            const Capture capture =
                module.channels[line.channel->stem()].calibration.points[line.place].latest();
            ++tally.counts.at(line.asLeft);
            if (capture.simulated)
                cautions << QObject::tr("It includes results from simulated modules.");
            if (module.basis.isEmpty())
                cautions << QObject::tr("%1 was not read, so its range and factors may have changed since.")
                                .arg(module.name);
            if (!capture.settled)
                cautions << QObject::tr("Some readings had not settled.");
        }
    }
    if (tally.total() == 0)
        return fail(Cause::BadInput, QObject::tr("No calibration point has been captured."));
    cautions.removeDuplicates();
    cautions.prepend(QObject::tr("As left, of %1 points: %2 within tolerance, %3 outside, %4 not measured.")
                         .arg(tally.total())
                         .arg(tally.counts[CheckResult::Pass])
                         .arg(tally.counts[CheckResult::Fail])
                         .arg(tally.counts[CheckResult::Open]));

    if (!uncalibrated.isEmpty()) {
        ++tally.counts[CheckResult::Open];
        cautions << QObject::tr("Not calibrated: %1.").arg(shortList(uncalibrated, QObject::tr(", "), 20));
    }
    PdfDocument document(QObject::tr("Calibration record"), head.subject(), Qt::Horizontal);
    document.addFields(head.fields());
    addCheckVerdict(document, tally.verdict(), cautions.join(' '));
    document.addParagraph(QObject::tr("A correction is kept in the DAM Workbench workspace. The module is "
                                      "not changed, so a PLC does not see the correction: it reads "
                                      "the module's own value, unless its program applies the same formula. "
                                      "Temperatures are in °C, and a resistance is converted by IEC 60751."));
    for (const ModuleConfig &module : modules) {
        if (const QList<CalibrationLine> lines = calibrationLines(module); !lines.isEmpty())
            addCalibratedModule(document, module, lines);
    }
    document.addSignatures();
    return document.save(path);
}

} // namespace dam
