#pragma once

#include "core/service/doctor/doctor.h"
#include "core/service/eeprom/store.h"

// What the doctor makes of what it has read.
namespace dam {

struct Evidence {
    Identity identity;
    Image image;               // the model's blocks that answered
    QStringList refusedBlocks; // and those that did not
    QList<Words> eeprom;       // the files, up to the first that could not be read whole
    std::optional<StorePlan> stored;
    // Then nothing is asked that polls do not ask: it could cost the connection that feeds it, ours or a
    // PLC's.
    bool watchdogRuns = false;

    Snapshot values() const;
    // Empty unless all of the span was read.
    Words wordsAt(Span span) const;
};

QString sparedForWatchdog();
QString wordsText(const Words &words);
Finding::Result holdsIf(bool condition);

// For any Modbus device, ours or not.
QList<Finding> judgeIdentity(const Identity &identity, const Assumptions &set);
QList<Finding> judgeContents(const Evidence &evidence);
// The guesses about this model that no read can check.
QList<Finding> benchFindings(const Evidence &evidence);

} // namespace dam
