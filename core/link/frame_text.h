#pragma once

#include "core/link/link.h"

namespace dam {

// "00 01 00 00 00 06 01 03 00 40 00 02"
QString frameHex(const Frame &frame);

// "Read 40065-40066", "Station 3: data 00FF", or why the request failed.
QString frameMeaning(const Frame &frame);

// One line of a trace or a saved log.
QString frameLine(const Frame &frame, const QString &module);

} // namespace dam
