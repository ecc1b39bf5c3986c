#include "core/base/platform/far_end.h"

#include <QDir>
#include <QSocketNotifier>
#include <QTemporaryDir>

#include <array>
#include <cstdlib>
#include <optional>
#include <tuple>
#include <utility>

#include <fcntl.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

namespace dam {
namespace {

class Pty final : public FarEnd
{
public:
    ~Pty() override { close(); }

    bool open() override;
    void close() override;
    QString path() const override; // of a link to the device
    int baud() const override;
    void write(const QByteArray &bytes) override;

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

QString Pty::path() const
{
    return m_folder && m_folder->isValid() ? m_folder->filePath("dam-sim-rs485") : QString();
}

bool Pty::open()
{
    if (m_master >= 0)
        return true;
    if (path().isEmpty())
        m_folder.emplace(QDir::temp().filePath("dam-XXXXXX"));

    constexpr int flags = O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC;
    std::array<char, 64> device{};
    m_master = posix_openpt(flags);
    if (m_master >= 0 && grantpt(m_master) == 0 && unlockpt(m_master) == 0 &&
        ptsname_r(m_master, device.data(), device.size()) == 0)
        m_slave = ::open(device.data(), flags);

    termios settings{};
    if (m_slave < 0 || tcgetattr(m_slave, &settings) != 0 || path().isEmpty() ||
        !QFile::link(device.data(), path())) {
        close();
        return false;
    }
    // A new pty echoes, which would hand our replies back to us as requests.
    cfmakeraw(&settings);
    tcsetattr(m_slave, TCSANOW, &settings);
    watch(m_master, &Pty::read);

    // Without a watch the port still works, until a client is killed.
    m_visits = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
    if (m_visits >= 0 && inotify_add_watch(m_visits, device.data(), IN_OPEN | IN_CLOSE) >= 0)
        watch(m_visits, &Pty::mendAfterClient);
    return true;
}

void Pty::close()
{
    for (QSocketNotifier *notifier : std::exchange(m_notifiers, {})) {
        notifier->setEnabled(false);
        notifier->deleteLater();
    }
    if (!path().isEmpty())
        QFile::remove(path());
    for (int *descriptor : {&m_visits, &m_slave, &m_master}) {
        if (*descriptor >= 0)
            ::close(std::exchange(*descriptor, -1));
    }
}

int Pty::baud() const
{
    constexpr std::array<std::pair<speed_t, int>, 9> speeds = {{{B600, 600},
                                                                {B1200, 1200},
                                                                {B2400, 2400},
                                                                {B4800, 4800},
                                                                {B9600, 9600},
                                                                {B19200, 19200},
                                                                {B38400, 38400},
                                                                {B57600, 57600},
                                                                {B115200, 115200}}};
    termios settings{};
    if (tcgetattr(m_slave, &settings) != 0)
        return 0;
    for (const auto &[code, baud] : speeds) {
        if (cfgetospeed(&settings) == code)
            return baud;
    }
    return 0;
}

void Pty::write(const QByteArray &bytes)
{
    if (m_master >= 0)
        std::ignore = ::write(m_master, bytes.constData(), bytes.size());
}

void Pty::watch(int descriptor, void (Pty::*slot)())
{
    m_notifiers.append(new QSocketNotifier(descriptor, QSocketNotifier::Read, this));
    connect(m_notifiers.last(), &QSocketNotifier::activated, this, slot);
}

void Pty::read()
{
    std::array<char, 4096> buffer{};
    if (const ssize_t size = ::read(m_master, buffer.data(), buffer.size()); size > 0)
        emit received(QByteArray(buffer.data(), size));
}

// A killed client leaves the device exclusive and its settings in place. A pty drops parity, so the next
// 7E1 open would then change nothing, which the C library reports as an error; clearing IGNPAR gives it
// something to change. Nothing is touched while a client is there, as that could undo its speed.
void Pty::mendAfterClient()
{
    bool closed = false;
    // Events on a file carry no name, so each has the same size.
    for (inotify_event event{}; ::read(m_visits, &event, sizeof event) > 0;)
        closed = (event.mask & IN_CLOSE) != 0;
    if (!closed)
        return;
    tcflush(m_slave, TCIFLUSH);
    termios settings{};
    if (tcgetattr(m_slave, &settings) == 0 && (settings.c_iflag & IGNPAR) != 0) {
        settings.c_iflag &= ~IGNPAR;
        tcsetattr(m_slave, TCSANOW, &settings);
    }
    ioctl(m_slave, TIOCNXCL);
}

} // namespace

std::unique_ptr<FarEnd> makePseudoTerminal()
{
    return std::make_unique<Pty>();
}

} // namespace dam
