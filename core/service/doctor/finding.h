#pragma once

#include "core/model/model.h"

namespace dam {

// One guess, tried on one module.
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
    AssumptionsInForce mends; // any one of them, if the guess is wrong
    bool isFollowed = false;  // it is wrong, and detection mends it already
    bool isGuided = false;    // the result is from the guided check
};

// What a module showed of a guess that has a setting.
struct Observation {
    Guess guess = Guess::RawScale;
    QString value; // empty if it could not tell
    QString evidence;
};
using Observations = QList<Observation>;

// The guess's title, and the value found.
QString observationLabel(const Observation &observation);

// Judges the value in force, which the user may have set, by what was observed.
Finding judged(Finding finding, const Observation &observation, const Assumptions &assumed);
// For a guess that is still to be tried: any other value may be the one that mends it.
Finding untried(Finding finding, Guess guess, const Assumptions &assumed);

QString findingText(Finding::Result result);

} // namespace dam
