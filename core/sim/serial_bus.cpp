#include "core/sim/serial_bus.h"

#include "core/sim/fx_frame.h"
#include "core/sim/outbox.h"
#include "core/sim/pipe_end.h"

namespace dam::sim {

SerialBus::SerialBus(Line line)
    : m_line(line == Line::PseudoTerminal ? makePseudoTerminal() : nullptr), m_outbox(new Outbox(this))
{
    if (!m_line)
        m_line = std::make_unique<PipeEnd>();
    connect(m_line.get(), &FarEnd::received, this, &SerialBus::receive);
    connect(m_outbox, &Outbox::bytesDue, this, [this](const QByteArray &bytes) {
        m_sinceReply.start();
        m_line->write(bytes);
    });
    connect(m_outbox, &Outbox::disconnectDue, this, &SerialBus::unplug);
}

bool SerialBus::open()
{
    return m_line->open();
}

void SerialBus::unplug()
{
    m_line->close();
    m_outbox->clear();
    m_pending.clear();
}

QString SerialBus::path() const
{
    return m_line->path();
}

Station &SerialBus::addStation(int number, const StationSettings &settings)
{
    return m_stations.insert_or_assign(number, Station(number, settings)).first->second;
}

Station *SerialBus::station(int number)
{
    const auto found = m_stations.find(number);
    return found == m_stations.end() ? nullptr : &found->second;
}

void SerialBus::inject(const QByteArray &bytes)
{
    m_line->write(bytes);
}

void SerialBus::receive(const QByteArray &bytes)
{
    if (m_echo)
        m_line->write(bytes);
    m_pending += bytes;
    for (qsizetype start = 0; (start = m_pending.indexOf(fx::enq)) >= 0;) {
        // A frame has no end mark in format 1: it ends at its length, or is cut off by the next ENQ.
        const qsizetype next = m_pending.indexOf(fx::enq, start + 1);
        const QByteArray frame = m_pending.mid(start, next < 0 ? -1 : next - start);
        Station *station = listener(frame);
        const bool complete =
            station ? station->isComplete(frame) : frame.size() >= fx::bodyEnd(frame, false).value_or(0);
        if (!complete && next < 0) {
            m_pending = frame;
            return;
        }
        m_pending.remove(0, start + frame.size());
        m_log.add(frame, fx::isWrite(frame));
        const bool deaf =
            station && m_sinceReply.isValid() && m_sinceReply.elapsed() < station->settings().quirks.deafMs;
        if (station && complete && !deaf)
            answer(*station, frame);
    }
    m_pending.clear();
}

Station *SerialBus::listener(const QByteArray &frame)
{
    Station *addressed = station(fx::fromHex(frame.mid(1, 2)).value_or(-1));
    return addressed && addressed->isPowered() && addressed->settings().baud == m_line->baud() ? addressed
                                                                                               : nullptr;
}

void SerialBus::answer(Station &station, const QByteArray &frame)
{
    // A copy, as a hook may replace itself.
    const FaultHook hook = m_faults;
    Fault fault = hook ? hook(frame) : Fault();
    // The request's wait digit asks for a pause, in units of 10 ms.
    fault.delayMs += 10 * fx::fromHex(frame.mid(7, 1)).value_or(0);
    const int sender = (station.number() + (fault.wrongStation ? 1 : 0)) % 256;
    const bool heard = !fault.loseRequest && station.isPowered();
    m_outbox->send(heard ? station.answer(frame, sender) : QByteArray(), fault);
}

} // namespace dam::sim
