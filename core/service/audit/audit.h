#pragma once

#include "core/service/backup/backup.h"

// What an audit found: a row for each module of a site.
namespace dam {

struct AuditRow {
    enum State {
        BackedUp,
        Busy,   // something is there, and could not be read
        Absent, // nothing answers
    };

    QString name;
    QString target;
    int unit = 1;
    State state = Absent;
    QString model; // as it named itself, or else as expected
    QString mac;   // as seen in this audit
    QString note;
    QString file; // of its backup, in the audit's folder
    std::optional<Backup> backup;

    // Never translated.
    QString stateKey() const;
    static QStringList stateKeys();
    QString stateText() const;
};

struct Audit {
    qint64 time = 0;
    QList<AuditRow> rows;
    // The last backups of the modules that it could not read, so that the next audit can compare with those.
    // Their states are those of this audit.
    QList<AuditRow> lastKnown;

    qsizetype count(AuditRow::State state) const;
    // It has modules, and a backup of each.
    bool isWhole() const { return !rows.isEmpty() && count(AuditRow::BackedUp) == rows.size(); }
};

bool isAudit(const QString &folder);
// Fails for a folder that holds no audit. A backup that cannot be opened leaves its row with a note instead.
Result<Audit> loadAudit(const QString &folder);
// Writes the backups, whose names go into the rows, and last the index that makes the folder an audit.
Result<> saveAudit(const QString &folder, Audit *audit);
// Of the folders in this one, the audit that sorts last; empty if there is none.
QString latestAuditIn(const QString &folder);

} // namespace dam
