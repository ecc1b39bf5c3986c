#pragma once

#include "core/service/calibration/correction.h"

// An RTD channel's readings against references, as found and as left. Temperatures are in °C.
namespace dam {

struct Capture {
    double reference = 0;
    QString given; // the reference as the user gave it, where that was in ohms or another unit
    double tolerance = 0;
    double reading = 0; // the module's own mean, which is what a PLC sees
    double shown = 0;   // with the correction that was in force
    double spread = 0;
    int samples = 0;
    bool settled = false;
    qint64 time = 0;
    QString instrument;
    QString tag;
    QString device;
    bool simulated = false;
    CorrectionBasis basis;

    double error() const { return shown - reference; }
    bool passes() const;

    bool operator==(const Capture &) const = default;
};

// One line of the record. It has at least one of the two.
struct CalibrationPoint {
    std::optional<Capture> found;
    std::optional<Capture> left;

    const Capture &latest() const { return left ? *left : *found; }

    bool operator==(const CalibrationPoint &) const = default;
};

struct CalibrationRecord {
    QList<CalibrationPoint> points;
    // Of the last change of the correction. From the first on, captures are as left, and those as found are
    // final.
    qint64 adjustedAt = 0;
    std::optional<Correction> foundWith;

    // It takes the place of one at about the same reference.
    void add(const Capture &capture);
    // For any change of the channel's correction.
    void noteAdjusted(qint64 time);
    // Whether the point was captured after the last change of the correction, or there was none.
    bool isMeasuredAsLeft(const CalibrationPoint &point) const
    {
        return adjustedAt == 0 || (point.left && point.left->time >= adjustedAt);
    }
    // An offset from one point, a line through two, and the best line for more. Only captures of this device
    // with this basis count.
    Result<Correction> correction(const QString &device, const CorrectionBasis &basis) const;

    bool operator==(const CalibrationRecord &) const = default;
};

// What the user has entered for the next capture, as typed.
struct CalibrationForm {
    enum Unit { Celsius, Fahrenheit, Kelvin, Ohms };

    QString reference;
    Unit unit = Celsius;
    QString tolerance;
    int seconds = 10;     // to average over
    QStringList channels; // the stems of those chosen

    static QStringList unitSymbols() { return {"°C", "°F", "K", "Ω"}; }

    bool operator==(const CalibrationForm &) const = default;
};

// Ohms are those of a Pt100.
Result<double> referenceCelsius(double number, CalibrationForm::Unit unit);

constexpr int longestAverageS = 600;

QJsonObject calibrationJson(const CalibrationRecord &record);
CalibrationRecord readCalibrationRecord(const JsonPlace &place);
QJsonObject calibrationFormJson(const CalibrationForm &form);
CalibrationForm readCalibrationForm(const JsonPlace &place);

} // namespace dam
