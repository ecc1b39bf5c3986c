#pragma once

#include "core/families/model_builder.h"

// The optional parts of the counters' family.
namespace dam::counter {

// Adds a part's points if the file has its address. A setting warns where its register holds what we cannot
// explain.
class Parts
{
public:
    Parts(ModelBuilder &builder, Channels channels) : m_builder(builder), m_channels(channels) {}

    ModelBuilder &builder() const { return m_builder; }
    Channels channels() const { return m_channels; }
    bool isComplete() const { return m_complete; }

    // False, and the counters are not complete, if the file leaves it out.
    bool has(const JsonPlace &place);
    // Rows that share a register, or a pair, for each counter.
    void addForEach(const JsonPlace &place, std::vector<PointSpec> rows);
    void addOne(const JsonPlace &place, PointSpec point);
    Points add(Channels channels, PointSpec row);

private:
    ModelBuilder &m_builder;
    Channels m_channels;
    bool m_complete = true;
};

void addAlarms(const JsonPlace &place, Parts &parts);
Points addOutputs(const JsonPlace &place, Parts &parts);
void addDisplay(const JsonPlace &place, Parts &parts);

} // namespace dam::counter
