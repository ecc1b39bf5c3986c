#include "core/base/files.h"

#include "core/base/file_kind.h"
#include "core/base/text.h"

#include <QDir>
#include <QFileInfo>
#include <QObject>
#include <QSaveFile>
#include <QStorageInfo>

namespace dam {

Error tooLarge(const QString &path, int maxMegabytes)
{
    return {Cause::BadInput,
            QObject::tr("%1 is larger than the limit of %2 MB.").arg(path, QString::number(maxMegabytes))};
}

Result<QByteArray> readFile(const QString &path, int maxMegabytes)
{
    const qint64 maxBytes = qint64(maxMegabytes) << 20;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return fail(Cause::BadInput,
                    QObject::tr("%1 cannot be read: %2.").arg(path, asClause(file.errorString())));
    const QByteArray bytes = file.size() > maxBytes ? QByteArray() : file.read(maxBytes + 1);
    if (file.size() > maxBytes || bytes.size() > maxBytes)
        return fail(tooLarge(path, maxMegabytes));
    return bytes;
}

Result<> writeFile(const QString &path, const QByteArray &bytes)
{
    if (Result<> allowed = checkReplaceable(path, bytes); !allowed)
        return allowed;
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.commit())
        return {};
    return fail(Cause::BadInput,
                QObject::tr("%1 cannot be saved: %2.").arg(path, asClause(file.errorString())));
}

bool isOnNetworkShare(const QString &path)
{
    const QStorageInfo storage(QFileInfo(path).absolutePath());
    return isNetworkVolume(storage.fileSystemType(), storage.device());
}

bool isNetworkVolume(const QByteArray &fileSystem, const QByteArray &device)
{
    const QByteArrayList remote{"nfs", "nfs4", "cifs", "smb3", "9p", "ceph", "fuse.sshfs", "fuse.gvfsd-fuse"};
    // Windows gives a share's own name as the device, also behind a drive letter.
    return remote.contains(fileSystem) || (device.startsWith(R"(\\)") && !device.startsWith(R"(\\?\Volume)"));
}

namespace {

Result<FileLock> lockBeside(const QFileInfo &info, const QString &path)
{
    const QString name = (info.exists() ? info.canonicalFilePath() : info.absoluteFilePath()) + ".lock";
    const auto lock = std::make_shared<QLockFile>(name);
    lock->setStaleLockTime(0); // only the end of its process makes a lock stale
    if (!info.dir().exists() || lock->tryLock() || lock->error() != QLockFile::LockFailedError)
        return lock;
    return fail(Cause::BadInput, QObject::tr("%1 is in use by another copy of this program. If none is "
                                             "running, on any computer that shares the folder, delete %2.")
                                     .arg(path, name));
}

} // namespace

Result<FileLock> lockFile(const QString &path)
{
    return lockBeside(QFileInfo(path), path);
}

Result<FileLock> lockFolder(const QString &path)
{
    return lockBeside(QFileInfo(path + "/folder"), path);
}

} // namespace dam
