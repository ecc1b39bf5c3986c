#pragma once

#include <map>
#include <string>

#include "privileged/system.h"

namespace dam::privileged {

// Checks and carries out one request after another; docs/jobs/adapters.md lists them. The addresses that it
// has added go when it does.
class Requests
{
public:
    Requests() = default;
    Requests(const Requests &) = delete;
    Requests &operator=(const Requests &) = delete;
    ~Requests();

    // "ok" with any results, or "no" with the reason.
    std::string answer(const std::string &line);

private:
    std::string carryOut(const std::vector<std::string> &words);
    void add(Place place, int prefixLength);

    std::map<Place, int> m_added; // with their prefix lengths
};

} // namespace dam::privileged
