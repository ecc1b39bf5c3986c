#pragma once

#include "core/recording/description.h"

namespace dam {

// Writes the polls of one module as InfluxDB line protocol. docs/forwarding.md describes the lines.
class LineWriter
{
public:
    // Gives the number of lines that it has added.
    int append(const Poll &poll, QByteArray *lines);

private:
    Description m_description;
    std::string m_text;                // of one poll, as a QByteArray is slow to take small pieces
    std::vector<std::string> m_series; // for each point; empty if it is not sent
};

// Text and what was not asked for stay in the recording.
inline bool isForwarded(const RecordedPoint &point)
{
    return !point.text && !point.incidental;
}

} // namespace dam
