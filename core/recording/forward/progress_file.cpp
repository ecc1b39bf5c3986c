#include "core/recording/forward/progress_file.h"

#include "core/base/files.h"
#include "core/base/json_file.h"
#include "core/model/sample.h"
#include "core/recording/recording_folder.h"

#include <QCryptographicHash>
#include <QDir>

namespace dam {
namespace {

FileFormat progressFormat()
{
    return {"dam-workbench-forward", 1, 4};
}

QFileInfoList progressFilesIn(const QString &folder)
{
    return QDir(folder).entryInfoList({"forward-*.json"}, QDir::Files);
}

} // namespace

QString progressPath(const QString &recording, const QUrl &server)
{
    const QByteArray digest =
        QCryptographicHash::hash(server.toEncoded(), QCryptographicHash::Sha256).toHex();
    return recording + (QFileInfo(recording).isDir() ? '/' : '.') + "forward-" + digest.left(8) + ".json";
}

Result<ForwardPosition> loadPosition(const QString &path)
{
    if (!QFile::exists(path))
        return {};
    return readJsonFile(path, progressFormat()).and_then([&](const QJsonObject &json) {
        const JsonPlace root(path, json);
        ForwardPosition position{root["file"].integer(0, 999'999), root["began"].time()};
        for (const QString &module : root["sent_up_to"].keys())
            position.sentUpTo[module.toInt()] = root["sent_up_to"][module].time();
        return root.result().map([&] { return position; });
    });
}

Result<> savePosition(const QString &path, const ForwardPosition &position, const QUrl &server)
{
    QJsonObject times;
    for (const auto &[module, time] : position.sentUpTo.asKeyValueRange())
        times[QString::number(module)] = isoTime(time);
    return writeJsonFile(path, progressFormat(),
                         {{"server", server.toString(QUrl::RemoveQuery)},
                          {"file", position.file},
                          {"began", isoTime(position.began)},
                          {"sent_up_to", times}});
}

void announceServer(const QString &recording, const QUrl &server)
{
    const QString path = progressPath(recording, server);
    const auto isAtStart =
        [first = filesOfRecording(recording).value(0).number](const Result<ForwardPosition> &position) {
            return position && position->file <= first && position->sentUpTo.isEmpty();
        };
    for (const QFileInfo &other : progressFilesIn(recording)) {
        if (other != QFileInfo(path) && isAtStart(loadPosition(other.filePath())) &&
            lockFile(other.filePath()))
            QFile::remove(other.filePath());
    }
    if (!QFile::exists(path))
        std::ignore = savePosition(path, {}, server);
}

QString progressFileThatNeeds(const QString &folder, int file)
{
    for (const QFileInfo &each : progressFilesIn(folder)) {
        if (loadPosition(each.filePath()).value_or(ForwardPosition()).file <= file)
            return each.filePath();
    }
    return {};
}

} // namespace dam
