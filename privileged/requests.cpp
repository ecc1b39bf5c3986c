#include "privileged/requests.h"

#include <charconv>
#include <cstdio>
#include <sstream>
#include <stdexcept>

namespace dam::privileged {
namespace {

constexpr size_t mostAddresses = 8;

std::vector<std::string> split(const std::string &text, char separator)
{
    std::vector<std::string> parts;
    std::istringstream stream(text + separator);
    for (std::string part; std::getline(stream, part, separator);)
        parts.push_back(part);
    return parts;
}

uint32_t numberIn(const std::string &text, uint32_t least, uint32_t most)
{
    uint32_t number = 0;
    const char *end = text.data() + text.size();
    const std::from_chars_result parsed = std::from_chars(text.data(), end, number);
    if (parsed.ec != std::errc() || parsed.ptr != end || number < least || number > most)
        throw std::invalid_argument("A number is missing or out of range");
    return number;
}

uint32_t hostIn(const std::string &text)
{
    const std::vector<std::string> parts = split(text, '.');
    uint32_t address = 0;
    for (const std::string &part : parts)
        address = address << 8 | numberIn(part, 0, 255);
    const uint32_t first = address >> 24;
    if (parts.size() != 4 || first == 0 || first == 127 || first >= 224)
        throw std::invalid_argument("That is not a host's address");
    return address;
}

std::string textOf(uint32_t address)
{
    std::string text;
    for (int shift = 24; shift >= 0; shift -= 8)
        text += std::to_string(address >> shift & 0xFF) + (shift > 0 ? "." : "");
    return text;
}

std::string textOf(const Mac &mac)
{
    std::array<char, 18> text{};
    std::snprintf(text.data(), text.size(), "%02X:%02X:%02X:%02X:%02X:%02X", mac[0], mac[1], mac[2], mac[3],
                  mac[4], mac[5]);
    return text.data();
}

} // namespace

Requests::~Requests()
{
    for (const auto &[place, prefixLength] : m_added)
        removeAddress(place, prefixLength);
}

std::string Requests::answer(const std::string &line)
{
    try {
        return "ok" + carryOut(split(line, ' '));
    } catch (const std::exception &refusal) {
        const std::string why = refusal.what();
        return "no " + why.substr(0, why.find_first_of("\r\n"));
    }
}

std::string Requests::carryOut(const std::vector<std::string> &words)
{
    const std::map<std::string, size_t> lengths{{"add", 4}, {"probe", 3}, {"forget", 3}, {"listen", 2}};
    const std::string &verb = words.front();
    if (!lengths.contains(verb) || lengths.at(verb) != words.size())
        throw std::invalid_argument("There is no such request");
    const uint32_t adapter = numberIn(words[1], 1, INT32_MAX);
    if (!isEthernet(adapter))
        throw std::invalid_argument("That is not an Ethernet adapter");

    std::string results;
    if (verb == "add") {
        add({adapter, hostIn(words[2])}, int(numberIn(words[3], 8, 30)));
    } else if (verb == "forget") {
        forget({adapter, hostIn(words[2])});
    } else if (verb == "probe") {
        for (const Mac &mac : probe({adapter, hostIn(words[2])}))
            results += ' ' + textOf(mac);
    } else {
        for (const auto &[mac, ip, announces] : listen(adapter))
            results += ' ' + textOf(mac) + (announces ? '=' : '@') + textOf(ip);
    }
    return results;
}

void Requests::add(Place place, int prefixLength)
{
    const uint32_t hostBits = UINT32_MAX >> prefixLength;
    if ((place.ip & hostBits) == 0 || (place.ip & hostBits) == hostBits)
        throw std::invalid_argument("That is not a host's address");
    const bool renews = m_added.contains(place) && m_added[place] == prefixLength;
    if (!renews && (m_added.contains(place) || m_added.size() >= mostAddresses))
        throw std::invalid_argument("Too many addresses");
    addAddress(place, prefixLength, renews);
    m_added[place] = prefixLength;
}

} // namespace dam::privileged
