#include "core/service/procedure_result.h"

#include "core/model/point_text.h"

namespace dam {

void Change::fail(const Error &why)
{
    outcome = outcomeOf(why);
    error = why;
}

Event Change::event() const
{
    Event event = Event::now(Event::Kind::Write, error ? error->message : QString());
    event.point = what;
    event.before = before;
    event.wanted = after;
    event.outcome = outcome;
    return event;
}

Change Change::of(const WriteResult &result)
{
    const PointSpec &point = *result.point;
    return {point.name, valueText(point, result.before.value), valueText(point, result.wanted),
            result.outcome, result.error};
}

const Change *ProcedureResult::failure() const
{
    const auto failed =
        std::ranges::find_if(changes, [](const Change &change) { return change.error.has_value(); });
    return failed == changes.end() ? nullptr : &*failed;
}

void ProcedureResult::add(QList<Change> names, const QList<Change> &outcomes)
{
    for (qsizetype i = 0; i < names.size(); ++i) {
        names[i].outcome = outcomes[i].outcome;
        names[i].error = outcomes[i].error;
    }
    changes += names;
}

void ProcedureResult::add(const WriteResults &results)
{
    for (const WriteResult &result : results)
        changes << Change::of(result);
}

} // namespace dam
