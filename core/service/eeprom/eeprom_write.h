#pragma once

#include "core/service/network/network.h"

namespace dam {

struct EepromEdit {
    int file = 0;
    int offset = 0;
    QByteArray bytes;
    bool factoryArea = false; // the user has unlocked file 0
    // What an editor had loaded, if any. Only the bytes that differ from it are meant.
    QByteArray loaded;
};

struct EepromPlan {
    Identity module;
    int file = 0;
    Patches patches;
    std::optional<NetworkPlan> network; // for file 1's block, which goes last and in one request
    QList<Change> changes;
    QStringList warnings;
};

Result<> checkEepromRange(int file, int offset, qsizetype length);

// Bytes beside an odd offset or length keep their values, and only words that differ are written.
Task<Result<EepromPlan>> planEepromWrite(Device device, EepromEdit edit);
Task<Result<ProcedureResult>> applyEepromWrite(Device device, EepromPlan plan);

} // namespace dam
