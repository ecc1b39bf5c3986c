#include "core/service/audit/audit_changes.h"

#include "core/base/wording.h"
#include "core/service/backup/comparison.h"

namespace dam {
namespace {

QString unitText(const AuditRow &row)
{
    return (row.model + ' ' + row.mac).trimmed();
}

bool isAnotherUnit(const AuditRow &before, const AuditRow &now)
{
    return (!before.mac.isEmpty() && !now.mac.isEmpty() && before.mac != now.mac) ||
           (before.backup && now.backup && before.model != now.model);
}

class RowChanges
{
public:
    RowChanges(QList<AuditChange> *all, qsizetype index, const AuditRow &row)
        : m_all(all), m_index(index), m_row(row)
    {
    }

    void add(AuditChange::Kind kind, const QString &before, const QString &after, const QString &label = {},
             const QString &key = {})
    {
        m_all->append({kind, m_index, m_row.name, m_row.target, key, label, before, after});
    }

    // Both were there.
    void addSince(const AuditRow &before)
    {
        const bool swapped = isAnotherUnit(before, m_row);
        if (swapped)
            add(AuditChange::Swapped, unitText(before), unitText(m_row));
        if (!before.backup || !m_row.backup)
            return add(AuditChange::NotCompared, {}, {},
                       m_row.backup ? QObject::tr("The earlier audit has no backup of it.") + ' ' +
                                          (before.state == AuditRow::BackedUp ? before.note : QString())
                                    : QObject::tr("It could not be read."));
        addFirmware(before.backup->identity.version, m_row.backup->identity.version, swapped);
        const Result<Comparison> comparison = compareBackups(*m_row.backup, *before.backup);
        if (!comparison) // another model, which is said already
            return;
        for (const BackupDifference &each : comparison->differences) {
            if (!each.isNote)
                add(AuditChange::Setting, each.thereText, each.hereText,
                    wording() == Wording::Window ? each.label : each.key, each.key);
        }
        // What neither audit could read is no news.
        if (before.backup->eeprom.isEmpty() != m_row.backup->eeprom.isEmpty())
            add(AuditChange::NotCompared, {}, {}, comparison->notCompared.join(' '));
    }

private:
    void addFirmware(const VersionString &before, const VersionString &now, bool swapped)
    {
        if (before.text.isEmpty() || now.text.isEmpty())
            return;
        if (before.firmware != now.firmware)
            add(AuditChange::Firmware, before.firmware, now.firmware);
        else if (!swapped && before.text != now.text)
            add(AuditChange::Firmware, before.text, now.text);
    }

    QList<AuditChange> *m_all;
    qsizetype m_index;
    const AuditRow &m_row;
};

bool isSamePlace(const AuditRow &a, const AuditRow &b)
{
    return a.target == b.target && a.unit == b.unit;
}

bool hasSameMac(const AuditRow &a, const AuditRow &b)
{
    return !a.mac.isEmpty() && a.mac == b.mac;
}

// Each module that was there or had been, with its latest backup.
QList<const AuditRow *> knownTo(const Audit &audit)
{
    QList<const AuditRow *> known;
    for (const AuditRow &row : audit.rows) {
        const auto standsFor = [&](const AuditRow &last) {
            return hasSameMac(last, row) || isSamePlace(last, row);
        };
        if (row.state == AuditRow::BackedUp ||
            (row.state == AuditRow::Busy && std::ranges::none_of(audit.lastKnown, standsFor)))
            known << &row;
    }
    for (const AuditRow &row : audit.lastKnown)
        known << &row;
    return known;
}

// For each present row, the earlier one that it continues, or null. `left` keeps the others.
QList<const AuditRow *> pairRows(const QList<AuditRow> &present, QList<const AuditRow *> *left)
{
    using Test = bool (*)(const AuditRow &, const AuditRow &);
    QList<const AuditRow *> pairs(present.size());
    for (const QList<Test> &tests :
         {QList<Test>{hasSameMac, isSamePlace}, QList<Test>{hasSameMac}, QList<Test>{isSamePlace}}) {
        for (qsizetype i = 0; i < present.size(); ++i) {
            const auto found = std::ranges::find_if(*left, [&](const AuditRow *before) {
                return !pairs[i] &&
                       std::ranges::all_of(tests, [&](Test test) { return test(*before, present[i]); });
            });
            if (found != left->end())
                pairs[i] = left->takeAt(found - left->begin());
        }
    }
    return pairs;
}

} // namespace

QString AuditChange::kindKey() const
{
    return QStringList{"new", "missing", "swapped", "address", "firmware", "setting", "not_compared"}[kind];
}

QString AuditChange::kindText() const
{
    return QStringList{QObject::tr("new"),         QObject::tr("missing"),  QObject::tr("swapped"),
                       QObject::tr("address"),     QObject::tr("firmware"), QObject::tr("setting"),
                       QObject::tr("not compared")}[kind];
}

QString AuditChange::text() const
{
    const QString values = before.isEmpty() || after.isEmpty() ? before + after : before + " → " + after;
    const QString what = kind == Setting ? label : kindText();
    const QString detail = kind == NotCompared ? label.trimmed() : values;
    return detail.isEmpty() ? what : what + ": " + detail;
}

QList<AuditChange> compareAudits(const Audit &earlier, Audit *present)
{
    const QList<const AuditRow *> known = knownTo(earlier);
    QList<const AuditRow *> left = known;
    const QList<const AuditRow *> pairs = pairRows(present->rows, &left);
    QList<AuditChange> changes;
    const auto remember = [&](const AuditRow &before, AuditRow::State now) {
        if (before.backup)
            present->lastKnown.emplace_back(before).state = now;
    };
    for (qsizetype i = 0; i < present->rows.size(); ++i) {
        const AuditRow &row = present->rows[i];
        const AuditRow *before = pairs[i];
        const bool wasThere = before && before->state != AuditRow::Absent;
        const bool isThere = row.state != AuditRow::Absent;
        RowChanges ofRow(&changes, i, row);
        if (wasThere && !isThere)
            ofRow.add(AuditChange::Missing, unitText(*before), {});
        if (isThere && !wasThere && !(before && isAnotherUnit(*before, row)))
            ofRow.add(AuditChange::New, {}, unitText(row));
        if (before && !row.backup)
            remember(*before, row.state);
        if (!before || !isThere)
            continue;
        if (before->target != row.target)
            ofRow.add(AuditChange::Address, before->target, row.target);
        // One that has taken another's place must do that one's job.
        const auto predecessor =
            std::ranges::find_if(known, [&](const AuditRow *each) { return isSamePlace(*each, row); });
        ofRow.addSince(isSamePlace(*before, row) || predecessor == known.end() ? *before : **predecessor);
    }
    for (const AuditRow *gone : std::as_const(left)) {
        if (gone->state != AuditRow::Absent)
            RowChanges(&changes, -1, *gone).add(AuditChange::Missing, unitText(*gone), {});
        remember(*gone, AuditRow::Absent);
    }
    return changes;
}

qsizetype countDifferences(const QList<AuditChange> &changes)
{
    return changes.size() - std::ranges::count(changes, AuditChange::NotCompared, &AuditChange::kind);
}

} // namespace dam
