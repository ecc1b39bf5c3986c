#include "core/service/backup/backup_store.h"
#include "core/service/backup/replace.h"
#include "core/service/commission/commission.h"
#include "core/service/eeprom/eeprom_write.h"
#include "core/service/network/network_rules.h"
#include "tests/support/field.h"
#include "tests/support/system.h"

#include <QStringEncoder>

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST(Network, RefusesSettingsThatWouldStrandAModule)
{
    const auto problem = [](const char *ip, const char *mask, const char *gateway) {
        return messageOf(checkNetwork(
            {.ip = *parseIpv4(ip), .mask = *parseIpv4(mask), .gateway = *parseIpv4(gateway)}, false));
    };
    EXPECT_EQ(problem("10.0.0.5", "255.255.255.0", "0.0.0.0"), "");
    EXPECT_THAT(problem("10.0.0.5", "255.0.255.0", "0.0.0.0"), HasSubstr("is not valid"));
    EXPECT_THAT(problem("10.0.0.64", "255.255.255.192", "0.0.0.0"), HasSubstr("network address"));
    EXPECT_THAT(problem("10.0.0.63", "255.255.255.192", "0.0.0.0"), HasSubstr("broadcast"));
    EXPECT_THAT(problem("224.0.0.5", "255.255.255.0", "0.0.0.0"), HasSubstr("multicast"));
    EXPECT_THAT(problem("127.0.0.5", "255.255.255.0", "0.0.0.0"), HasSubstr("cannot be used"));
    EXPECT_THAT(problem("10.0.0.5", "255.255.255.0", "10.0.1.1"), HasSubstr("outside the subnet"));
}

TEST(Network, TheCommandForAnAddressKeepsDhcpAndHasItsUndo)
{
    const AddressCommands commands = addressCommands("plant 1", "10.0.0.250", 24);
    EXPECT_EQ(
        commands.add,
        isLinux()
            ? "sudo ip address add 10.0.0.250/24 dev 'plant 1' valid_lft 3600 preferred_lft 3600"
            : "netsh interface ipv4 set interface \"plant 1\" dhcpstaticipcoexistence=enabled store=active\n"
              "netsh interface ipv4 add address \"plant 1\" 10.0.0.250 255.255.255.0 validlifetime=3600 "
              "preferredlifetime=3600 store=active");
    EXPECT_EQ(commands.undo, isLinux()
                                 ? "sudo ip address del 10.0.0.250/24 dev 'plant 1'"
                                 : "netsh interface ipv4 delete address \"plant 1\" 10.0.0.250 store=active");
}

TEST(Network, RefusesATakenAddressAndASwappedModule)
{
    auto module = startAt(80, "E3025");
    const quint16 port = module->port();
    const auto other = startAt(5, "E3025", {}, 2, port);
    const Device device = deviceAt(module->target());
    EXPECT_THAT(messageOf(await(planNetwork(device, {.ip = ipAt(5)}))), HasSubstr("Another device answers"));
    other->setFaults(once(hex("14"), {.disconnect = true})); // which hides its MAC
    EXPECT_EQ(causeOf(await(planNetwork(device, {.ip = ipAt(5)}))), Cause::Guard);
    EXPECT_EQ(causeOf(await(planNetwork(device, {.httpPort = 81}))), Cause::Guard);
    const NetworkPlan plan = valueOf(await(planNetwork(device, {.ip = ipAt(6)})));
    NetworkPlan old = plan;
    old.checkHolds = {};
    auto latecomer = startAt(6, "E3025", {}, 4, port);
    EXPECT_THAT(messageOf(await(applyNetwork(device, old))), HasSubstr("Another device answers"));
    EXPECT_TRUE(module->writes().isEmpty());
    latecomer.reset();
    module.reset();
    module = startAt(80, "E3025", {}, 3, port);
    EXPECT_EQ(causeOf(await(applyNetwork(deviceAt(module->target()), plan))), Cause::Guard);
    EXPECT_TRUE(module->writes().isEmpty());
}

} // namespace
} // namespace dam::test
