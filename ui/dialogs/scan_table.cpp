#include "ui/dialogs/scan_table.h"

namespace dam::ui {
namespace {

bool isOneOfOurs(const Sighting &seen)
{
    return seen.identity && (seen.identity->model || !seen.identity->fits.isEmpty());
}

} // namespace

ScanTable::ScanTable(WorkspaceModel &workspace)
    : Table(tr("Modules found"), {{tr("Target"), 24}, {tr("Model"), 18}, {tr("Details"), 0}},
            [this](int row, int column) { return cell(row, column); }),
      m_workspace(workspace)
{
    setEmptyText(tr("Modules appear here as they are found. A scan only reads."));
}

void ScanTable::lookFor(Module *lost)
{
    m_lost = lost;
    setSelectionMode(SingleSelection);
}

void ScanTable::clear()
{
    setRowCount(0);
    m_seen.clear();
}

bool ScanTable::hasModules() const
{
    return std::ranges::any_of(m_seen, [](const Sighting &seen) { return seen.identity.has_value(); });
}

QList<Sighting> ScanTable::chosen() const
{
    QList<Sighting> selected;
    for (int row = 0; row < m_seen.size(); ++row) {
        if (selectionModel()->isRowSelected(row))
            selected << m_seen[row];
    }
    return selected;
}

// The entry keeps its port's name, its timeout, and this computer's own timing.
Connection ScanTable::connectionAsFound(const Module &entry, const Connection &found)
{
    Connection connection = entry.config().connection;
    if (found.target.isSerial()) {
        connection.target.station = found.target.station;
        connection.serial = connection.serial.withLineOf(found.serial);
    } else {
        connection.target = found.target;
    }
    return connection;
}

Module *ScanTable::entryOf(const Sighting &seen) const
{
    Module *here = m_workspace.moduleAt(seen.connection.target);
    Module *same = m_workspace.moduleWith(seen.mac());
    return same && !(here && here->config().mac == seen.mac()) ? same : here;
}

Module *ScanTable::entryToUpdate(const Sighting &seen) const
{
    Module *entry = entryOf(seen) ? entryOf(seen) : m_lost.data();
    // One that answers where it is has a second way to it, such as a host's name or a forwarded port.
    if (!entry || seen.isHearsay ||
        (!seen.connection.target.isSerial() && entry->status().state == dam::State::Online))
        return nullptr;
    return connectionAsFound(*entry, seen.connection) != entry->config().connection ? entry : nullptr;
}

void ScanTable::take(const Sighting &seen)
{
    const auto order = [](const Sighting &each) {
        return parseIpv4(each.connection.target.host).value_or(0);
    };
    const int place = int(std::ranges::upper_bound(m_seen, order(seen), {}, order) - m_seen.begin());
    const Module *known = entryOf(seen);
    // A lost station is most likely the one with its number, and else the first that the workspace lacks.
    const bool wanted = m_lost ? known == m_lost || (!known && !selectionModel()->hasSelection())
                               : (isOneOfOurs(seen) && !known) || entryToUpdate(seen);
    QList<int> rows = wanted ? QList{place} : QList<int>();
    for (const QModelIndex &index : wanted &&m_lost ? QModelIndexList() : selectionModel()->selectedRows())
        rows << index.row() + (index.row() >= place);
    m_seen.insert(place, seen);
    setRowCount(int(m_seen.size()));
    QItemSelection selection;
    for (const int row : std::as_const(rows))
        selection.select(model()->index(row, 0), model()->index(row, 0));
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

QString ScanTable::details(const Sighting &seen) const
{
    const Connection &connection = seen.connection;
    const bool isSerial = connection.target.isSerial();
    const Identity identity = seen.identity.value_or(Identity());
    const Module *known = entryOf(seen);
    QStringList parts{isSerial ? tr("Station %1").arg(connection.target.station) : QString()};
    if (known && !entryToUpdate(seen))
        parts << tr("added as \"%1\"").arg(known->name());
    else if (known && isSerial)
        parts << tr("new settings for \"%1\"").arg(known->name());
    else if (known)
        parts << tr("\"%1\", moved from %2").arg(known->name(), known->config().connection.target.toString());
    parts << QStringList{identity.simulated ? tr("simulated") : QString(),
                         identity.isInferred() ? tr("model inferred") : QString(),
                         isSerial ? connection.serial.toString() : identity.version.firmware,
                         identity.version.id,
                         seen.mac(),
                         seen.identity ? QString() : seen.conduct()};
    parts.removeAll(QString());
    return parts.join(" · ");
}

Cell ScanTable::cell(int row, int column) const
{
    const Sighting &seen = m_seen[row];
    const Module *known = entryOf(seen);
    const bool isNews = known ? entryToUpdate(seen) != nullptr : seen.identity && seen.identity->model;
    const Tone tone = isNews ? Tone::Plain : Tone::Muted;
    if (column == 0)
        return {seen.connection.target.toString(), tone};
    if (column == 2)
        return {details(seen), tone};
    if (!seen.identity) {
        const bool isKnown = known && known->model() && !seen.isHearsay && known->config().mac == seen.mac();
        return {
            isKnown         ? tr("%1, busy").arg(known->model()->name)
            : seen.isBusy() ? tr("Busy")
                            : tr("Other host"),
            tone,
            tr("A module that is connected to a PLC accepts no second connection, and may look like this.")};
    }
    const Identity &identity = *seen.identity;
    return {identity.model            ? identity.model->name
            : identity.fits.isEmpty() ? tr("Foreign Modbus device")
                                      : identity.fits.join(" / ") + '?',
            tone, identity.sourceText()};
}

} // namespace dam::ui
