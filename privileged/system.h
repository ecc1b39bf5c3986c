#pragma once

#include <array>
#include <cstdint>
#include <set>
#include <string>
#include <vector>

// All that the tool can do, from linux.cpp or windows.cpp. A failure throws a std::exception.
namespace dam::privileged {

using Mac = std::array<uint8_t, 6>;

// An address on the adapter that has this index.
struct Place {
    uint32_t adapter = 0;
    uint32_t ip = 0;

    auto operator<=>(const Place &) const = default;
};

// Whoever sent an ARP packet.
struct Sender {
    Mac mac{};
    uint32_t ip = 0;
    bool announces = false; // it asked for its own address

    auto operator<=>(const Sender &) const = default;
};

constexpr uint32_t leaseSeconds = 30;

// Makes standard input and output lead to the program that started us. False for bad arguments.
bool attach(const std::vector<std::string> &arguments);

bool isEthernet(uint32_t adapter);

// For `leaseSeconds`. Unless it `renews`, an address that is there already is a failure.
void addAddress(Place place, int prefixLength, bool renews);
void removeAddress(Place place, int prefixLength);

// Who answers ARP for the address.
std::set<Mac> probe(Place place);
// Drops its entry from the ARP table, unless an administrator has fixed it there.
void forget(Place place);
// Those heard since the last call. The first call starts listening.
std::set<Sender> listen(uint32_t adapter);

} // namespace dam::privileged
