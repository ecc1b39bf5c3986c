#include "tests/support/damctl.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

TEST(Cli, DipGoesBothWays)
{
    const QJsonDocument contract = QJsonDocument::fromJson(R"({"station": 5, "baud": 9600, "c1": "off",
        "c2": "on", "sw1": ["off", "on", "off", "on", "on", "off", "off", "on"]})");
    EXPECT_EQ(damctl("dip --json --station 5 --baud 9600").json(), contract);
    EXPECT_EQ(damctl("dip --json --decode off,on,off,on,on,off,off,on").json(), contract);
    for (const char *rest : {"", "--station 32", "--station 1 --baud 600", "--decode on"})
        EXPECT_EQ(damctl(QString("dip ") + rest).code, 2) << rest;
}

} // namespace
} // namespace dam::test
