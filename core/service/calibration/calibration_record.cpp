#include "core/service/calibration/calibration_record.h"

#include "core/model/pt100.h"
#include "core/model/temperature_unit.h"

#include <QJsonArray>

#include <cmath>

namespace dam {
namespace {

// A bath is never at quite the same temperature twice.
constexpr double samePointWithin = 2;

QStringList referenceUnitKeys()
{
    return temperatureKeys() << "ohm";
}

QJsonObject captureJson(const std::optional<Capture> &capture)
{
    if (!capture)
        return {};
    return withoutBlanks({{"reference", capture->reference},
                          {"given", capture->given},
                          {"tolerance", capture->tolerance},
                          {"reading", capture->reading},
                          {"shown", capture->shown},
                          {"spread", capture->spread},
                          {"samples", capture->samples},
                          {"settled", capture->settled},
                          {"time", isoTime(capture->time)},
                          {"instrument", capture->instrument},
                          {"label", capture->tag},
                          {"device", capture->device},
                          {"simulated", capture->simulated},
                          {"made_with", basisJson(capture->basis)}});
}

std::optional<Capture> readCapture(const JsonPlace &place)
{
    if (!place.exists())
        return std::nullopt;
    return Capture{.reference = place["reference"].number(),
                   .given = place["given"].text(""),
                   .tolerance = place["tolerance"].number(),
                   .reading = place["reading"].number(),
                   .shown = place["shown"].number(),
                   .spread = place["spread"].number(0),
                   .samples = place["samples"].integer(1, 10'000'000, 1),
                   .settled = place["settled"].flag(false),
                   .time = place["time"].time(),
                   .instrument = place["instrument"].text(""),
                   .tag = place["label"].text(""),
                   .device = place["device"].text(""),
                   .simulated = place["simulated"].flag(false),
                   .basis = readBasis(place["made_with"])};
}

} // namespace

// By the figures that are printed.
bool Capture::passes() const
{
    return std::round(std::abs(error()) * 1000) <= std::round(tolerance * 1000);
}

void CalibrationRecord::add(const Capture &capture)
{
    // Another range or other factors are an adjustment too.
    if (!points.isEmpty() && std::ranges::all_of(points, [&](const CalibrationPoint &each) {
            return isOtherBasis(each.latest().basis, capture.basis);
        }))
        adjustedAt = capture.time;
    auto point = std::ranges::find_if(points, [&](const CalibrationPoint &each) {
        return std::abs(each.latest().reference - capture.reference) < samePointWithin;
    });
    CalibrationPoint &place = point == points.end() ? points.emplace_back() : *point;
    (adjustedAt == 0 ? place.found : place.left) = capture;
    std::ranges::sort(points, {}, [](const CalibrationPoint &each) { return each.latest().reference; });
}

void CalibrationRecord::noteAdjusted(qint64 time)
{
    if (!points.isEmpty())
        adjustedAt = time;
}

Result<Correction> CalibrationRecord::correction(const QString &device, const CorrectionBasis &basis) const
{
    QList<Capture> usable;
    for (const CalibrationPoint &point : points) {
        if (point.latest().device == device && !isOtherBasis(point.latest().basis, basis))
            usable << point.latest();
    }
    if (usable.isEmpty())
        return fail(Cause::BadInput,
                    QObject::tr("No point was captured on this module with its present range and factors."));
    double meanReading = 0;
    double meanReference = 0;
    for (const Capture &capture : std::as_const(usable)) {
        meanReading += capture.reading / double(usable.size());
        meanReference += capture.reference / double(usable.size());
    }
    double covariance = 0;
    double variance = 0;
    for (const Capture &capture : std::as_const(usable)) {
        covariance += (capture.reading - meanReading) * (capture.reference - meanReference);
        variance += (capture.reading - meanReading) * (capture.reading - meanReading);
    }
    if (usable.size() > 1 && variance < 0.5)
        return fail(Cause::BadInput,
                    QObject::tr("The readings are alike although the references differ. Check that this "
                                "channel's sensor is the one at the reference."));
    const double slope = usable.size() == 1 ? 1 : covariance / variance;
    const Correction line{meanReading, meanReference, meanReading + 100, meanReference + 100 * slope, basis};
    return line.check().map([&] { return line; });
}

Result<double> referenceCelsius(double number, CalibrationForm::Unit unit)
{
    if (unit != CalibrationForm::Ohms)
        return (number - zeroCelsiusIn(TemperatureUnit(unit))) / degreesPerCelsius(TemperatureUnit(unit));
    if (const std::optional<double> celsius = pt100Celsius(number))
        return *celsius;
    return fail(Cause::BadInput, QObject::tr("A Pt100 has from 18.52 to 390.48 Ω."));
}

QJsonObject calibrationJson(const CalibrationRecord &record)
{
    QJsonArray points;
    for (const CalibrationPoint &point : record.points)
        points << withoutBlanks({{"found", captureJson(point.found)}, {"left", captureJson(point.left)}});
    return withoutBlanks({{"points", points},
                          {"adjusted", record.adjustedAt == 0 ? QString() : isoTime(record.adjustedAt)},
                          {"found_with", correctionJson(record.foundWith)}});
}

CalibrationRecord readCalibrationRecord(const JsonPlace &place)
{
    CalibrationRecord record{.adjustedAt = place["adjusted"].exists() ? place["adjusted"].time() : 0,
                             .foundWith = readCorrection(place["found_with"])};
    for (const JsonPlace &each : place["points"].items(1000)) {
        const CalibrationPoint point{readCapture(each["found"]), readCapture(each["left"])};
        if (point.found || (point.left && record.adjustedAt != 0))
            record.points << point;
        else
            each["found"].reject(QObject::tr("It is missing."));
    }
    return record;
}

QJsonObject calibrationFormJson(const CalibrationForm &form)
{
    if (form == CalibrationForm())
        return {};
    return withoutBlanks({{"reference", form.reference},
                          {"unit", referenceUnitKeys()[form.unit]},
                          {"tolerance", form.tolerance},
                          {"average_s", form.seconds},
                          {"channels", QJsonArray::fromStringList(form.channels)}});
}

CalibrationForm readCalibrationForm(const JsonPlace &place)
{
    CalibrationForm form{place["reference"].text(""),
                         CalibrationForm::Unit(place["unit"].oneOf(referenceUnitKeys())),
                         place["tolerance"].text(""),
                         place["average_s"].integer(1, longestAverageS, CalibrationForm().seconds)};
    for (const JsonPlace &channel : place["channels"].items())
        form.channels << channel.text();
    return form;
}

} // namespace dam
