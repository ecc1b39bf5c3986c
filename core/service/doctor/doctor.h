#pragma once

#include "core/device/identity.h"

#include <QJsonObject>

// Tries our guesses about the hardware on one module, by reads alone.
namespace dam {

struct Finding {
    enum Result {
        Holds,
        Wrong,
        Undecided, // this module's present state cannot tell
        Bench,     // needs a write or a known input; docs/hardware.md has a procedure under its key
    };

    QString key; // never translated
    QString guess;
    Result result = Bench;
    QString evidence;
};

struct Diagnosis {
    qint64 time = 0;
    Connection connection;
    std::optional<Identity> identity;
    std::optional<Error> error; // what cut the examination short
    QList<Finding> findings;
    QList<Frame> frames;

    int count(Finding::Result result) const;
    QString summary() const;
    // Holds no text of the module's.
    QString suggestedFileName() const;
};

// A module that does not answer gets a diagnosis too: its frames are what a bug report needs.
Task<Diagnosis> diagnose(Connection connection, Endpoint endpoint, Expectation expected);

QString findingText(Finding::Result result);

// All but the frames.
QJsonObject diagnosisJson(const Diagnosis &diagnosis);
Result<> saveDiagnosis(const QString &path, const Diagnosis &diagnosis);

} // namespace dam
