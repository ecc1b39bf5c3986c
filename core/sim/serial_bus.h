#pragma once

#include "core/base/platform/far_end.h"
#include "core/sim/faults.h"
#include "core/sim/request_log.h"
#include "core/sim/station.h"

#include <QElapsedTimer>
#include <QObject>

#include <map>

namespace dam::sim {

class Outbox;

// An RS-485 line of DAM-3708s. Use it from the thread that it lives in.
class SerialBus : public QObject
{
    Q_OBJECT

public:
    enum class Line {
        PseudoTerminal, // open to any program; a system that has none gets a pipe
        Pipe,
    };

    explicit SerialBus(Line line = Line::PseudoTerminal);

    // After unplug(), open() brings the port back at the same path.
    bool open();
    void unplug();
    // Its file name starts with "dam-sim-".
    QString path() const;

    // The bus owns its stations. Adding a number again replaces that station in place.
    Station &addStation(int number, const StationSettings &settings = {});
    Station *station(int number);

    // An adapter that hears its own transmission.
    void setEcho(bool echo) { m_echo = echo; }
    // The hook sees only the frames that a station hears.
    void setFaults(FaultHook hook) { m_faults = std::move(hook); }
    // Bytes of another master, which reach the client alone.
    void inject(const QByteArray &bytes);

    // Frames from their ENQ on, unanswered ones included.
    QByteArrayList requests() const { return m_log.requests; }
    QByteArrayList writes() const { return m_log.writes; }
    void clearLog() { m_log = {.enabled = m_log.enabled}; }
    void setLogging(bool enabled) { m_log.enabled = enabled; }

private:
    void receive(const QByteArray &bytes);
    Station *listener(const QByteArray &frame);
    void answer(Station &station, const QByteArray &frame);

    std::unique_ptr<FarEnd> m_line;
    Outbox *m_outbox;
    std::map<int, Station> m_stations;
    QByteArray m_pending;
    QElapsedTimer m_sinceReply; // real time, whatever a station's clock says
    bool m_echo = false;
    FaultHook m_faults;
    RequestLog m_log;
};

} // namespace dam::sim
