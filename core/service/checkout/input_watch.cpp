#include "core/service/checkout/input_watch.h"

namespace dam {
namespace {

QList<quint32> stateOfInput(const Snapshot &values, const PointSpec &input)
{
    if (!values[input].raw)
        return {};
    QList<quint32> state{*values[input].raw};
    for (const Role role : {Role::Count, Role::Rose, Role::Fell})
        state << (input.role == Role::Input ? values.part(input, role).raw.value_or(0) : 0);
    return state;
}

} // namespace

bool isOperable(const PointSpec &point)
{
    return point.takesTag() && point.kind == Kind::In && point.encoding == Encoding::Bool;
}

void InputWatch::take(int module, const Snapshot &values, bool afterBreak)
{
    for (const PointSpec *input : values.model()->select(isOperable)) {
        Track &track = m_tracks[{module, input}];
        const QList<quint32> now = stateOfInput(values, *input);
        const QList<quint32> before = std::exchange(track.last, now);
        if (now.isEmpty() || before.isEmpty() || afterBreak) {
            track = {now, now.value(0)};
            continue;
        }
        // A count or a latch that goes down was cleared, which is no movement.
        const bool pulsed = now[1] > before[1] || now[2] > before[2] || now[3] > before[3];
        const int edges = now[0] != before[0] ? 1 : pulsed ? 2 : 0;
        track.edges += edges;
        track.quietPolls = edges > 0 ? 0 : track.quietPolls + 1;
    }
}

QList<InputRef> InputWatch::moved() const
{
    QList<InputRef> inputs;
    for (const auto &[input, track] : m_tracks) {
        if (track.edges > 0)
            inputs << input;
    }
    return inputs;
}

// A level and its count come in separate requests, so an edge may show in the count one poll early.
bool InputWatch::hasReturned(InputRef input) const
{
    const Track track = trackOf(input);
    return track.edges >= 2 && track.last[0] == track.firstLevel && track.quietPolls >= 1;
}

} // namespace dam
