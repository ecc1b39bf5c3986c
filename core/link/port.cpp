#include "core/link/port.h"

#include "core/base/platform/hang_up.h"
#include "core/base/platform/platform.h"
#include "core/base/text.h"

#include <QDir>
#include <QLocalSocket>
#include <QLockFile>
#include <QRegularExpression>
#include <QSerialPort>
#include <QTimer>

#include <set>

namespace dam {
namespace {

class SerialPort : public Port
{
public:
    explicit SerialPort(QString name) : m_name(std::move(name))
    {
        // Which error an unplugged adapter gives depends on its driver. On Windows, PermissionError and
        // UnknownError are among them, and may come from within a read, which must return first.
        connect(&m_port, &QSerialPort::errorOccurred, this, [this](QSerialPort::SerialPortError error) {
            if (error != QSerialPort::NoError && error != QSerialPort::TimeoutError)
                noteLoss();
        });
        m_loss.setSingleShot(true);
        connect(&m_loss, &QTimer::timeout, this, &Port::lost);
    }

    Result<> open(const SerialSettings &settings) override
    {
        const QString &framing = settings.framing;
        m_port.setPortName(canonicalPort(m_name));
        m_port.setBaudRate(settings.baud);
        m_port.setDataBits(QSerialPort::DataBits(framing[0].digitValue()));
        m_port.setParity(framing[1] == 'E'   ? QSerialPort::EvenParity
                         : framing[1] == 'O' ? QSerialPort::OddParity
                                             : QSerialPort::NoParity);
        m_port.setStopBits(QSerialPort::StopBits(framing[2].digitValue()));
        if (!m_port.open(QIODevice::ReadWrite))
            return fail(openError(settings));
        setLines(settings);
        m_port.clear();
        m_ready = true;
        m_hangUp = watchForHangUp(m_port, [this] { noteLoss(); });
        return {};
    }

    void close() override
    {
        m_ready = false;
        m_loss.stop();
        m_hangUp.reset();
        if (m_port.isOpen())
            m_port.close();
    }

    QIODevice &device() override { return m_port; }

private:
    void noteLoss()
    {
        if (m_ready && !m_loss.isActive())
            m_loss.start(0);
    }

    // Linux opens a port with both lines on, and Qt for Windows with RTS off. A port without such lines is no
    // news to a user who has left them as they are.
    void setLines(const SerialSettings &settings)
    {
        if (!m_port.setDataTerminalReady(settings.dtr) && !settings.dtr)
            warnOnceOf("DTR");
        if (!m_port.setRequestToSend(settings.rts) && !settings.rts)
            warnOnceOf("RTS");
    }

    void warnOnceOf(const QString &line)
    {
        if (m_warnedOf.insert(line).second)
            emit warning(Port::tr("%1 does not let %2 be switched off.").arg(m_name, line));
    }

    Error openError(const SerialSettings &settings) const
    {
        if (m_port.error() == QSerialPort::DeviceNotFoundError)
            return missing(m_name);
        if (m_port.error() != QSerialPort::PermissionError)
            return {Cause::PortMissing,
                    Port::tr("%1 cannot be opened as a serial port with %2: %3.")
                        .arg(m_name, settings.toString(), asClause(m_port.errorString()))};
        if (const std::optional<QString> advice = adviceIfPortIsDenied(canonicalPort(m_name)))
            return {Cause::PortDenied, Port::tr("No permission to open %1. %2").arg(m_name, *advice)};
        return busy(m_name);
    }

    QString m_name;
    bool m_ready = false;
    std::set<QString> m_warnedOf;
    QTimer m_loss{this};
    QSerialPort m_port{this};
    std::unique_ptr<QObject> m_hangUp;
};

// The other end is sim::PipeEnd.
class PipePort : public Port
{
public:
    explicit PipePort(const QString &name) : m_name(name), m_lock(QDir::temp().filePath(name + ".lock"))
    {
        m_lock.setStaleLockTime(0);
        connect(&m_pipe, &QLocalSocket::disconnected, this, [this] {
            if (m_lock.isLocked())
                emit lost();
        });
    }

    ~PipePort() override { m_pipe.disconnect(this); }

    Result<> open(const SerialSettings &settings) override
    {
        if (!m_lock.tryLock())
            return fail(busy(m_name));
        m_pipe.connectToServer(m_name);
        if (m_pipe.state() != QLocalSocket::ConnectedState) {
            close();
            return fail(missing(m_name));
        }
        m_pipe.write(QByteArray::number(settings.baud) + '\n');
        return {};
    }

    void close() override
    {
        m_lock.unlock();
        m_pipe.abort();
    }

    QIODevice &device() override { return m_pipe; }

private:
    QString m_name;
    QLockFile m_lock;
    QLocalSocket m_pipe{this};
};

} // namespace

Error Port::missing(const QString &name)
{
    return {Cause::PortMissing,
            tr("The serial port %1 does not exist. Check its name, and that the adapter is plugged in.")
                .arg(name)};
}

Error Port::busy(const QString &name)
{
    return {Cause::PortBusy, tr("The serial port %1 is busy. Close the program that has it open.").arg(name)};
}

std::unique_ptr<Port> makePort(const QString &name)
{
    static const QRegularExpression pipe("^dam-sim-pipe-[0-9a-f]+$");
    if (name.contains(pipe))
        return std::make_unique<PipePort>(name);
    return std::make_unique<SerialPort>(name);
}

} // namespace dam
