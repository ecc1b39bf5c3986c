#include "core/recording/event_log.h"

#include "core/base/json_file.h"
#include "core/base/platform/platform.h"
#include "core/base/text.h"
#include "core/base/user_folders.h"

#include <QDateTime>
#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>

namespace dam {
namespace {

constexpr qint64 longestLog = 5 << 20;

QStringList kindKeys()
{
    return {"write", "outage", "return", "reboot", "trip", "notice", "warning", "alarm"};
}

std::optional<LoggedEvent> parseLine(const QByteArray &line)
{
    const QJsonObject json = QJsonDocument::fromJson(line).object();
    const qsizetype kind = kindKeys().indexOf(json["kind"].toString());
    if (json["version"] != 1 || kind < 0)
        return std::nullopt;
    Event event{.time = QDateTime::fromString(json["time"].toString(), Qt::ISODateWithMs).toMSecsSinceEpoch(),
                .kind = Event::Kind(kind),
                .text = json["text"].toString(),
                .point = json["point"].toString(),
                .label = json["label"].toString(),
                .before = json["old"].toString(),
                .wanted = json["new"].toString()};
    for (int outcome = 0; outcome <= int(Outcome::Unknown); ++outcome) {
        if (json["outcome"] == outcomeKey(Outcome(outcome)))
            event.outcome = Outcome(outcome);
    }
    return LoggedEvent{json["module"].toString(), event};
}

// As after a power cut or a full disk. The torn line must not take the next event with it.
bool endsInMidLine(const QString &path)
{
    QFile file(path);
    return file.size() > 0 && file.open(QIODevice::ReadOnly) && file.seek(file.size() - 1) &&
           file.read(1) != "\n";
}

} // namespace

QString eventKindKey(Event::Kind kind)
{
    return kindKeys()[int(kind)];
}

QString EventLog::defaultPath()
{
    return dataFolder() + "/events.jsonl";
}

Result<> EventLog::append(const LoggedEvent &entry) const
{
    const Event &event = entry.event;
    QJsonObject json{{"version", 1},
                     {"time", isoTime(event.time)},
                     {"module", entry.module},
                     {"kind", eventKindKey(event.kind)},
                     {"text", event.text}};
    if (event.outcome) {
        json["point"] = event.point;
        json["label"] = event.label;
        json["old"] = event.before;
        json["new"] = event.wanted;
        json["outcome"] = outcomeKey(*event.outcome);
    }
    const QFileInfo info(m_path);
    if (info.size() > longestLog) {
        // Another copy of the program may be at it too, or have just done it.
        if (const Result<FileLock> lock = lockFile(m_path); lock && QFileInfo(m_path).size() > longestLog) {
            QFile::remove(m_path + ".1");
            QFile::rename(m_path, m_path + ".1");
        }
    } else if (!info.exists()) {
        QDir().mkpath(info.path());
    }
    QFile file(m_path);
    const QByteArray line =
        (endsInMidLine(m_path) ? "\n" : "") + QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n';
    if (openToAppend(file) && file.write(line) == line.size() && file.flush())
        return {};
    return fail(
        Cause::BadInput,
        QObject::tr("Events are not being saved to disk. %1: %2.").arg(m_path, asClause(file.errorString())));
}

QList<LoggedEvent> EventLog::latest(int count) const
{
    QByteArrayList lines;
    for (const QString &path : {m_path, QString(m_path + ".1")}) {
        QFile file(path);
        if (lines.size() <= count && file.open(QIODevice::ReadOnly))
            lines = file.read(2 * longestLog).split('\n') + lines;
    }
    QList<LoggedEvent> entries;
    for (auto line = lines.crbegin(); line != lines.crend() && entries.size() < count; ++line) {
        if (const std::optional<LoggedEvent> entry = parseLine(*line))
            entries.prepend(*entry);
    }
    return entries;
}

} // namespace dam
