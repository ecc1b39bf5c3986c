#pragma once

#include "core/device/identity.h"
#include "core/model/write_order.h"

namespace dam {

enum class Outcome {
    Verified,     // written, and read back
    Acknowledged, // a command, which has no value to read back
    Mismatch,     // accepted, but the module holds something else
    Refused,
    NotSent,
    Unknown, // sent, and the answer or the read-back was lost
};

struct WriteResult {
    const PointSpec *point = nullptr;
    Value wanted;
    Outcome outcome = Outcome::NotSent;
    Sample before;
    Sample after; // as read back; it has no time if it was not
    std::optional<Error> error;

    bool succeeded() const { return outcome == Outcome::Verified || outcome == Outcome::Acknowledged; }
};
using WriteResults = std::vector<WriteResult>;

// Whether neighbouring outputs share one request, and so move at one instant. A DAM-3708 does so only on a
// bus whose settings allow word writes.
enum class Grouping { OneByOne, Together };

// Writes that were checked against a fresh read of the module.
struct CheckedWrites {
    WritePlan plan;
    Snapshot before;
};

// Reads alone. If it fails, the results say that nothing was sent, and why.
Task<tl::expected<CheckedWrites, WriteResults>> checkWrites(Device device, Assignments assignments);

// Sends each step once and reads it back, and stops at the first failure. Every step gets a result.
Task<WriteResults> applyWrites(Device device, CheckedWrites writes, Grouping grouping);

// Both, for a caller that has no warnings to show.
Task<WriteResults> writePoints(Device device, Assignments assignments, Grouping grouping);

// The error goes to `culprit`, or else to the first.
WriteResults nothingSent(const Assignments &assignments, const Error &error,
                         const PointSpec *culprit = nullptr);

Outcome outcomeOf(const Error &writeError);
void markFailed(WriteResult &result, Error error);
// The untranslated name that JSON and files use.
QString outcomeKey(Outcome outcome);
QString outcomeText(Outcome outcome);

} // namespace dam
