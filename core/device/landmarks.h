#pragma once

#include "core/device/endpoint.h"

// Tells models apart by which addresses answer.
namespace dam {

using Models = std::vector<const ModelSpec *>;

// The landmarks of all known models that this module answers. The first request waits `firstTimeoutMs`.
Task<Result<std::set<Address>>> readLandmarks(Endpoint endpoint, int firstTimeoutMs);

// Siblings answer each other's addresses, so a model explains them only if all of its landmarks answer, and
// it has every landmark that does.
Models modelsExplaining(const std::set<Address> &answered, Models candidates);

// Where several models explain the landmarks, or the expected one has all of its own and yet does not: leaves
// out each model of which the module refuses the end of a block. A tie that this would leave empty stays.
Task<Result<Models>> narrowDown(Endpoint endpoint, std::set<Address> answered, Models explaining,
                                const ModelSpec *expected);

bool hasLandmarkIn(const std::set<Address> &answered, const ModelSpec &model);

// The Ethernet models whose version string may give this name: its owner first, if it has one.
Models modelsCalled(const QString &name);

} // namespace dam
