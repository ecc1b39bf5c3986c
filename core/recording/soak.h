#pragma once

#include "core/base/error.h"
#include "core/recording/trace_source.h"

#include <QList>

namespace dam {

// Some points, as a user names them.
struct PointChoice {
    QString point;    // a name, a pattern or a derived value
    QString module;   // its name; empty for any
    int moduleId = 0; // if not 0, it stands for the name

    // "[MODULE:]POINT"
    static PointChoice parse(const QString &text);
    QString text() const { return (module + ' ' + point).trimmed(); }
    bool operator==(const PointChoice &) const = default;
};

// Both ends are inside. Temperatures are in °C.
struct Band {
    PointChoice of;
    Limits limits;

    // "[MODULE:]POINT=LOW..HIGH", either end optional.
    static Result<Band> parse(const QString &text);
    bool operator==(const Band &) const = default;
};

// All of these within their bands, together, for at least so long.
struct Soak {
    QList<Band> bands;
    qint64 forMs = 0;
    qint64 maxGapMs = 0;           // the longest time between two readings that a failed poll may lie in
    std::optional<double> ceiling; // of the same points, for the whole run

    bool isSet() const { return !bands.isEmpty(); }
    bool operator==(const Soak &) const = default;
};

constexpr qint64 longestSoakMs = 366 * 86'400'000LL;

} // namespace dam
