#pragma once

#include "core/device/identity.h"

namespace dam {

// Feeds one module's watchdog at a third of its timeout, ahead of all other traffic.
class Feeder : public QObject
{
    Q_OBJECT

public:
    explicit Feeder(QObject *parent);

    bool isFeeding() const { return m_timer.isActive(); }
    Result<> start(int timeoutMs);
    void stop() { m_timer.stop(); }
    // Follows a timeout that was changed while we feed.
    void setTimeout(int timeoutMs);
    // Nothing is fed without a device, and a new one is fed at once.
    void setDevice(std::optional<Device> device);

    static Result<> checkTimeout(double timeoutMs);

signals:
    void failed(const dam::Error &error);
    void warning(const QString &text);

private:
    Task<> feed();

    QTimer m_timer{this};
    std::optional<Device> m_device;
    int m_timeoutMs = 0;
    bool m_inFlight = false;
    bool m_refused = false;
};

} // namespace dam
