#include "core/device/neighbour_budget.h"

#include "core/base/platform/ethernet.h"

#include <algorithm>

namespace dam {
namespace {

constexpr int mostEntries = 640;
constexpr int recountEveryMs = 200;
constexpr int longestTidyingMs = 40'000;

} // namespace

void NeighbourBudget::recount()
{
    m_sinceCount.start();
    m_isTidied &= !m_sinceRoom.isValid() || !m_sinceRoom.hasExpired(longestTidyingMs);
    m_entries =
        int(m_underWay.size() + std::ranges::count_if(neighbourTable(), [this](const Neighbour &entry) {
                return !m_underWay.contains(entry.ip) &&
                       (entry.state == Neighbour::Asked || (m_isTidied && entry.state == Neighbour::Silent));
            }));
}

bool NeighbourBudget::take(quint32 address)
{
    if (!m_sinceCount.isValid() || (m_entries >= mostEntries && m_sinceCount.hasExpired(recountEveryMs)))
        recount();
    if (m_entries >= mostEntries) {
        if (!m_sinceRoom.isValid())
            m_sinceRoom.start();
        return false;
    }
    m_sinceRoom.invalidate();
    m_underWay << address;
    ++m_entries;
    return true;
}

} // namespace dam
