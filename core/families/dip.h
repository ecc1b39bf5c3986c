#pragma once

#include "core/base/error.h"

#include <array>

// The DAM-3708's SW1. ON means 0: switches 1-5 are the station and 6-8 the speed, each lowest bit first.
namespace dam {

using DipSwitches = std::array<bool, 8>; // true for ON

struct DipSetting {
    int station = 0;
    int baud = 38400;
};

QList<int> dipBauds();

// Refuses what the switches cannot give, with the reason.
Result<DipSwitches> encodeDip(DipSetting setting);
DipSetting decodeDip(const DipSwitches &switches);

// "on,off,on,..."
Result<DipSwitches> parseDip(const QString &text);

} // namespace dam
