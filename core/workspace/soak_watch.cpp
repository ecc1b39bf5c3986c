#include "core/workspace/soak_watch.h"

#include "core/base/text.h"
#include "core/recording/changes.h"

namespace dam {
namespace {

// Probes that hover at the band's edge must not fill the event log.
constexpr qint64 shortestToldMs = 10'000;

} // namespace

QString SoakProgress::text() const
{
    const auto some = [](const QStringList &names) { return shortList(names, QObject::tr(", ")); };
    const auto whole = [](qint64 ms) { return exactDurationText(ms - ms % 1000); };
    QStringList sentences;
    if (!overCeiling.isEmpty())
        sentences << QObject::tr("%1 went above the soak's ceiling.").arg(overCeiling);
    if (isReached())
        sentences << QObject::tr("Soak complete: %1 of %2.")
                         .arg(whole(longest->length()), exactDurationText(neededMs));
    else if (running)
        sentences
            << QObject::tr("Soaking: %1 of %2.").arg(whole(running->length()), exactDurationText(neededMs));
    else
        sentences << QObject::tr("The soak of %1 is not running.").arg(exactDurationText(neededMs));
    if (!outside.isEmpty() && !isReached())
        sentences << QObject::tr("Outside the band: %1.").arg(some(outside));
    if (!unread.isEmpty() && !isReached())
        sentences << QObject::tr("No reading: %1.").arg(some(unread));
    return sentences.join(' ');
}

SoakWatch::SoakWatch(const Soak &soak, const QString &overCeiling)
    : m_soak(soak), m_progress{.neededMs = soak.isSet() ? soak.forMs : 0, .overCeiling = overCeiling},
      m_overCeiling(overCeiling)
{
    for (const Band &band : soak.bands)
        m_members[band.of.moduleId].name = band.of.module;
}

QString SoakWatch::nameOf(const Member &member, const Probe &probe)
{
    const std::optional<Recipe> &recipe = probe.reader.recipe();
    return member.name + ' ' + (recipe ? recipe->result.caption() : probe.reader.name());
}

void SoakWatch::take(int id, const Poll &poll)
{
    const auto found = m_members.find(id);
    if (found == m_members.end())
        return;
    Member &member = found->second;
    if (const Description before = std::exchange(member.description, poll.description);
        before != poll.description) {
        member.name = poll.description->name;
        if (!before || before->soak != poll.description->soak) {
            member.probes.clear();
            const QMap<QString, Limits> bands = soakLimits(*poll.description, poll.description->points);
            for (const auto &[name, band] : bands.asKeyValueRange())
                member.probes.push_back({PointReader(name), BandWatch(band, m_soak.maxGapMs)});
        }
    }
    for (Probe &probe : member.probes) {
        const PointValue value = probe.reader.take(poll);
        probe.watch.take(poll, value);
        if (m_overCeiling.isEmpty() && Limits{{}, m_soak.ceiling}.excess(value.number) > 0)
            m_overCeiling = nameOf(member, probe);
    }
}

void SoakWatch::look(qint64 now)
{
    m_progress.outside.clear();
    m_progress.unread.clear();
    m_progress.overCeiling = m_overCeiling;
    TimeSpan together = allTime;
    bool holds = true;
    for (const auto &[id, member] : m_members) {
        if (!member.description) {
            m_progress.unread << member.name;
            holds = false;
        }
        for (const Probe &probe : member.probes) {
            const bool goesOn = probe.watch.mayGoOnAt(now);
            if (probe.watch.state() == BandWatch::Outside)
                m_progress.outside << nameOf(member, probe);
            else if (probe.watch.state() == BandWatch::Unread || !goesOn)
                m_progress.unread << nameOf(member, probe);
            holds &= goesOn;
            together = together.common(probe.watch.stretch().value_or(allTime));
        }
    }
    together.to = std::max(together.to, together.from);
    m_progress.running = holds && together != allTime ? std::optional(together) : std::nullopt;
    if (m_progress.running && (!m_progress.longest || together.length() > m_progress.longest->length()))
        m_progress.longest = together;
}

QList<Event> SoakWatch::review(qint64 now)
{
    const SoakProgress before = m_progress;
    look(now);
    QList<Event> events;
    const auto tell = [&](Event::Kind kind, const QString &text) { events.append({now, kind, text}); };
    if (m_progress.overCeiling != before.overCeiling)
        tell(Event::Kind::Warning, QObject::tr("%1 went above the soak's ceiling.").arg(m_overCeiling));
    if (m_progress.isReached() && !before.isReached())
        tell(Event::Kind::Notice,
             QObject::tr("The soak has reached the required %1.").arg(exactDurationText(m_soak.forMs)));
    const bool ended = before.running && before.running->from != m_progress.running.value_or(allTime).from;
    if (ended && !m_progress.isReached() && before.running->length() >= shortestToldMs)
        tell(Event::Kind::Notice, QObject::tr("The soak was interrupted after %1, and must start again.")
                                      .arg(exactDurationText(before.running->length())));
    return events;
}

} // namespace dam
