#pragma once

#include "core/workspace/module_config.h"

namespace dam {

// A module's settings as well as they can be known, also at a desk far from it.
struct KnownSettings {
    enum Source { None, Module, Prepared, Backup };

    Snapshot values;
    Source source = None;
    qint64 backupTime = 0; // under prepared settings too
    bool isSimulated = false;
    bool isUnfinished = false; // it has lost settings, or prepared ones wait for it
    Points unstored;           // a power cycle changes them

    // Never translated: "module", "prepared", "backup", or empty.
    QString sourceKey() const;
    QString sourceText() const;
};

// For a module that does not answer: what is prepared for it, over its latest backup. It reads a file.
KnownSettings settingsAtTheDesk(const ModuleConfig &config);

} // namespace dam
