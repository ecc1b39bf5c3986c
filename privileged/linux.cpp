#include "core/base/platform/linux_netlink.h"
#include "privileged/system.h"

#include <chrono>
#include <csignal>
#include <fstream>
#include <map>
#include <system_error>

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <netinet/if_ether.h>
#include <netpacket/packet.h>
#include <poll.h>
#include <unistd.h>

namespace dam::privileged {
namespace {

using Clock = std::chrono::steady_clock;

// One may be lost. A module on a switch answers within a few ms, and one behind Wi-Fi within the whole time.
constexpr int probes = 3;
constexpr std::chrono::milliseconds probeGap(120);
constexpr size_t mostSenders = 256;

void check(int error)
{
    if (error != 0)
        throw std::system_error(error, std::generic_category());
}

template <typename T>
T bytesAs(const void *bytes)
{
    T value{};
    std::memcpy(&value, bytes, sizeof value);
    return value;
}

// What this computer calls itself on an adapter: its address is the one in the place's subnet, or else 0.
// Empty for an adapter that does not use ARP.
std::optional<Sender> selfAt(Place place)
{
    ifaddrs *first = nullptr;
    check(getifaddrs(&first) == 0 ? 0 : errno);
    const std::unique_ptr<ifaddrs, void (*)(ifaddrs *)> list(first, freeifaddrs);
    std::optional<Mac> mac;
    uint32_t own = 0;
    for (const ifaddrs *each = first; each; each = each->ifa_next) {
        if (!each->ifa_addr || each->ifa_flags & IFF_NOARP || if_nametoindex(each->ifa_name) != place.adapter)
            continue;
        if (each->ifa_addr->sa_family == AF_PACKET) {
            if (const auto link = bytesAs<sockaddr_ll>(each->ifa_addr); link.sll_hatype == ARPHRD_ETHER)
                mac = bytesAs<Mac>(link.sll_addr);
        } else if (each->ifa_addr->sa_family == AF_INET) {
            const uint32_t ip = ntohl(bytesAs<sockaddr_in>(each->ifa_addr).sin_addr.s_addr);
            const uint32_t mask = ntohl(bytesAs<sockaddr_in>(each->ifa_netmask).sin_addr.s_addr);
            if (own == 0 && ((ip ^ place.ip) & mask) == 0)
                own = ip;
        }
    }
    return mac ? std::optional(Sender{*mac, own}) : std::nullopt;
}

// It carries ARP and nothing else.
class ArpSocket
{
public:
    explicit ArpSocket(uint32_t adapter)
        : m_everyone{.sll_family = AF_PACKET,
                     .sll_protocol = htons(ETH_P_ARP),
                     .sll_ifindex = int(adapter),
                     .sll_halen = ETH_ALEN,
                     .sll_addr = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF}},
          m_socket(socket(AF_PACKET, SOCK_DGRAM, 0))
    {
        check(m_socket >= 0 ? 0 : errno);
        if (bind(m_socket, everyone(), sizeof m_everyone) != 0) {
            const int error = errno;
            close(m_socket);
            check(error);
        }
    }
    ArpSocket(const ArpSocket &) = delete;
    ArpSocket &operator=(const ArpSocket &) = delete;
    ~ArpSocket() { close(m_socket); }

    uint32_t adapter() const { return m_everyone.sll_ifindex; }

    void ask(const Sender &self, uint32_t address) const
    {
        ether_arp packet{{htons(ARPHRD_ETHER), htons(ETH_P_IP), ETH_ALEN, 4, htons(ARPOP_REQUEST)}};
        const std::array<uint32_t, 2> ends{htonl(self.ip), htonl(address)};
        std::memcpy(packet.arp_sha, self.mac.data(), ETH_ALEN);
        std::memcpy(packet.arp_spa, &ends[0], 4);
        std::memcpy(packet.arp_tpa, &ends[1], 4);
        check(sendto(m_socket, &packet, sizeof packet, 0, everyone(), sizeof m_everyone) >= 0 ? 0 : errno);
    }

    // What waits already, and what comes within that time.
    std::set<Sender> hear(std::chrono::milliseconds time) const
    {
        constexpr std::chrono::milliseconds mostOvertime(50); // a flood must not keep us here
        std::set<Sender> senders;
        const Clock::time_point end = Clock::now() + time;
        for (pollfd waiting{m_socket, POLLIN}; Clock::now() < end + mostOvertime;) {
            const auto left = std::chrono::ceil<std::chrono::milliseconds>(end - Clock::now());
            if (poll(&waiting, 1, std::max(int(left.count()), 0)) <= 0)
                break;
            ether_arp packet{};
            if (recv(m_socket, &packet, sizeof packet, MSG_DONTWAIT) != sizeof packet ||
                packet.arp_pro != htons(ETH_P_IP) || packet.arp_hln != ETH_ALEN || packet.arp_pln != 4)
                continue;
            const uint32_t from = ntohl(bytesAs<uint32_t>(packet.arp_spa));
            const uint32_t about = ntohl(bytesAs<uint32_t>(packet.arp_tpa));
            // A host that tries whether an address is free calls itself 0.0.0.0.
            if (senders.size() < mostSenders)
                senders.insert({bytesAs<Mac>(packet.arp_sha), from ? from : about, !from || from == about});
        }
        return senders;
    }

private:
    const sockaddr *everyone() const { return reinterpret_cast<const sockaddr *>(&m_everyone); }

    sockaddr_ll m_everyone;
    int m_socket;
};

// An address that someone adds later in the subnet of ours would go with ours, unless this setting is on. It
// is in most distributions; where it is not, it is for as long as we run.
class SecondariesKept
{
public:
    explicit SecondariesKept(uint32_t adapter)
    {
        std::array<char, IF_NAMESIZE> name{};
        check(if_indextoname(adapter, name.data()) ? 0 : errno);
        m_path = std::string("/proc/sys/net/ipv4/conf/") + name.data() + "/promote_secondaries";
        m_wasOff = std::ifstream(m_path).get() == '0';
        if (m_wasOff)
            std::ofstream(m_path) << 1;
    }
    SecondariesKept(const SecondariesKept &) = delete;
    SecondariesKept &operator=(const SecondariesKept &) = delete;
    ~SecondariesKept()
    {
        if (m_wasOff)
            std::ofstream(m_path) << 0;
    }

private:
    std::string m_path;
    bool m_wasOff = false;
};

netlink::Request addressRequest(uint16_t type, uint16_t flags, Place place, int prefixLength)
{
    netlink::Request request(
        type, flags,
        ifaddrmsg{.ifa_family = AF_INET, .ifa_prefixlen = uint8_t(prefixLength), .ifa_index = place.adapter});
    request.with(IFA_LOCAL, htonl(place.ip)).with(IFA_ADDRESS, htonl(place.ip));
    return request;
}

netlink::Request neighbourRequest(uint16_t type, Place place)
{
    netlink::Request request(type, 0, ndmsg{.ndm_family = AF_INET, .ndm_ifindex = int(place.adapter)});
    request.with(NDA_DST, htonl(place.ip));
    return request;
}

} // namespace

// Ctrl-C reaches our parent too, which then closes our input. Any other ending closes it at once.
bool attach(const std::vector<std::string> &arguments)
{
    std::signal(SIGINT, SIG_IGN);
    std::signal(SIGPIPE, SIG_IGN);
    static std::array<int, 2> emptyPipe;
    if (pipe(emptyPipe.data()) != 0 || close(emptyPipe[1]) != 0)
        return false;
    for (const int ending : {SIGTERM, SIGHUP})
        std::signal(ending, [](int) { dup2(emptyPipe[0], STDIN_FILENO); });
    return arguments.empty();
}

bool isEthernet(uint32_t adapter)
{
    return selfAt({adapter}).has_value();
}

void addAddress(Place place, int prefixLength, bool renews)
{
    static std::map<uint32_t, SecondariesKept> adapters; // they outlast the addresses
    adapters.try_emplace(place.adapter, place.adapter);
    check(
        addressRequest(RTM_NEWADDR, NLM_F_CREATE | (renews ? NLM_F_REPLACE : NLM_F_EXCL), place, prefixLength)
            .with(IFA_CACHEINFO, ifa_cacheinfo{leaseSeconds, leaseSeconds})
            .send());
}

void removeAddress(Place place, int prefixLength)
{
    addressRequest(RTM_DELADDR, 0, place, prefixLength).send();
}

std::set<Mac> probe(Place place)
{
    const Sender self = selfAt(place).value();
    const ArpSocket arp(place.adapter);
    std::set<Mac> macs;
    for (int sent = 0; sent < probes; ++sent) {
        arp.ask(self, place.ip);
        for (const Sender &sender : arp.hear(probeGap)) {
            if (sender.ip == place.ip && sender.mac != self.mac)
                macs.insert(sender.mac);
        }
    }
    return macs;
}

void forget(Place place)
{
    bool isLearnt = false;
    neighbourRequest(RTM_GETNEIGH, place).send([&](const nlmsghdr *reply) {
        isLearnt = !(netlink::headerOf<ndmsg>(reply).ndm_state & (NUD_PERMANENT | NUD_NOARP));
    });
    if (const int error = isLearnt ? neighbourRequest(RTM_DELNEIGH, place).send() : 0; error != ENOENT)
        check(error);
}

std::set<Sender> listen(uint32_t adapter)
{
    static std::optional<ArpSocket> arp;
    if (!arp || arp->adapter() != adapter)
        arp.emplace(adapter);
    return arp->hear({});
}

} // namespace dam::privileged
