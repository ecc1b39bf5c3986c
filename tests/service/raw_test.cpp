#include "core/families/dip.h"
#include "core/service/backup/backup_store.h"
#include "core/service/calibration/calibration.h"
#include "core/service/eeprom/store.h"
#include "core/service/raw.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

TEST(Raw, TakesOnlyWellFormedRequestsAndKnowsTheReads)
{
    EXPECT_EQ(valueOf(parseRawRequest(Protocol::ModbusTcp, "0x03, 0040 00:02")), hex("0300400002"));
    for (const QString &text : QStringList{"", "3", "03 4", "zz", "00", "83 02", QString(508, '1')})
        EXPECT_EQ(causeOf(parseRawRequest(Protocol::ModbusTcp, text)), Cause::BadInput);
    EXPECT_EQ(valueOf(parseRawRequest(Protocol::FxLink, "57 52 30")), "WR0");
    EXPECT_FALSE(parseRawRequest(Protocol::FxLink, "05 57 52"));
    for (char function = 1; function < 0x7F; ++function)
        EXPECT_EQ(mayChangeModule(Protocol::ModbusTcp, QByteArray(1, function)),
                  function > 4 && function != 20);
    EXPECT_FALSE(mayChangeModule(Protocol::FxLink, "WR0M000001"));
    EXPECT_TRUE(mayChangeModule(Protocol::FxLink, "BW0M0006011"));
}

TEST(Raw, ShowsARefusalsBytes)
{
    const auto module = startModule("E3025");
    RawExchange exchange;
    await(sendRaw(deviceAt(module->target()).endpoint, hex("03 7000 0001"), &exchange));
    EXPECT_EQ(exchange.reply, hex("83 02"));
    EXPECT_EQ(exchange.error.value_or(Error()).cause, Cause::Refused);
}

} // namespace
} // namespace dam::test
