#include "core/handover/loop_check.h"

#include "core/base/local_time.h"
#include "core/service/checkout/input_watch.h"

#include <cmath>

namespace dam {

namespace {

QString checkedScale(const ModuleConfig &config, const PointSpec &point)
{
    const CountScale scale = config.scaleOf(point);
    return scale.perCount == 1 && scale.unit.isEmpty()
               ? QString()
               : (QString::number(scale.perCount, 'g', 9) + ' ' + scale.unit).trimmed();
}

} // namespace

Points checkedPoints(const ModelSpec &model)
{
    Points points = model.channels();
    std::erase_if(points, [](const PointSpec *point) {
        return point->encoding == Encoding::Choice ||
               (point->kind == Kind::Out && point->encoding != Encoding::Bool);
    });
    if (model.watchdog)
        points.push_back(model.watchdog->enabled);
    return points;
}

CheckKind checkKindOf(const PointSpec &point)
{
    return point.family == Family::Watchdog ? CheckKind::Watchdog
           : point.kind == Kind::Out        ? CheckKind::Output
           : isOperable(point)              ? CheckKind::Input
                                            : CheckKind::Value;
}

QString checkedName(const PointSpec &point)
{
    return point.family == Family::Watchdog ? QObject::tr("Watchdog") : point.label;
}

CheckResult standingResult(const ModuleConfig &config, const PointSpec &point)
{
    CheckResult result = config.checks.value(point.stem());
    const bool isOtherTag = result.tag != config.tagOf(point);
    // A point may be skipped before its module has arrived.
    const bool isOtherDevice = result.device != config.device() && result.verdict != CheckResult::Skipped;
    const bool isOtherScale =
        result.scale != checkedScale(config, point) && result.verdict != CheckResult::Skipped;
    if (result.verdict == CheckResult::Open || (!isOtherTag && !isOtherDevice && !isOtherScale))
        return result;
    const QString then = isOtherDevice          ? QObject::tr("on another module, %1").arg(result.device)
                         : isOtherScale         ? QObject::tr("with another scale")
                         : result.tag.isEmpty() ? QObject::tr("without a tag")
                                                : QObject::tr("with the tag %1").arg(result.tag);
    result.finding =
        QObject::tr("Check it again. The result of %1 (%2) was recorded %3.")
            .arg(localTimeText(result.time, "yyyy-MM-dd HH:mm"), checkVerdictText(result.verdict), then);
    result.verdict = CheckResult::Open;
    result.time = 0;
    return result;
}

void recordVerdict(ModuleConfig *config, const PointSpec &point, CheckResult::Verdict verdict,
                   const QString &finding, bool simulated)
{
    CheckResult &result = config->checks[point.stem()];
    result.verdict = verdict;
    result.finding = finding;
    result.time = QDateTime::currentMSecsSinceEpoch();
    result.tag = config->tagOf(point);
    result.device = config->device();
    result.scale = checkedScale(*config, point);
    result.simulated = simulated;
    if (verdict != CheckResult::Fail) // which may be due to a mistyped reference
        result.startCount.reset();
}

void CheckTally::add(const ModuleConfig &config)
{
    counts[CheckResult::Open] += !config.model;
    for (const PointSpec *point : config.model ? checkedPoints(*config.model) : Points())
        ++counts.at(standingResult(config, *point).verdict);
}

CheckResult::Verdict CheckTally::verdict() const
{
    if (counts[CheckResult::Fail] > 0)
        return CheckResult::Fail;
    return counts[CheckResult::Open] == 0 && counts[CheckResult::Pass] > 0 ? CheckResult::Pass
                                                                           : CheckResult::Open;
}

QString CheckTally::text() const
{
    return QObject::tr("%1 points: %2 passed, %3 failed, %4 skipped, %5 not checked.")
        .arg(total())
        .arg(counts[CheckResult::Pass])
        .arg(counts[CheckResult::Fail])
        .arg(counts[CheckResult::Skipped])
        .arg(counts[CheckResult::Open]);
}

Result<Judgement> compareWithReference(const ModuleConfig &config, const PointSpec &point, Sample sample,
                                       double reference, double tolerance)
{
    if (!sample.hasValue())
        return fail(Cause::Guard, (QObject::tr("It has no reading.") + ' ' + sample.problem).trimmed());
    if (sample.quality == Quality::Limit)
        return Judgement{false,
                         QObject::tr("It reads %1, the end of its range: out of range, or an open wire.")
                             .arg(config.show(point, sample).text)};
    const bool counts = point.isCount() && sample.unit != "Hz";
    if (counts) {
        const std::optional<double> start = config.checks.value(point.stem()).startCount;
        if (!start || *start > *toNumber(sample.value))
            return fail(
                Cause::Guard,
                start ? QObject::tr("The count was reset meanwhile. Start counting again.")
                      : QObject::tr("Press Start counting first, then let the reference quantity pass."));
        sample.value = *toNumber(sample.value) - *start;
    }
    const DisplayValue shown = config.show(point, sample);
    // By the figures that are printed.
    const int decimals = std::max(shown.decimals, point.decimals);
    const double step = std::pow(10.0, -decimals);
    const double deviation = std::round(*shown.number / step) * step - reference;
    const auto amount = [&](double number) {
        return (QLocale().toString(std::round(number * 1e6) / 1e6 + 0.0, 'f',
                                   QLocale::FloatingPointShortest) +
                ' ' + shown.unit)
            .trimmed();
    };
    QString finding = (counts ? QObject::tr("Counted %1, reference %2: deviation %3, tolerance ±%4.")
                              : QObject::tr("Read %1, reference %2: deviation %3, tolerance ±%4."))
                          .arg(shown.text, amount(reference),
                               (deviation > step / 1e3 ? "+" : "") + amount(deviation), amount(tolerance));
    if (shown.corrected)
        finding += ' ' + QObject::tr("That is corrected; a PLC reads %1.")
                             .arg(ModuleConfig().show(point, sample, config.temperatureUnit).text);
    return Judgement{std::abs(deviation) <= tolerance + step / 1e3, finding};
}

} // namespace dam
