#include "tests/support/damctl.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST(Cli, AWorkspacesNamesAreTargets)
{
    const auto bus = startBus({3}, {.baud = 9600, .format = 4, .sum = false});
    QByteArray text = contentsOf(samplePath("workspace-v1.json"));
    const QString flag =
        "--workspace " + scratchFile("w.json", text.replace("/nonexistent/ttyUSB0", bus->path().toUtf8()));
    EXPECT_EQ(patiently("write", "valves out1=on", flag).code, 0);
    EXPECT_EQ(bus->station(3)->outputs(), 2);
    const Output mistyped = patiently("read", "\"Oven 2\"", flag);
    EXPECT_EQ(mistyped.code, 2);
    EXPECT_THAT(mistyped.err, HasSubstr("Oven 烘箱, Pumps, Valves"));
    scratchFile("w.json", text.left(100));
    EXPECT_THAT(patiently("read", "127.0.0.1:1", flag).err, HasSubstr("w.json is damaged at line"));
}

} // namespace
} // namespace dam::test
