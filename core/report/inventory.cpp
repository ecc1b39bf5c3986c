#include "core/report/inventory.h"

#include "core/base/files.h"
#include "core/base/local_time.h"
#include "core/report/pdf_document.h"

#include <QDir>

namespace dam {
namespace {

QString auditTimeText(qint64 time)
{
    return localTimeText(time, "yyyy-MM-dd HH:mm");
}

// Firmware, ID, and the stored address, mask and gateway.
QStringList backupCells(const AuditRow &row)
{
    const Identity identity = row.backup ? row.backup->identity : Identity();
    const QStringList cells{identity.version.firmware, identity.version.id};
    const std::optional<NetworkBlock> &stored = identity.storedNetwork;
    return cells + (stored
                        ? QStringList{ipv4Text(stored->ip), ipv4Text(stored->mask), ipv4Text(stored->gateway)}
                        : QStringList(3));
}

Result<> saveInventoryPdf(const AuditResult &result)
{
    PdfDocument document(QObject::tr("Inventory of modules"), auditTimeText(result.audit.time),
                         Qt::Horizontal);
    document.addFields({{QObject::tr("Date"), auditTimeText(result.audit.time)}});
    document.addParagraph(auditSummary(result));
    Rows changes{{QObject::tr("name"), QObject::tr("address"), QObject::tr("what differs")}};
    for (const AuditChange &change : result.changes)
        changes.append({change.name, change.target, change.text()});
    document.addTable(QObject::tr("Differences"), "w.w", changes);
    Rows modules{{QObject::tr("name"), QObject::tr("address"), QObject::tr("model"), "MAC",
                  QObject::tr("firmware"), "ID", QObject::tr("mask"), QObject::tr("gateway"),
                  QObject::tr("result")}};
    for (const AuditRow &row : result.audit.rows) {
        QStringList stored = backupCells(row);
        stored.removeAt(2);
        modules << QStringList{row.name, row.target, row.model, row.mac} + stored +
                       QStringList{row.stateText() + (row.note.isEmpty() ? QString() : ". " + row.note)};
    }
    document.addTable(QObject::tr("Modules"), "w.......w", modules);
    document.addSignatures();
    return document.save(inventoryPdfPath(result));
}

} // namespace

QStringList changeTexts(const AuditResult &result, qsizetype row)
{
    QStringList texts;
    for (const AuditChange &change : result.changes) {
        if (change.row == row)
            texts << change.text();
    }
    return texts;
}

Rows inventoryRows(const AuditResult &result)
{
    Rows table{{"name", "target", "state", "model", "mac", "firmware", "id", "ip", "mask", "gateway",
                "backup", "changes", "note"}};
    for (const AuditRow &row : result.audit.rows)
        table << QStringList{row.name, row.target, row.stateKey(), row.model, row.mac} + backupCells(row) +
                     QStringList{row.file, changeTexts(result, table.size() - 1).join("; "), row.note};
    for (const AuditChange &change : result.changes) {
        if (change.row < 0)
            table << QStringList{change.name, change.target, AuditRow().stateKey()} + QStringList(8) +
                         QStringList{change.text(), {}};
    }
    return table;
}

QString auditSummary(const AuditResult &result)
{
    const Audit &audit = result.audit;
    QStringList sentences{QObject::tr("Modules backed up: %1 of %2.")
                              .arg(audit.count(AuditRow::BackedUp))
                              .arg(audit.rows.size())};
    if (const qsizetype busy = audit.count(AuditRow::Busy); busy > 0)
        sentences << QObject::tr("There, but not read: %1.").arg(busy);
    if (const qsizetype absent = audit.count(AuditRow::Absent); absent > 0)
        sentences << QObject::tr("No answer: %1.").arg(absent);
    if (!result.since)
        return sentences.join(' ');
    const qsizetype differences = countDifferences(result.changes);
    sentences << QObject::tr("Differences from the audit of %1: %2.")
                     .arg(auditTimeText(*result.since))
                     .arg(differences);
    if (result.changes.size() > differences)
        sentences << QObject::tr("Not compared: %1.").arg(result.changes.size() - differences);
    return sentences.join(' ');
}

QString inventoryPdfPath(const AuditResult &result)
{
    return QDir(result.folder).filePath("inventory.pdf");
}

Result<> saveInventory(const AuditResult &result)
{
    return writeFile(QDir(result.folder).filePath("inventory.csv"), csvBytes(inventoryRows(result)))
        .and_then([&] { return saveInventoryPdf(result); });
}

} // namespace dam
