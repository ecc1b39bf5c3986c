#include "ui/shell/logs.h"

#include "core/link/frame_text.h"

#include <QDateTime>

namespace dam::ui {
namespace {

constexpr size_t mostEvents = 5000;
constexpr int eventsFromDisk = 500;
constexpr size_t mostFrames = 20'000;

Cell eventKindCell(const Event &event)
{
    switch (event.kind) {
    case Event::Kind::Write:
        return {(event.point + ' ' + event.label).trimmed()};
    case Event::Kind::Outage:
        return {QObject::tr("Offline"), Tone::Bad};
    case Event::Kind::Return:
        return {QObject::tr("Online"), Tone::Good};
    case Event::Kind::Reboot:
        return {QObject::tr("Reboot"), Tone::Warning};
    case Event::Kind::Trip:
        return {QObject::tr("Watchdog trip"), Tone::Bad};
    case Event::Kind::Alarm:
        return {QObject::tr("Alarm"), Tone::Bad};
    case Event::Kind::Warning:
        return {QObject::tr("Warning"), Tone::Warning};
    case Event::Kind::Notice:
        break;
    }
    return {QObject::tr("Notice"), Tone::Accent};
}

LogView::Entry eventEntry(const LoggedEvent &logged)
{
    return [logged](int column) -> Cell {
        const Event &event = logged.event;
        switch (column) {
        case 0:
            return {QDateTime::fromMSecsSinceEpoch(event.time).toString("yyyy-MM-dd HH:mm:ss")};
        case 1:
            return {logged.module};
        case 2:
            return eventKindCell(event);
        case 3:
            return {event.before};
        case 4:
            return {event.wanted};
        case 5:
            if (!event.outcome)
                return {};
            return {outcomeText(*event.outcome),
                    event.outcome <= Outcome::Acknowledged ? Tone::Good : Tone::Bad};
        default:
            return {event.text};
        }
    };
}

LogView::Entry frameEntry(const LoggedFrame &logged)
{
    return [logged](int column) -> Cell {
        const Frame &frame = logged.frame;
        const bool failed = frame.direction == Frame::Direction::Failed;
        switch (column) {
        case 0:
            return {QDateTime::fromMSecsSinceEpoch(frame.time).toString("HH:mm:ss.zzz")};
        case 1:
            return {logged.module};
        case 2:
            return {failed                                      ? QObject::tr("failed")
                    : frame.direction == Frame::Direction::Sent ? QObject::tr("→ sent")
                                                                : QObject::tr("← received"),
                    failed ? Tone::Bad : Tone::Muted};
        case 3:
            return {.text = frameHex(frame), .monospaced = true};
        case 4:
            return {frameMeaning(frame), failed ? Tone::Bad : Tone::Plain};
        default:
            return {frame.roundTripMs > 0 ? QObject::tr("%1 ms").arg(frame.roundTripMs, 0, 'f', 1)
                                          : QString()};
        }
    };
}

} // namespace

LogView *eventsView(WorkspaceModel &workspace)
{
    auto *view = new LogView(QObject::tr("Events"),
                             {{QObject::tr("Time"), 18},
                              {QObject::tr("Module"), 16},
                              {QObject::tr("Item"), 22},
                              {QObject::tr("Old"), 14},
                              {QObject::tr("New"), 14},
                              {QObject::tr("Outcome"), 14},
                              {QObject::tr("Details"), 0}},
                             mostEvents, "events.txt");
    view->setObjectName("events");
    view->setEmptyText(
        QObject::tr("Every write, outage, reboot and watchdog trip is listed here, and kept in %1.")
            .arg(workspace.eventLog().path()));
    QList<LogView::Entry> earlier;
    std::ranges::transform(workspace.eventLog().latest(eventsFromDisk), std::back_inserter(earlier),
                           eventEntry);
    view->append(std::move(earlier));
    QObject::connect(&workspace, &WorkspaceModel::recorded, view,
                     [view](const LoggedEvent &logged) { view->append({eventEntry(logged)}); });
    return view;
}

LogView *framesView(WorkspaceModel &workspace)
{
    auto *view = new LogView(QObject::tr("Frames"),
                             {{QObject::tr("Time"), 12},
                              {QObject::tr("Module"), 16},
                              {QObject::tr("Direction"), 10},
                              {QObject::tr("Bytes"), 0},
                              {QObject::tr("Meaning"), 0},
                              {QObject::tr("Round trip"), 8}},
                             mostFrames, "frames.txt");
    view->setObjectName("frames");
    view->setEmptyText(QObject::tr("Every frame to and from the modules is listed here."));
    workspace.engine().listen(&Engine::framesLogged, view, [view](const QList<LoggedFrame> &frames) {
        QList<LogView::Entry> entries;
        std::ranges::transform(frames, std::back_inserter(entries), frameEntry);
        view->append(std::move(entries));
    });
    return view;
}

} // namespace dam::ui
