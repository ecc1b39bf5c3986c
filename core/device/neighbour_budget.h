#pragma once

#include <QElapsedTimer>
#include <QSet>

namespace dam {

// Each silent address of a sweep stays in the ARP table until the system tidies that, on Linux every 15 s. A
// table that is full, at 1024 entries as shipped, fails every program's connections.
class NeighbourBudget
{
public:
    // Whether the address may be tried now. If so, it is counted.
    bool take(quint32 address);
    void noteTried(quint32 address) { m_underWay.remove(address); }

private:
    void recount();

    QSet<quint32> m_underWay; // they may not be in the table yet
    int m_entries = 0;
    bool m_isTidied = true; // else the table's limits have been raised, and only open questions count
    QElapsedTimer m_sinceCount;
    QElapsedTimer m_sinceRoom;
};

} // namespace dam
