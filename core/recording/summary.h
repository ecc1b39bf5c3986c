#pragma once

#include "core/recording/description.h"

#include <array>

// What a recording keeps above its polls, so that a picture need not read them all.
namespace dam {

// Each level of summaries covers eight of the one before.
constexpr std::array<qint64, 5> levelWidthsMs{4'000, 32'000, 256'000, 2'048'000, 16'384'000};

// The same run of polls, for each point of a module, in the module's own numbers.
using Summary = std::vector<Bucket>;

// Only good numbers count.
Summary pollSummary(const Poll &poll);
void appendSummary(Summary &summary, const Summary &later);
QByteArray packSummary(const Summary &summary);
Summary unpackSummary(const QByteArray &bytes, qsizetype points);

} // namespace dam
