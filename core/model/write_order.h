#pragma once

#include "core/model/snapshot.h"

namespace dam {

struct WritePlan {
    Assignments steps;
    QStringList warnings; // for the user to see before the first step
};

struct Blocked {
    const PointSpec *point = nullptr;
    QString reason;
};

// What must be read before these writes can be judged: the points themselves, their dependencies, and for an
// output whether the watchdog holds it in its safe state.
Points pointsToReview(const ModelSpec &model, const Assignments &assignments);

// Keeps the order given, except that an enable waits for its dependencies, and a step that would be
// invalid now waits for one that makes it valid. No state between two steps is invalid.
tl::expected<WritePlan, Blocked> orderWrites(Snapshot state, Assignments assignments);

// For a set of changes in no order of the user's: enables that go off come first, so that nothing acts on
// half-changed settings.
Assignments disablesFirst(Assignments assignments);

std::optional<Objection> objectionTo(const Snapshot &state, const Assignment &assignment);

} // namespace dam
