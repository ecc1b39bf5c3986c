#pragma once

#include "core/model/pt100.h"
#include "core/service/doctor/finding.h"

// The guided checks that only read: what a known input tells of a guess.
namespace dam {

// One channel's reading while its true temperature was known.
struct KnownTemperature {
    QString channel; // its label
    QString range;   // the name of its choice
    quint32 raw = 0;
    double celsius = 0;
};

// Tries every raw-scale with every pt100-top. A guess is settled if all pairs that fit every reading agree on
// it. The first observation is of the raw-scale.
Observations judgeTemperatures(const ModelSpec &model, const QList<KnownTemperature> &known);

// Of a station's word before and after its input 0 was operated. Nothing while neither M0 nor M8 has changed.
std::optional<Observation> judgeHalves(quint16 before, quint16 after);

} // namespace dam
