#include "core/sim/registers.h"

namespace dam::sim {

void Registers::map(int first, int last, Kind kind, quint16 initial)
{
    for (int address = first; address <= last; ++address)
        m_cells[address] = {kind, initial, initial};
}

void Registers::restart(bool keepVolatile)
{
    for (auto &[address, cell] : m_cells) {
        if (cell.kind != Terminal && !(cell.kind == Volatile && keepVolatile))
            cell.value = cell.initial;
    }
}

bool Registers::isWritable(int address) const
{
    const auto cell = m_cells.find(address);
    return cell != m_cells.end() && (cell->second.kind == Writable || cell->second.kind == Volatile);
}

quint16 &Registers::operator[](int address)
{
    const auto cell = m_cells.find(address);
    if (cell == m_cells.end())
        qFatal("The simulated module has no address %05d", address);
    return cell->second.value;
}

quint32 Registers::pair(int address)
{
    return (*this)[address] | quint32((*this)[address + 1]) << 16;
}

void Registers::setPair(int address, quint32 value)
{
    (*this)[address] = quint16(value);
    (*this)[address + 1] = quint16(value >> 16);
}

} // namespace dam::sim
