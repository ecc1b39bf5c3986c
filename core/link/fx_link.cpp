#include "core/link/fx_link.h"

namespace dam {
namespace {

constexpr int listenMs = 200;       // a PLC that polls the bus speaks within this
constexpr int replyCharacters = 14; // the longest reply to one of our requests
constexpr int mostHeard = 512;      // bytes kept for the log
constexpr int busyLineMs = 250;     // how long other talk may put a request off
constexpr int secondReplyMs = 200;  // a station answers within 40 ms; the rest allows for the adapter

} // namespace

FxLink::FxLink(QString port, SerialSettings settings)
    : Link(Protocol::FxLink), m_portName(std::move(port)), m_settings(std::move(settings)),
      m_port(makePort(m_portName))
{
    m_port->setParent(this); // so that it changes threads with us
    connect(&m_port->device(), &QIODevice::readyRead, this, &FxLink::readBytes);
    connect(m_port.get(), &Port::lost, this, &FxLink::losePort);
    connect(m_port.get(), &Port::warning, this, &Link::warning);
}

int FxLink::exchangeTimeMs(const SerialSettings &settings)
{
    const QByteArray request = fx::request(0, fx::readWord(), settings);
    return settings.wireTimeMs(int(request.size()) + replyCharacters) + fx::replyWaitMs(request) +
           settings.pauseMs;
}

void FxLink::setSettings(const SerialSettings &settings)
{
    if (settings == m_settings)
        return;
    // A reply in other line settings cannot pass for an answer.
    if (m_settings.withLineOf(settings) != m_settings)
        m_owed.clear();
    else if (currentWasSent())
        m_owed.add(current()->unit, fx::returnsData(current()->payload), current()->timeoutMs);
    m_settings = settings;
    disconnectNow();
    finish(fail(Cause::Disconnected, tr("The serial settings were changed.")));
}

void FxLink::begin()
{
    if (!isConnected()) {
        if (const Result<> opened = open(); !opened)
            return finish(fail(opened.error()));
    }
    m_sendAnyway.setRemainingTime(quietMs() + m_settings.pauseMs + busyLineMs);
    // RS-485 has one master: before our first word, hear whether it has one already.
    if (m_listened)
        transmitWhenQuiet();
    else
        setDeadline(listenMs + exchangeTimeMs(m_settings));
}

Result<> FxLink::open()
{
    return m_port->open(m_settings).map([this] {
        m_reader = fx::ReplyReader(m_settings);
        m_sinceHeard.start(); // the pause lets a converter start that takes its power from the port
        countConnection();
    });
}

void FxLink::disconnectNow()
{
    m_port->close();
    m_heard.clear();
}

int FxLink::quietMs() const
{
    const bool isPoll = current()->priority == Priority::Poll || current()->priority == Priority::Retry;
    const int pauseMs = std::max(m_settings.pauseMs, current()->quietMs);
    const qint64 leftMs = m_sinceHeard.isValid() ? pauseMs - m_sinceHeard.elapsed() : 0;
    return std::max(int(std::max<qint64>(leftMs, 0)), m_owed.waitMs(current()->unit, isPoll));
}

void FxLink::transmitWhenQuiet()
{
    readBytes(); // what has come already must not answer this request
    if (current()->stop.stop_requested())
        finish(fail(cancelledError()));
    else if (const int ms = quietMs(); ms > 0 && !m_sendAnyway.hasExpired())
        setDeadline(ms);
    else
        transmit();
}

void FxLink::transmit()
{
    logHeard();
    m_reader = fx::ReplyReader(m_settings);
    m_wrongStation.reset();
    m_held.reset();
    m_sent = fx::request(current()->unit, current()->payload, m_settings);
    setDeadline(m_settings.wireTimeMs(int(m_sent.size()) + replyCharacters) + fx::replyWaitMs(m_sent) +
                current()->timeoutMs);
    markSent(m_sent);
    m_port->device().write(m_sent);
}

void FxLink::readBytes()
{
    const QByteArray bytes = m_port->device().readAll();
    if (!bytes.isEmpty())
        m_sinceHeard.start();
    for (const char byte : bytes) {
        m_heard += byte;
        if (m_heard.size() >= mostHeard)
            logHeard();
        if (const std::optional<fx::Reply> reply = m_reader.take(byte))
            takeReply(*reply);
    }
}

void FxLink::takeReply(const fx::Reply &reply)
{
    const bool fits =
        currentWasSent() && reply.station == current()->unit &&
        (reply.kind == fx::Nak || (reply.kind == fx::Stx) == fx::returnsData(current()->payload));
    if (!fits) {
        const bool wasOwed = m_owed.take(reply);
        if (!wasOwed && currentWasSent() && reply.station != current()->unit)
            m_wrongStation = reply.station;
        else if (wasOwed && current() && !currentWasSent() && m_listened)
            setDeadline(quietMs());
        return;
    }
    // A station answers in order, so of several replies the last is the one to this request.
    if (m_held)
        m_owed.take(*m_held);
    if (!m_owed.mayBeLate(reply))
        return finishWith(reply);
    m_held = reply;
    setDeadline(m_settings.wireTimeMs(int(m_sent.size()) + replyCharacters) + fx::replyWaitMs(m_sent) +
                std::min(current()->timeoutMs, secondReplyMs));
}

void FxLink::finishWith(const fx::Reply &reply)
{
    logHeard();
    m_owed.markOvertaken(reply.station);
    if (!reply.intact)
        finish(fail(Cause::BadReply, tr("The reply's sum or line end is wrong. Check the wiring and the "
                                        "termination, the format and the sum setting.")));
    else if (reply.kind == fx::Nak)
        finish(fail(Cause::Refused, tr("The module refused the request: %1.").arg(fx::nakText(reply.data))));
    else
        finish(reply.data);
}

void FxLink::logHeard()
{
    if (m_heard.isEmpty())
        return;
    const QByteArray heard = std::exchange(m_heard, {});
    markReceived(heard);
    // While we listen, a master at another speed is noise too. Later, only a request that is not ours tells.
    const auto isForeign = [&](const QByteArray &afterEnq) {
        const QByteArray request = char(fx::Enq) + afterEnq;
        return request.mid(3, 2) == "FF" && !request.startsWith(m_sent) && !m_sent.startsWith(request);
    };
    const bool foreignRequest = std::ranges::any_of(heard.split(fx::Enq).mid(1), isForeign);
    if ((m_listened ? foreignRequest : heard.size() > 2) && !std::exchange(m_warned, true))
        emit warning(tr("Another master, possibly a PLC, is already active on %1. RS-485 allows one master: "
                        "stop the other, or both will get errors.")
                         .arg(m_portName));
}

void FxLink::expire()
{
    if (!currentWasSent()) {
        logHeard();
        m_listened = true;
        return transmitWhenQuiet();
    }
    if (m_held)
        return finishWith(*std::exchange(m_held, std::nullopt));
    const bool heardNoise = !QByteArray(m_heard).replace(m_sent, "").isEmpty();
    logHeard();
    const int station = current()->unit;
    m_owed.add(station, fx::returnsData(current()->payload), current()->timeoutMs);
    if (m_wrongStation)
        finish(fail(Cause::NoAnswer, tr("No answer from station %1; station %2 answered instead. Check the "
                                        "modules' addresses.")
                                         .arg(station)
                                         .arg(*m_wrongStation)));
    else if (heardNoise)
        finish(fail(Cause::BadReply, tr("No complete reply from station %1 at %2, only stray bytes. Check "
                                        "the serial settings and the wiring.")
                                         .arg(station)
                                         .arg(m_settings.toString())));
    else
        finish(fail(Cause::NoAnswer,
                    tr("No answer from station %1 at %2. Check the 24 V supply, the T/R+ and T/R- "
                       "wires, that no strap joins M to PG, and that switch C2 is ON. Then scan the port in "
                       "all settings. If it answers at times, raise the pause after a reply.")
                        .arg(station)
                        .arg(m_settings.toString())));
}

// An unplugged port signals errors without end until it is closed.
void FxLink::losePort()
{
    disconnectNow();
    m_listened = false;
    finish(fail(Cause::PortMissing,
                tr("The serial port %1 is no longer present. Plug the adapter in again.").arg(m_portName)));
}

} // namespace dam
