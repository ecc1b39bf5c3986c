#pragma once

#include "core/base/error.h"
#include "core/model/point.h"

#include <QHash>
#include <QRegularExpression>

#include <functional>

namespace dam {

enum class Protocol { ModbusTcp, FxLink };

// A run of registers that the module loads from EEPROM at power-on, one stored word each.
struct StoredBlock {
    Address at;
    std::vector<Span> sources; // registers in stored order; a span of coils is packed into one word
};

struct ModelSpec {
    QString name; // "DAM-E3025"
    QString summary;
    Protocol protocol = Protocol::ModbusTcp;
    // One request may span any part of one block. Everything between the blocks is reserved.
    std::vector<Span> blocks;
    // Addresses that this model answers and no other does.
    std::vector<Address> landmarks;
    std::vector<StoredBlock> stored;
    QString keyPoints; // pattern of the points that sum the module up at a glance
    std::vector<PointSpec> points;
    QHash<QString, int> indexByName;

    void add(PointSpec point);
    // Adds each row once for each channel, whose number replaces '#' in names and labels.
    void addChannels(int first, int last, const std::vector<PointSpec> &rows);

    const PointSpec *find(const QString &pointName) const;
    // For names that the code itself spells.
    const PointSpec &point(const QString &pointName) const;
    // In any letter case; '*' and '?' never cross a dot. A command matches only its exact name.
    Points match(const QString &pattern) const;
    Points select(const std::function<bool(const PointSpec &)> &wanted) const;
};

// What ModelSpec::match() matches names against.
QRegularExpression pointPattern(const QString &pattern);

} // namespace dam
