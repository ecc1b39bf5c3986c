#pragma once

#include "core/service/audit/audit.h"

namespace dam {

// One thing that differs from an earlier audit.
struct AuditChange {
    enum Kind {
        New,
        Missing,
        Swapped, // another module has its place
        Address,
        Firmware,
        Setting,
        NotCompared, // which is no difference
    };

    Kind kind = New;
    qsizetype row = -1; // in the present audit; -1 for a module that it no longer lists
    QString name;
    QString target;
    QString key;   // of a setting, as in BackupDifference
    QString label; // the same for people, or why nothing was compared
    QString before;
    QString after;

    // Never translated.
    QString kindKey() const;
    QString kindText() const;
    // Without the module's name.
    QString text() const;
};

// A module is known by its MAC, and else by its place. The present audit gains its `lastKnown`.
QList<AuditChange> compareAudits(const Audit &earlier, Audit *present);
qsizetype countDifferences(const QList<AuditChange> &changes);

} // namespace dam
