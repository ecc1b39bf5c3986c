#pragma once

#include "core/sim/ethernet_module.h"
#include "core/sim/serial_bus.h"

#include <QCoreApplication>

#include <vector>

namespace dam::sim {

// A set of lively modules for a demonstration. They live in the thread that calls start(), which must
// also destroy the rack.
class Rack
{
    Q_DECLARE_TR_FUNCTIONS(dam::sim::Rack)

public:
    struct Options {
        QStringList models; // Full names. Empty means all.
        quint16 port = 0;   // The first of consecutive ports; 0 takes any free ones.
        int count = 1;      // Of each model. DAM-3708s share one bus, as stations from 0.
        Quirks quirks;
        int firstSerial = 1;
        StationSettings station; // all but its quirks
        SerialBus::Line line = SerialBus::Line::PseudoTerminal;
        // The first of consecutive ones. With it, the modules share the first one's port.
        std::optional<quint32> address;
    };

    struct Entry {
        QString model;
        QString target; // "127.0.0.1:port" or "path@station"
    };

    static constexpr int maxCount = 256;
    static QStringList models();

    // Replaces what ran before. After a failure nothing runs.
    bool start(const Options &options);
    void stop();
    QString errorString() const { return m_error; }
    QList<Entry> entries() const { return m_entries; }

    // Powers a module off, and gives the target of a fresh one of its model: its port, at the next address.
    QString swapForSpare(const QString &target);

    // Holds every signal still, for a practice in which the user operates them.
    void holdStill();
    // "input 3 on", "pulses 0 400", "frequency 1 50", "temperature 2 21.5". False if it was not understood.
    bool operate(const QString &target, const QString &line);

    // Null where there is none. A spare that has taken an address hides the module that had it.
    EthernetModule *module(const QString &target) const;
    SerialBus *bus() const { return m_bus.get(); }

private:
    bool addModule(const QString &model, const Options &options);
    bool addStation(const Options &options);
    bool fail(const QString &error);

    std::vector<std::unique_ptr<EthernetModule>> m_modules;
    std::unique_ptr<SerialBus> m_bus;
    QList<Entry> m_entries;
    int m_nextSerial = 1;
    QString m_error;
};

} // namespace dam::sim
