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

using testing::HasSubstr;

TEST(Dip, OnMeansZeroAndEverySettingComesBack)
{
    EXPECT_EQ(valueOf(encodeDip({5, 9600})), valueOf(parseDip("off,on,OFF,on,on, off off on")));
    for (int station = 0; station < 32; ++station) {
        for (const int baud : dipBauds()) {
            const DipSetting back = decodeDip(valueOf(encodeDip({station, baud})));
            EXPECT_EQ(std::pair(back.station, back.baud), std::pair(station, baud));
        }
    }
    EXPECT_THAT(messageOf(encodeDip({32, 9600})), HasSubstr("0 to 31"));
    EXPECT_THAT(messageOf(encodeDip({0, 600})), HasSubstr("600 baud"));
    for (const char *text : {"", "on,off", "0,1,0,1,0,1,0,1", "on,on,on,on,on,on,on,on,on"})
        EXPECT_EQ(causeOf(parseDip(text)), Cause::BadInput) << text;
}

} // namespace
} // namespace dam::test
