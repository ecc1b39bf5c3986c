#pragma once

#include "core/device/identity.h"
#include "core/families/watchdog.h"
#include "core/model/write_order.h"

namespace dam {

enum class Outcome {
    Verified,     // written, and read back
    Acknowledged, // a command, which has no value to read back
    Mismatch,     // accepted, but the module holds something else
    Refused,
    NotSent,
    Unknown, // sent, and neither the answer nor a read-back tells
};

struct WriteResult {
    const PointSpec *point = nullptr;
    Value wanted;
    Outcome outcome = Outcome::NotSent;
    Sample before;
    Sample after; // as read back; it has no time if it was not
    std::optional<Error> error;
    Readings wiped; // the counts that a command starts again, as read just before it

    bool succeeded() const { return outcome == Outcome::Verified || outcome == Outcome::Acknowledged; }
};
using WriteResults = std::vector<WriteResult>;

// Whether neighbouring outputs share one request, and so move at one instant. A station does so only on a
// bus whose settings allow word writes.
enum class Grouping { OneByOne, Together };

// Writes that were checked against a fresh read of the module.
struct CheckedWrites {
    WritePlan plan;
    Snapshot before;
};

// What the user should know before these writes, beside the plan's own warnings.
struct WatchdogWarnings {
    QStringList tripped; // outputs would leave their safe state
    QStringList unfed;   // the watchdog would be enabled, and this program does not feed it
};
WatchdogWarnings watchdogWarnings(const Endpoint &endpoint, const Snapshot &before, const Assignments &steps,
                                  const Naming &naming = {});

// Fails for a timeout that this program, while it feeds, could not keep.
Result<> checkFedTimeout(const Endpoint &endpoint, const Assignment &assignment);

// Reads alone. If it fails, the results say that nothing was sent, and why.
Task<tl::expected<CheckedWrites, WriteResults>> checkWrites(Device device, Assignments assignments);

// Sends each step once and reads it back, and stops at the first failure. Every step gets a result. The
// endpoint's stop cancels the steps that have not left, and never a read-back.
Task<WriteResults> applyWrites(Device device, CheckedWrites writes, Grouping grouping);

// Both, for a caller that has no warnings to show.
Task<WriteResults> writePoints(Device device, Assignments assignments, Grouping grouping);

// The error goes to `culprit`, or else to the first.
WriteResults nothingSent(const Assignments &assignments, const Error &error,
                         const PointSpec *culprit = nullptr);

// Reads for a write that has left, and fails if another module may have answered.
Task<Result<Words>> readBack(Device device, Span span);
Task<Result<Readings>> readBack(Device device, Points points);
// For a write that was accepted.
Error readBackError(const Error &error);

Outcome outcomeOf(const Error &writeError);
void markFailed(WriteResult &result, Error error);
// The untranslated name that JSON and files use.
QString outcomeKey(Outcome outcome);
QString outcomeText(Outcome outcome);

} // namespace dam
