#include "core/link/fx_owed_replies.h"

#include <algorithm>

namespace dam::fx {
namespace {

constexpr size_t mostOwed = 16; // for each station: a dead one would owe without end
constexpr int longestPollHoldMs = 1000;
constexpr int longestWriteHoldMs = 2000;
constexpr int writeHoldTimeouts = 5;

} // namespace

void OwedReplies::add(int station, bool isData, int timeoutMs)
{
    std::deque<Owed> &owed = m_stations[station];
    if (owed.size() == mostOwed)
        owed.pop_front();
    owed.push_back(
        {isData, QDeadlineTimer(std::min(timeoutMs, longestPollHoldMs), Qt::PreciseTimer),
         QDeadlineTimer(std::min(writeHoldTimeouts * timeoutMs, longestWriteHoldMs), Qt::PreciseTimer)});
}

bool OwedReplies::take(const Reply &reply)
{
    std::deque<Owed> &owed = m_stations[reply.station];
    std::erase_if(owed, [](const Owed &each) { return each.overtaken && each.holdsWrites.hasExpired(); });
    const auto oldest = std::ranges::find_if(owed, [&](const Owed &each) { return each.fits(reply); });
    if (oldest == owed.end())
        return false;
    owed.erase(oldest);
    return true;
}

void OwedReplies::markOvertaken(int station)
{
    for (Owed &each : m_stations[station])
        each.overtaken = true;
}

bool OwedReplies::mayBeLate(const Reply &reply) const
{
    const auto found = m_stations.find(reply.station);
    return found != m_stations.end() && std::ranges::any_of(found->second, [&](const Owed &each) {
               return !each.overtaken && each.fits(reply);
           });
}

int OwedReplies::waitMs(int station, bool isPoll) const
{
    const auto found = m_stations.find(station);
    if (found == m_stations.end())
        return 0;
    qint64 longest = 0;
    for (const Owed &each : found->second)
        longest = std::max(longest, (isPoll ? each.holdsPolls : each.holdsWrites).remainingTime());
    return int(longest);
}

} // namespace dam::fx
