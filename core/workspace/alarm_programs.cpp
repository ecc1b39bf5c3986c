#include "core/workspace/alarm_programs.h"

#include "core/base/text.h"
#include "core/recording/forward/historian.h"

#include <QDir>
#include <QJsonDocument>
#include <QProcess>

namespace dam {
namespace {

constexpr size_t mostWaitingPrograms = 1000;
constexpr int programsAtEndMs = 3000;

// Gives what went wrong, if anything.
QString runToEnd(const QString &program, const QJsonObject &details, int limitMs,
                 const std::atomic<bool> &isOutOfTime)
{
    if (const Result<> fits = checkAlarmProgram(program); !fits)
        return fits.error().message;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.remove(tokenVariable);
    for (const QString &key : details.keys())
        environment.insert("DAM_ALARM_" + key.toUpper(), printable(details[key].toVariant().toString()));
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(QFileInfo(program).path());
    process.setStandardOutputFile(QProcess::nullDevice());
    process.start(program, {});
    if (!process.waitForStarted())
        return QObject::tr("The alarm's program %1 could not be started: %2.")
            .arg(program, asClause(process.errorString()));
    process.write(QJsonDocument(details).toJson(QJsonDocument::Compact) + '\n');
    process.closeWriteChannel();
    QByteArray complaint;
    for (const QDeadlineTimer limit(limitMs); process.state() != QProcess::NotRunning;) {
        process.waitForFinished(50);
        complaint = (complaint + process.readAllStandardError()).right(300);
        if (process.state() != QProcess::NotRunning && (limit.hasExpired() || isOutOfTime)) {
            process.kill();
            process.waitForFinished();
            return QObject::tr("The alarm's program %1 did not end in time, and was stopped.").arg(program);
        }
    }
    if (process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0)
        return {};
    return (QObject::tr("The alarm's program %1 failed with the code %2.")
                .arg(program, QString::number(process.exitCode())) +
            ' ' + printable(QString::fromLocal8Bit(complaint).simplified()))
        .trimmed();
}

} // namespace

Result<> checkAlarmProgram(const QString &path)
{
    const QFileInfo file(path);
    if (file.isAbsolute() && file.isFile() && file.isExecutable())
        return {};
    if (file.isAbsolute() && file.isFile())
        return fail(Cause::BadInput, QObject::tr("%1 is not executable.").arg(path));
    return fail(Cause::BadInput,
                QObject::tr("%1 is not a program that can be run. Give its whole path, without arguments.")
                    .arg(path));
}

QJsonObject alarmDetails(const ModuleDescription &module, const AlarmChange &change)
{
    const AlarmRule &rule = change.alarm.rule;
    return {{"time", isoTime(change.event.time)},
            {"state", QStringList{"raised", "cleared", "removed"}.value(change.turn)},
            {"module", module.name},
            {"target", module.target},
            {"simulated", module.simulated},
            {"point", rule.point},
            {"label", change.label},
            {"when", AlarmRule::kindKeys()[rule.kind]},
            {"limit", rule.limits().isSet() ? QJsonValue(rule.limit) : QJsonValue()},
            {"value", change.value ? QJsonValue(*change.value) : QJsonValue()},
            {"unit", change.unit},
            {"text", change.event.text}};
}

void AlarmPrograms::allow(const QStringList &programs)
{
    m_allowed = programs;
    m_reported.clear();
}

void AlarmPrograms::run(const QString &program, const QJsonObject &details)
{
    if (!m_allowed.contains(program)) {
        if (!m_reported.contains(program))
            emit warned(tr("The alarm's program %1 was not run, as it has not been allowed on this computer.")
                            .arg(m_reported.emplace_back(program)));
    } else if (m_waiting.size() >= mostWaitingPrograms) {
        ++m_dropped;
    } else {
        m_waiting.emplace_back(program, details);
        if (m_waiting.size() == 1)
            work();
    }
}

Task<> AlarmPrograms::work()
{
    if (!m_worker)
        m_worker.emplace("alarm programs");
    for (; !m_waiting.empty(); m_waiting.pop_front()) {
        if (m_isOutOfTime || !m_allowed.contains(m_waiting.front().first)) {
            ++m_dropped;
            continue;
        }
        const auto runFirst = [this, call = m_waiting.front()] {
            return runToEnd(call.first, call.second, m_limitMs, m_isOutOfTime);
        };
        Task<QString> running = runOn(m_worker->place(), runFirst);
        const QString problem = co_await running;
        if (!problem.isEmpty())
            emit warned(problem);
    }
    if (m_dropped > 0)
        emit warned(tr("Alarms for which no program was run: %1.").arg(std::exchange(m_dropped, 0)));
    m_idle.wakeAll();
}

Task<> AlarmPrograms::finish()
{
    QTimer::singleShot(programsAtEndMs, this, [this] { m_isOutOfTime = true; });
    while (!m_waiting.empty())
        co_await m_idle.wait();
}

} // namespace dam
