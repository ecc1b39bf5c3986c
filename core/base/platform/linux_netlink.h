#pragma once

#include <cerrno>
#include <cstring>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include <libmnl/libmnl.h>
#include <linux/rtnetlink.h>

// Requests to the kernel's tables of addresses, routes and neighbours. The privileged tool shares this, so it
// uses no Qt.
namespace dam::netlink {

class Request
{
public:
    using Receiver = std::function<void(const nlmsghdr *)>;

    template <typename Header>
    Request(uint16_t type, uint16_t flags, const Header &header)
    {
        mnl_nlmsg_put_header(m_buffer.data());
        message()->nlmsg_type = type;
        message()->nlmsg_flags = NLM_F_REQUEST | NLM_F_ACK | flags;
        std::memcpy(mnl_nlmsg_put_extra_header(message(), sizeof header), &header, sizeof header);
    }

    template <typename T>
    Request &with(uint16_t attribute, const T &value)
    {
        mnl_attr_put(message(), attribute, sizeof value, &value);
        return *this;
    }

    // Gives 0, or a value of errno.
    int send(Receiver receiver = {})
    {
        const std::unique_ptr<mnl_socket, int (*)(mnl_socket *)> socket(
            mnl_socket_open2(NETLINK_ROUTE, SOCK_CLOEXEC), mnl_socket_close);
        if (!socket || mnl_socket_sendto(socket.get(), message(), message()->nlmsg_len) < 0)
            return errno;
        const mnl_cb_t pass = [](const nlmsghdr *reply, void *to) {
            (*static_cast<Receiver *>(to))(reply);
            return MNL_CB_OK;
        };
        int state = MNL_CB_OK;
        while (state == MNL_CB_OK) {
            const ssize_t size = mnl_socket_recvfrom(socket.get(), m_buffer.data(), m_buffer.size());
            state = size < 0 ? MNL_CB_ERROR
                             : mnl_cb_run(m_buffer.data(), size, 0, 0, receiver ? pass : nullptr, &receiver);
        }
        return state == MNL_CB_ERROR ? errno : 0;
    }

private:
    nlmsghdr *message() { return reinterpret_cast<nlmsghdr *>(m_buffer.data()); }

    std::vector<char> m_buffer = std::vector<char>(32768); // the most that the kernel sends at once
};

template <typename Header>
const Header &headerOf(const nlmsghdr *reply)
{
    return *static_cast<const Header *>(mnl_nlmsg_get_payload(reply));
}

// Empty if it is missing, or of another size.
template <typename Header, typename T>
std::optional<T> attributeOf(const nlmsghdr *reply, uint16_t type)
{
    const auto *end = static_cast<const char *>(mnl_nlmsg_get_payload_tail(reply));
    for (const auto *each = static_cast<const nlattr *>(mnl_nlmsg_get_payload_offset(reply, sizeof(Header)));
         mnl_attr_ok(each, int(end - reinterpret_cast<const char *>(each))); each = mnl_attr_next(each)) {
        if (mnl_attr_get_type(each) == type && mnl_attr_get_payload_len(each) == sizeof(T)) {
            T value{};
            std::memcpy(&value, mnl_attr_get_payload(each), sizeof value);
            return value;
        }
    }
    return std::nullopt;
}

} // namespace dam::netlink
