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
        QStringList models; // Full names. Empty means all that this system can run.
        quint16 port = 0;   // The first of consecutive ports; 0 takes any free ones.
        int count = 1;      // Of each model. DAM-3708s share one bus, as stations from 0.
        Quirks quirks;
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

    // Null where there is none.
    EthernetModule *module(const QString &target) const;
    SerialBus *bus() const { return m_bus.get(); }

private:
    bool addModule(const QString &model, const Options &options);
    bool addStation(const Quirks &quirks);
    bool fail(const QString &error);

    std::vector<std::unique_ptr<EthernetModule>> m_modules;
    std::unique_ptr<SerialBus> m_bus;
    QList<Entry> m_entries;
    QString m_error;
};

} // namespace dam::sim
