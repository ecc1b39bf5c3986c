#pragma once

#include "core/base/error.h"
#include "core/model/assumptions.h"
#include "core/model/capabilities.h"

#include <QHash>
#include <QRegularExpression>

#include <functional>

namespace dam {

enum class Protocol { ModbusTcp, FxLink };

// A model as its file describes it, read under one set of assumptions. Every one lives as long as the
// program. Two readings of a model have the same points at the same indexes.
struct ModelSpec {
    ModelSpec() = default;
    Q_DISABLE_COPY_MOVE(ModelSpec)
    ~ModelSpec() = default;

    QString name;
    QString summary;
    QString file; // empty for a built-in model
    Protocol protocol = Protocol::ModbusTcp;
    const ModelSpec *base = this; // the reading with nothing assumed
    Assumptions assumed;          // only those that bear on this model

    // One request may span any part of one block. Everything between the blocks is reserved.
    std::vector<Span> blocks;
    // Addresses that every unit of this model answers, and that tell it from others.
    std::vector<Address> landmarks;
    QStringList misprintedAs; // other names that its version string may give

    std::vector<PointSpec> points;
    QHash<QString, int> indexByName;

    std::optional<Relays> relays;
    std::optional<Inputs> inputs;
    std::optional<Analog> analog;
    std::optional<Factors> factors;
    std::optional<Counters> counters;
    std::optional<Station> station;
    std::optional<Watchdog> watchdog;
    std::optional<Eeprom> eeprom;

    const PointSpec *find(const QString &pointName) const;
    // For a name that the model is known to have.
    const PointSpec &point(const QString &pointName) const;
    // In any letter case; '*' and '?' never cross a dot. A command matches only its exact name.
    Points match(const QString &pattern) const;
    Points select(const std::function<bool(const PointSpec &)> &wanted) const;
    Points withRole(Role role) const;
    // The point of the same channel that has this role, if there is one.
    const PointSpec *partOf(const PointSpec &point, Role role) const;

    // The points that take a tag, one for each stem.
    Points channels() const;
    Points temperatures() const { return analog && analog->isRtd ? analog->channels : Points(); }
    const std::vector<StoredBlock> &storedBlocks() const;
    bool answers(Address address) const;
};

// Whatever is assumed of either. Two nulls are the same.
bool isSameModel(const ModelSpec *one, const ModelSpec *other);

// What ModelSpec::match() matches names against.
QRegularExpression pointPattern(const QString &pattern);

} // namespace dam
