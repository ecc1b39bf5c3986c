#pragma once

#include "core/device/write.h"

namespace dam {

// Clears an input's count or latches. The manuals give no way to do either, so ours are guesses, and the
// module is read afterwards to see whether they worked.
Task<> runClear(Device device, WriteResult *result);

// After an acknowledgement of a reboot, whose way is a guess too.
Task<> checkRebootFlag(Device device, WriteResult *result);

} // namespace dam
