#pragma once

#include <QObject>
#include <QTemporaryDir>

#include <optional>

class QSocketNotifier;

namespace dam::sim {

// The far end of a serial port, and the only part of the simulator that calls the operating system.
class Pty : public QObject
{
    Q_OBJECT

public:
    using QObject::QObject;
    ~Pty() override;

    static bool isSupported();

    bool open();
    void close();
    // A link to the device. It is gone while the pty is closed, and keeps its name.
    QString path() const;

    // The speed that the client has set, or 0 for one that no module offers.
    int baud() const;
    // Drops what does not fit, as a line does when nobody listens.
    void write(const QByteArray &bytes);

signals:
    void received(const QByteArray &bytes);

private:
    void watch(int descriptor, void (Pty::*slot)());
    void read();
    void mendAfterClient();

    std::optional<QTemporaryDir> m_folder;
    QList<QSocketNotifier *> m_notifiers;
    int m_master = -1;
    int m_slave = -1;  // Held open, so that the master sees no hang-up between clients.
    int m_visits = -1; // Reports each open and close of the device.
};

} // namespace dam::sim
