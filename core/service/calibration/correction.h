#pragma once

#include "core/base/json_file.h"
#include "core/model/model.h"

#include <QMap>

// This program's own trim of an RTD channel. The module knows nothing of it.
namespace dam {

// What a module's temperatures depend on, as text by point name: the range and the calibration factors.
using CorrectionBasis = QMap<QString, QString>;

Points basisPoints(const ModelSpec &model);

// A range means something else on another raw-scale, so its text says which.
QString basisText(const ModelSpec &model, const PointSpec &point, const Value &value);

// Whether a point that both have differs.
bool isOtherBasis(const CorrectionBasis &one, const CorrectionBasis &other);

// A straight line through two readings and the temperatures that they should have been, all in °C.
struct Correction {
    double read1 = 0;
    double true1 = 0;
    double read2 = 100;
    double true2 = 100;
    CorrectionBasis madeWith;

    Result<> check() const;
    double slope() const { return (true2 - true1) / (read2 - read1); }
    double apply(double reading) const
    {
        return true1 + (reading - read1) * (true2 - true1) / (read2 - read1);
    }
    // "reading + 0.300 °C", "reading × 1.00200 − 0.100 °C"
    QString text() const;

    bool operator==(const Correction &) const = default;
};

// "none" where there is none.
QString correctionText(const std::optional<Correction> &correction);

QJsonObject basisJson(const CorrectionBasis &basis);
CorrectionBasis readBasis(const JsonPlace &place);
QJsonObject correctionJson(const std::optional<Correction> &correction);
std::optional<Correction> readCorrection(const JsonPlace &place);

} // namespace dam
