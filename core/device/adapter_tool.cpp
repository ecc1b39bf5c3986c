#include "core/device/adapter_tool.h"

#include "core/base/log.h"
#include "core/base/platform/privilege.h"
#include "core/link/target.h"

#include <QCoreApplication>
#include <QDir>
#include <QStandardPaths>

namespace dam {
namespace {

// Well within the tool's 30 s, and soon after a network manager has cleared the adapter.
constexpr int renewEveryMs = 5000;
constexpr int replyPatienceMs = 20'000;
constexpr int endPatienceMs = 5000;

QString addRequest(int adapter, Subnet address)
{
    return QString("add %1 %2 %3").arg(adapter).arg(ipv4Text(address.ip)).arg(address.prefixLength());
}

} // namespace

AdapterTool::AdapterTool(QObject *parent) : QObject(parent)
{
    connect(&m_renewal, &QTimer::timeout, this, &AdapterTool::renew);
    m_patience.setSingleShot(true);
    connect(&m_patience, &QTimer::timeout, this,
            [this] { m_isEnding ? noteEnd(tr("The adapter tool does not answer.")) : end(); });
}

AdapterTool &AdapterTool::here()
{
    auto *tool = thisThread()->findChild<AdapterTool *>(QString(), Qt::FindDirectChildrenOnly);
    return tool ? *tool : *new AdapterTool(thisThread());
}

bool AdapterTool::isAtHand() const
{
    return (m_isReady && !m_isEnding) || (!m_failedUnasked && hasNetworkPrivilege());
}

void AdapterTool::launch()
{
    m_greeting = std::make_shared<Reply>();
    m_pending.push_back({{}, m_greeting});
    const QString folder = QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../" DAM_TOOL_FOLDER);
    const QString program = QStandardPaths::findExecutable("dam-adapter-tool", {folder});
    if (program.isEmpty())
        return noteEnd(tr("The adapter tool is missing from %1.").arg(QDir::toNativeSeparators(folder)));
    // One that we have given up on may still speak.
    const auto ifPresent = [this, mine = m_greeting.get()](auto slot) {
        return [=, this](const auto &news) {
            if (m_process && m_greeting.get() == mine)
                (this->*slot)(news);
        };
    };
    m_process =
        startPrivileged(program, {ifPresent(&AdapterTool::receive), ifPresent(&AdapterTool::noteEnd)}, this);
}

Task<Result<>> AdapterTool::start(std::stop_token stop)
{
    while (m_isEnding)
        co_await m_ended.wait();
    if (!m_process)
        launch();
    const std::shared_ptr<Reply> greeting = m_greeting;
    const std::stop_callback callOff(
        stop, [this, greeting] { postTo(this, [this, greeting] { greeting->isSet() ? void() : end(); }); });
    const Result<QStringList> greeted = co_await greeting->wait();
    m_failedUnasked = !greeted && !stop.stop_requested();
    if (!greeted && stop.stop_requested())
        co_return fail(Cause::Closed, tr("Stopped."));
    co_return greeted.map([](const QStringList &) {});
}

void AdapterTool::end()
{
    if (!m_process || std::exchange(m_isEnding, true))
        return;
    m_patience.start(endPatienceMs);
    m_process->end();
}

Task<> AdapterTool::stop()
{
    end();
    while (m_isEnding)
        co_await m_ended.wait();
}

void AdapterTool::noteEnd(const QString &why)
{
    qCInfo(deviceLog).noquote() << why;
    // Deleting one that still runs would wait for it.
    if (PrivilegedProcess *process = std::exchange(m_process, nullptr);
        process && (!m_isEnding || m_patience.isActive()))
        process->deleteLater();
    m_isReady = m_isEnding = false;
    m_received.clear();
    m_added.clear();
    m_renewal.stop();
    m_patience.stop();
    for (const Pending &pending : std::exchange(m_pending, {}))
        pending.reply->set(fail(Cause::Guard, why));
    m_ended.wakeAll();
}

void AdapterTool::sendNext()
{
    if (m_isEnding)
        return;
    if (m_pending.empty())
        return m_patience.stop();
    m_patience.start(replyPatienceMs);
    m_process->send(m_pending.front().line.toLatin1() + '\n');
}

void AdapterTool::receive(const QByteArray &bytes)
{
    m_received += bytes;
    if (m_pending.empty() || !m_received.endsWith('\n'))
        return;
    const QString line = QString::fromLocal8Bit(std::exchange(m_received, {})).trimmed();
    m_isReady = true;
    if (line.startsWith("ok"))
        m_pending.front().reply->set(line.split(' ').mid(1));
    else
        m_pending.front().reply->set(
            fail(Cause::Guard, tr("The adapter tool could not do that: %1.").arg(line.mid(3))));
    m_pending.pop_front();
    sendNext();
}

Task<Result<QStringList>> AdapterTool::request(QString line)
{
    if (!isAtHand())
        co_return fail(Cause::Guard, tr("That needs administrator rights."));
    const Result<> started = co_await start({});
    if (!started || !m_isReady || m_isEnding)
        co_return fail(started ? Error{Cause::Closed, tr("Stopped.")} : started.error());
    // A renewal must not wait behind probes, which on Windows take seconds each.
    const auto reply = std::make_shared<Reply>();
    m_pending.insert(line.startsWith("add") && !m_pending.empty() ? m_pending.begin() + 1 : m_pending.end(),
                     {line, reply});
    if (m_pending.size() == 1)
        sendNext();
    const Result<QStringList> words = co_await reply->wait();
    qCDebug(deviceLog).noquote() << line << (words ? words->join(' ') : words.error().message);
    co_return words;
}

Task<Result<>> AdapterTool::addAddress(int adapter, Subnet address)
{
    const Result<QStringList> added = co_await request(addRequest(adapter, address));
    if (added && m_isReady && !m_added.contains(std::pair(adapter, address))) {
        m_added.append({adapter, address});
        if (!m_renewal.isActive())
            m_renewal.start(renewEveryMs);
    }
    co_return added.map([](const QStringList &) {});
}

void AdapterTool::renew()
{
    for (const auto &[adapter, address] : m_isEnding ? decltype(m_added)() : m_added)
        request(addRequest(adapter, address));
}

QList<Subnet> AdapterTool::temporaryAddresses() const
{
    QList<Subnet> addresses;
    for (const auto &[adapter, address] : m_added)
        addresses << address;
    return addresses;
}

Task<Result<QStringList>> AdapterTool::probe(int adapter, quint32 address)
{
    return request(QString("probe %1 %2").arg(adapter).arg(ipv4Text(address)));
}

Task<Result<>> AdapterTool::forget(int adapter, quint32 address)
{
    const Result<QStringList> done =
        co_await request(QString("forget %1 %2").arg(adapter).arg(ipv4Text(address)));
    co_return done.map([](const QStringList &) {});
}

Task<Result<QList<ArpSender>>> AdapterTool::listen(int adapter)
{
    constexpr int macLength = 17; // then '=' for an announcement or '@', and the address
    const Result<QStringList> words = co_await request(QString("listen %1").arg(adapter));
    if (!words)
        co_return fail(words.error());
    QList<ArpSender> senders;
    for (const QString &word : *words)
        senders.append(
            {word.left(macLength), parseIpv4(word.mid(macLength + 1)).value_or(0), word.contains('=')});
    co_return senders;
}

} // namespace dam
