#pragma once

#include "core/device/identity.h"
#include "core/service/doctor/finding.h"

#include <QJsonObject>

// Tries our guesses about the hardware on one module, by reads alone.
namespace dam {

struct Diagnosis {
    qint64 time = 0;
    Connection connection;
    std::optional<Identity> identity;
    std::optional<Error> error; // what cut the examination short
    AssumptionsInForce assumptions;
    QList<Finding> findings;
    QList<Frame> frames;

    // Puts the results of the guided check in place of those bench tests.
    void take(const Observations &observations);
    int count(Finding::Result result) const;
    QString summary() const;
    // Holds no text of the module's.
    QString suggestedFileName() const;
};

// A module that does not answer gets a diagnosis too: its frames are what a bug report needs.
Task<Diagnosis> diagnose(Connection connection, Endpoint endpoint, Expectation expected);

// All but the frames.
QJsonObject diagnosisJson(const Diagnosis &diagnosis);
Result<> saveDiagnosis(const QString &path, const Diagnosis &diagnosis);

} // namespace dam
