#include "core/recording/forward/backlog.h"

#include "core/recording/forward/line_protocol.h"
#include "core/recording/poll_cursor.h"
#include "core/recording/recording_folder.h"

#include <QFile>

namespace dam {

void Backlog::readModule(const RecordingFile &file, const RecordedModule &module, int lines,
                         LineBatch *batch) const
{
    const QList<RecordedPoint> &points = module.latest().points;
    std::vector<int> places;
    for (int place = 0; place < points.size(); ++place) {
        if (isForwarded(points[place])) // one that was asked for never becomes incidental again
            places.push_back(place);
    }
    LineWriter writer;
    const TimeSpan rest{std::max(batch->after.sentUpTo.value(module.id, -1) + 1, m_from), allTime.to};
    qint64 last = 0;
    for (PollCursor polls(file, module, rest, places); batch->count < lines && polls.next();) {
        batch->count += writer.append(polls.poll(), &batch->lines);
        last = polls.poll().time;
    }
    if (last > 0)
        batch->after.sentUpTo[module.id] = last;
    batch->lastTime = std::max(batch->lastTime, last);
}

Result<> Backlog::readFile(const QString &path, int lines, LineBatch *batch)
{
    const auto opened = RecordingFile::open(path, RecordingFile::Read);
    if (!opened)
        return fail(opened.error());
    const RecordingFile &file = **opened;
    file.run("BEGIN");
    qint64 began = 0;
    if (file.isVersion1()) {
        m_modules = file.modules();
        m_path.clear();
        began = m_modules.isEmpty() ? 0 : m_modules.first().periods.first().since;
    } else {
        began = file.value("SELECT since FROM periods ORDER BY module, since LIMIT 1").toLongLong();
        const qint64 rows = file.value("SELECT max(rowid) FROM periods").toLongLong();
        const bool isKnown = path == m_path && began == m_began && rows >= m_periodRows;
        m_modules = isKnown ? file.withPeriodsAfter(m_periodRows, m_modules) : file.modules();
        std::tie(m_path, m_began, m_periodRows) = std::tuple(file.status() ? path : QString(), began, rows);
    }
    if (!file.status())
        return file.status();
    if (std::exchange(batch->after.began, began) != began)
        batch->after.sentUpTo.clear();
    Result<> outcome;
    for (qsizetype i = 0; i < m_modules.size() && batch->count < lines; ++i) {
        readModule(file, m_modules[m_turn++ % m_modules.size()], lines, batch);
        outcome = outcome.and_then([&] { return file.status(); });
        file.forgetFailure();
    }
    return outcome;
}

Result<LineBatch> Backlog::read(const ForwardPosition &position, int lines)
{
    // The list comes first: a file is complete once the next one shows.
    const QList<FolderFile> files = filesOfRecording(m_recording);
    if (files.isEmpty())
        return fail(Cause::BadInput,
                    QObject::tr("%1 is a folder that holds no daily or weekly recording.").arg(m_recording));
    LineBatch batch{.after = position.file > files.last().number ? ForwardPosition() : position};
    batch.lines.reserve(lines * 100LL);
    for (auto file = std::ranges::lower_bound(files, batch.after.file, {}, &FolderFile::number);
         file != files.end(); ++file) {
        if (batch.after.file != file->number)
            batch.after = {file->number};
        const int before = batch.count;
        const Result<> read = readFile(file->path, lines, &batch);
        // Each module is read as far as it can be, before a damaged file is given up.
        if (batch.count >= lines || (!read && batch.count > before))
            return batch;
        const auto mayMend = [&] {
            return read.error().cause == Cause::Guard ||
                   (QFile::exists(file->path) && !QFile(file->path).open(QIODevice::ReadOnly));
        };
        if (!read && (file + 1 == files.end() || mayMend()))
            return batch.count > 0 ? Result<LineBatch>(batch) : fail(read.error());
        if (!read)
            batch.warnings << read.error().message + ' ' + QObject::tr("The rest of it is not forwarded.");
    }
    batch.isLast = true;
    return batch;
}

} // namespace dam
