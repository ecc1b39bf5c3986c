#include "core/device/event.h"

#include "core/model/point_text.h"

#include <QDateTime>

namespace dam {

Event Event::now(Kind kind, const QString &text)
{
    return {.time = QDateTime::currentMSecsSinceEpoch(), .kind = kind, .text = text};
}

Event Event::warning(const QString &text, Condition condition, const QString &point)
{
    Event event = now(Kind::Warning, text);
    event.point = point;
    event.condition = condition;
    return event;
}

Event Event::of(const WriteResult &result)
{
    Event event = now(Kind::Write, result.error ? result.error->message : QString());
    event.point = result.point->name;
    event.before = valueText(*result.point, result.before.value);
    event.wanted = valueText(*result.point, result.wanted);
    event.outcome = result.outcome;
    return event;
}

} // namespace dam
