#pragma once

#include <QtGlobal>

#include <unordered_map>

namespace dam::sim {

// The coils, inputs and registers of a module, under the manuals' 1-based numbers.
class Registers
{
public:
    enum Kind {
        Terminal, // Read-only, and mirrors the outside world, so a restart leaves it alone.
        Status,   // Read-only.
        Writable,
        Volatile, // A setting with no documented place in EEPROM.
    };

    void map(int first, int last, Kind kind, quint16 initial = 0);
    // The address keeps its value, and requests find nothing there.
    void hide(int address) { m_hidden = address; }
    void restart(bool keepVolatile);

    bool contains(int address) const { return address != m_hidden && m_cells.contains(address); }
    bool isWritable(int address) const;

    quint16 &operator[](int address);
    bool bit(int address, int index) { return ((*this)[address] >> index & 1) != 0; }

    // Low word first.
    quint32 pair(int address);
    void setPair(int address, quint32 value);

private:
    struct Cell {
        Kind kind;
        quint16 initial;
        quint16 value;
    };

    std::unordered_map<int, Cell> m_cells;
    int m_hidden = 0;
};

} // namespace dam::sim
