#pragma once

#include "core/device/endpoint.h"

namespace dam {

// The fewest requests that cover the points and their scales without crossing a reserved address.
// What was refused before is asked for by itself.
std::vector<Span> planReads(const ModelSpec &model, const Points &points,
                            const std::set<Address> &refused = {});

// A module may lack these and be in good order: reserved, expert and EEPROM points.
bool isOptional(const PointSpec &point);

// What it means if a module answers for its other points, and not for an optional one. A reserved address
// may be silent in either case.
enum class Silence { IsRefusal, Fails };

// A refused address makes its own points Invalid; any other failure fails the whole read.
Task<Result<Readings>> readPoints(Endpoint endpoint, const ModelSpec *model, Points points,
                                  Silence silence = Silence::IsRefusal);

// Whether a read through this endpoint has found that the module has no such address.
bool lacks(const Endpoint &endpoint, const PointSpec &point);

// As readPoints(), and a refusal fails it too.
Task<Result<Sample>> readPoint(Endpoint endpoint, const ModelSpec *model, const PointSpec *point);

} // namespace dam
