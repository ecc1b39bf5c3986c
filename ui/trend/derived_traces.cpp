#include "ui/trend/derived_traces.h"

#include "core/recording/poll_cursor.h"

#include <QDeadlineTimer>

namespace dam::ui {
namespace {

constexpr size_t derivedBuckets = 1 << 18; // 16 MB
constexpr int sliceMs = 10;
constexpr int slicesPerPicture = 25;

} // namespace

DerivedTraces::DerivedTraces(const Recording &recording) : m_recording(recording)
{
    connect(&m_work, &QTimer::timeout, this, &DerivedTraces::work);
}

Result<TrendLine> DerivedTraces::line(int module, const QString &name)
{
    return m_recording.line(*m_recording.module(module), name).map([&](TrendLine line) {
        if (line.source)
            return line;
        const auto known = std::ranges::find_if(
            m_all, [&](const Derived &each) { return each.module == module && each.reader.name() == name; });
        line.source = &(known == m_all.end()
                            ? m_all.emplace_back(Derived{module, PointReader(name), Outline(derivedBuckets)})
                            : *known)
                           .outline;
        catchUp();
        return line;
    });
}

void DerivedTraces::remove(int module, const QString &name)
{
    m_all.remove_if([&](const Derived &each) { return each.module == module && each.reader.name() == name; });
}

void DerivedTraces::work()
{
    const QDeadlineTimer slice(sliceMs);
    const qint64 end = m_recording.span().value_or(TimeSpan()).to;
    for (Derived &each : m_all) {
        PollCursor polls(m_recording, *m_recording.module(each.module), {each.next, end},
                         {each.reader.name()});
        while (polls.next()) {
            each.outline.append(polls.poll().time, each.reader.take(polls.poll()).goodNumber());
            each.next = polls.poll().time + 1;
            if (!slice.hasExpired())
                continue;
            if (++m_slices % slicesPerPicture == 0)
                emit advanced();
            return;
        }
    }
    m_work.stop();
    if (!m_all.empty())
        emit advanced();
}

} // namespace dam::ui
