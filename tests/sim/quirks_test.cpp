#include "core/sim/quirks.h"

#include <gtest/gtest.h>

namespace dam::sim {
namespace {

TEST(SimQuirks, FirstValueIsTheDefaultAndEveryOtherIsDistinct)
{
    QList<Quirks> seen = {Quirks()};
    for (const Quirks::Switch &entry : Quirks::switches()) {
        for (const QString &value : entry.values) {
            SCOPED_TRACE(qPrintable(entry.name + '=' + value));
            Quirks quirks;
            ASSERT_TRUE(quirks.set(entry.name, value));
            EXPECT_EQ(seen.indexOf(quirks), value == entry.values.first() ? 0 : -1);
            seen.append(quirks);
        }
    }
}

TEST(SimQuirks, RefusesAnUnknownNameOrValue)
{
    Quirks quirks;
    EXPECT_FALSE(quirks.set("colour", "red"));
    EXPECT_FALSE(quirks.set("byte-order", "words"));
    EXPECT_TRUE(quirks == Quirks());
}

} // namespace
} // namespace dam::sim
