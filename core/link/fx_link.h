#pragma once

#include "core/link/fx_owed_replies.h"
#include "core/link/link.h"
#include "core/link/port.h"

namespace dam {

// The master of one RS-485 bus. A request leaves after the bus's pause, and after its station has had time to
// deliver any reply that it owes. Its timeout counts after the frames' time on the wire and the wait digit.
class FxLink : public Link
{
    Q_OBJECT

public:
    FxLink(QString port, SerialSettings settings);

    bool isConnected() const override { return m_port->device().isOpen(); }
    const SerialSettings &settings() const { return m_settings; }
    // Reopens the port, as not every driver takes a new framing while it is open.
    void setSettings(const SerialSettings &settings);

    // What one read costs on the wire, there and back, with the pause and the wait digit.
    static int exchangeTimeMs(const SerialSettings &settings);

private:
    void begin() override;
    void expire() override;
    void disconnectNow() override;

    Result<> open();
    int quietMs() const;
    void transmitWhenQuiet();
    void transmit();
    void readBytes();
    void takeReply(const fx::Reply &reply);
    void finishWith(const fx::Reply &reply);
    void logHeard();
    void losePort();

    QString m_portName;
    SerialSettings m_settings;
    std::unique_ptr<Port> m_port;
    fx::ReplyReader m_reader;
    QByteArray m_sent;
    QByteArray m_heard; // since the last request or reply
    fx::OwedReplies m_owed;
    std::optional<fx::Reply> m_held; // it may be a late one, with the true answer behind it
    QElapsedTimer m_sinceHeard;
    QDeadlineTimer m_sendAnyway; // on a line that never falls quiet
    std::optional<int> m_wrongStation;
    bool m_listened = false;
    bool m_warned = false;
};

} // namespace dam
