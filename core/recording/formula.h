#pragma once

#include "core/recording/description.h"

// Derived values, which are worked out from one module's points and are never stored.
namespace dam {

struct Formula {
    enum Kind { Spread, Mean, Difference, Total, RatePerSecond, RatePerMinute, RatePerHour };

    Kind kind = Spread;
    QStringList operands; // names or patterns

    // spread(A,B), mean(A,B), diff(A,B), A.total, A.rate, A.rate_min or A.rate_h
    static std::optional<Formula> parse(const QString &name);
    QString name() const;
    bool combines() const { return kind <= Difference; }
    bool isRate() const { return kind >= RatePerSecond; }
    // A rate is the change since the last reading that is at least so old.
    qint64 windowMs() const { return kind == RatePerHour ? 600'000 : kind == RatePerMinute ? 60'000 : 0; }
};

// How to get one named value out of a poll.
struct Recipe {
    RecordedPoint result; // with a gain of 1, as the operands have theirs applied
    std::optional<Formula> formula;
    std::vector<int> places; // of the point itself, or of the operands

    // The error says why these points do not give it. A point's own name goes before a formula.
    static Result<Recipe> of(const QString &name, const QList<RecordedPoint> &points);
};

// The names that a pattern stands for: points, or else derived values such as those of PATTERN.total.
QStringList expandPattern(const QString &pattern, const QList<RecordedPoint> &points);

// At the commas outside brackets.
QStringList splitPointList(const QString &list);

} // namespace dam
