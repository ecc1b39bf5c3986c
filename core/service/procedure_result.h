#pragma once

#include "core/device/event.h"

namespace dam {

// One write of a procedure, planned or done.
struct Change {
    QString what; // a point's name, or a place in EEPROM
    QString before;
    QString after;
    Outcome outcome = Outcome::NotSent;
    std::optional<Error> error;

    bool succeeded() const { return outcome == Outcome::Verified || outcome == Outcome::Acknowledged; }
    void fail(const Error &why);
    Event event() const;
    static Change of(const WriteResult &result);
};

// Exactly what a procedure wrote and did not write, and what is left to do.
struct ProcedureResult {
    QList<Change> changes;
    QStringList notes;
    QString backupPath;
    std::optional<Target> expectedAt; // where the module should answer after its power cycle
    std::optional<Target> movedTo;    // where it has been seen since
    QString purpose;                  // for the events, where the changes name only places in EEPROM
    bool leavesOut = false;           // something differs that it could not write; a warning has said what
    bool needsRepair = false;         // running the job again would not finish it; a note says what would

    // The first change that went wrong, if any.
    const Change *failure() const;
    void add(const WriteResults &results);
    // Changes in the user's terms, with the outcomes of the writes that made them.
    void add(QList<Change> names, const QList<Change> &outcomes);
};

} // namespace dam
