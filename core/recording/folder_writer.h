#pragma once

#include "core/base/files.h"
#include "core/recording/recording_file.h"
#include "core/recording/recording_folder.h"

namespace dam {

// Gives a writer the files of its folder, and says when the next is due. One has a folder at a time.
class FolderWriter
{
public:
    // Makes the folder if it is not there.
    static Result<FolderWriter> open(const QString &folder, const Filing &filing, qint64 now);

    const QString &path() const { return m_present.path; }
    // By the calendar, or as the present file is too much of what may be kept.
    bool isDue(qint64 time) const { return !m_period.contains(time) || m_isLarge; }
    // Each module has one period. The file gets its name only once it is whole.
    Result<> beginNext(qint64 time, const QList<RecordedModule> &modules);
    // Keeps to the limits. Call it every few seconds.
    void tidy(qint64 time);
    QStringList takeWarnings() { return std::exchange(m_warnings, {}); }

private:
    void take(const FolderFile &file);

    QString m_folder;
    Filing m_filing;
    FileLock m_lock;
    FolderFile m_present;
    TimeSpan m_period;
    qint64 m_bytesAtStart = 0;
    bool m_isLarge = false;
    bool m_isPruned = false; // since the present file began
    QStringList m_warnings;
    QStringList m_lastPruning; // its warnings
};

Error unwritableRecording(const QString &path);
QString continuesInNewFile(const Error &damage);

} // namespace dam
