#pragma once

#include "core/link/fx_frame.h"
#include "core/link/link.h"

#include <QSerialPort>

namespace dam {

// The master of one RS-485 bus. A request's timeout starts to count after the frames' time on the wire.
class FxLink : public Link
{
    Q_OBJECT

public:
    FxLink(QString port, SerialSettings settings);

    bool isConnected() const override { return m_port.isOpen(); }
    const SerialSettings &settings() const { return m_settings; }
    // Reopens the port, as not every driver takes a new framing while it is open.
    void setSettings(const SerialSettings &settings);

    // What one read costs on the wire, there and back.
    static int exchangeTimeMs(const SerialSettings &settings);

private:
    void begin() override;
    void expire() override;
    void disconnectNow() override;

    Result<> open();
    Error openError(const QString &path) const;
    void transmit();
    void readBytes();
    void logHeard();
    void portFailed(QSerialPort::SerialPortError error);

    QString m_portName;
    SerialSettings m_settings;
    QSerialPort m_port{this};
    fx::ReplyReader m_reader;
    QByteArray m_sent;
    QByteArray m_heard; // since the last request or reply
    std::optional<int> m_wrongStation;
    bool m_listened = false;
    bool m_warned = false;
};

} // namespace dam
