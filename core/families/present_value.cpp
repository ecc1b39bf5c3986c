#include "core/families/present_value.h"

#include <QObject>

namespace dam {

std::optional<Objection> reviewPresentValue(const Snapshot &state, const PointSpec &point, const Value &)
{
    const Sample &present = state[point];
    if (!present.raw)
        return std::nullopt;
    if (!present.hasValue())
        return Objection{false,
                         QObject::tr("%1 holds a value that this program does not know. %2 The new value "
                                     "may mean something else to this module, and only a raw request "
                                     "can write the old one back.")
                             .arg(point.called(), present.problem)};
    quint16 unknownBits = present.word;
    for (const PointSpec &sharing : state.model()->points) {
        if (sharing.at == point.at)
            unknownBits &= ~sharing.mask;
    }
    if (unknownBits == 0)
        return std::nullopt;
    return Objection{
        false,
        QObject::tr("Register %1 has bits set that this program does not know (%2). They are kept, but the "
                    "guess about this register may be wrong. Check the effect of this write on the module.")
            .arg(addressText(point.at), hexText(unknownBits, 4))};
}

} // namespace dam
