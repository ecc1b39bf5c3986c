#include "core/report/chooser.h"

namespace dam {

Chooser::Chooser(const Recording &recording, qint64 time) : m_recording(recording), m_time(time)
{
    for (const RecordedModule &module : recording.modules()) {
        if (const Description then = module.at(time))
            m_names << then->name.toCaseFolded();
    }
}

bool Chooser::means(const PointChoice &choice, const RecordedModule &module) const
{
    if (choice.moduleId != 0 || choice.module.isEmpty())
        return choice.moduleId == 0 || choice.moduleId == module.id;
    const QString name = choice.module.toCaseFolded();
    return std::ranges::any_of(module.during({m_names.contains(name) ? m_time : 0, m_time}),
                               [&](const auto &part) { return part.second->name.toCaseFolded() == name; });
}

QStringList Chooser::namesIn(const QList<PointChoice> &choices, const RecordedModule &module) const
{
    const Description then = module.at(m_time);
    QStringList names;
    for (const PointChoice &choice : choices) {
        if (then && means(choice, module))
            names += expandPattern(choice.point, then->points);
    }
    names.removeDuplicates();
    return names;
}

Result<> Chooser::check(const QList<PointChoice> &choices) const
{
    for (const PointChoice &choice : choices) {
        const auto hasIt = [&](const RecordedModule &module) { return !namesIn({choice}, module).isEmpty(); };
        if (choice.moduleId != 0 || std::ranges::any_of(m_recording.modules(), hasIt))
            continue;
        QString hint = QObject::tr("No module has that name.");
        for (const RecordedModule &module : m_recording.modules()) {
            const Description then = module.at(m_time);
            if (!then || then->points.isEmpty() || !means(choice, module))
                continue;
            QStringList names;
            std::ranges::transform(then->points.mid(0, 12), std::back_inserter(names), &RecordedPoint::name);
            const Result<Recipe> recipe = Recipe::of(choice.point, then->points);
            hint = Formula::parse(choice.point) && !recipe
                       ? recipe.error().message
                       : QObject::tr("%1 has %2.")
                             .arg(then->name, names.join(", ") + (then->points.size() > 12 ? ", …" : ""));
            break;
        }
        return fail(Cause::BadInput, QObject::tr("The recording has no \"%1\". %2").arg(choice.text(), hint));
    }
    return {};
}

} // namespace dam
