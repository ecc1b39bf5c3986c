#include "ui/trend/recording_feed.h"

namespace dam::ui {
namespace {

constexpr int mostMarksDrawn = 1000;

} // namespace

RecordingFeed::RecordingFeed(std::unique_ptr<Recording> recording)
    : m_recording(std::move(recording)), m_lines(m_recording->lines()),
      m_bounds(m_recording->span().value_or(TimeSpan()))
{
    connect(&m_look, &QTimer::timeout, this, &RecordingFeed::lookForMore);
    m_look.start(1000);
}

void RecordingFeed::lookForMore()
{
    // One that had only just begun gets its modules now.
    if (auto again = m_lines.isEmpty() ? Recording::open(m_recording->file().path()) : fail(Error());
        again && !(*again)->lines().isEmpty()) {
        m_recording = std::move(*again);
        m_lines = m_recording->lines();
        emit linesChanged();
    }
    const TimeSpan now = m_recording->span().value_or(m_bounds);
    if (const Result<> sound = m_recording->file().status(); !sound) {
        m_look.stop();
        emit problem(sound.error().message);
    } else if (std::exchange(m_bounds, now) != now) {
        m_recording->refresh();
        emit advanced();
    }
}

void RecordingFeed::setLook(int line, int colour, bool hidden)
{
    m_lines[line].colour = colour;
    m_lines[line].hidden = hidden;
    emit linesChanged();
}

QList<Mark> RecordingFeed::marks(TimeSpan span) const
{
    return m_recording->marks(span, mostMarksDrawn);
}

void RecordingFeed::addNote(qint64 time, const QString &text)
{
    const Result<> added = RecordingFile::open(m_recording->file().path(), RecordingFile::Annotate)
                               .and_then([&](const auto &file) {
                                   file->addMark({time, "note", {}, text});
                                   return file->status();
                               });
    if (!added)
        emit problem(added.error().message);
    emit advanced();
}

} // namespace dam::ui
