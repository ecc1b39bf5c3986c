#include "core/device/address_range.h"
#include "core/device/scan.h"
#include "tests/support/damctl.h"
#include "tests/support/field.h"

#include <gmock/gmock.h>

#include <sys/resource.h>
#include <unistd.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST(ScanShortOfSockets, StillTriesEveryAddress)
{
#ifdef __SANITIZE_ADDRESS__
    GTEST_SKIP() << "UBSan needs a pipe to check an object's type, and with none calls a sound one invalid";
#endif
    const auto module = startAt(250, "E3046");
    const QString line =
        QString("scan %1/24 --port %2 --timeout 15000").arg(hostAt(0), module->target().section(':', 1));
    const Output scan = Damctl(line, [](QProcess &process) {
                            process.setChildProcessModifier([] {
                                const rlimit few{40, 40};
                                setrlimit(RLIMIT_NOFILE, &few);
                            });
                        }).wait();
    EXPECT_EQ(scan.code, 0);
    EXPECT_THAT(scan.out, HasSubstr(module->target().toStdString()));
    EXPECT_THAT(scan.err, HasSubstr("tried: 254 (refused: 253, no answer: 0"));
}

TEST(ScanShortOfSockets, WithNoneItBlamesThisComputer)
{
    const QString range = hostAt(1) + "-9";
    const NetworkSweep sweep{range, valueOf(parseRanges({range})), connectionTo(hostAt(1) + ":1")};
    ASSERT_TRUE(await(makeShared<Scan>()->sweep(sweep))); // all that is loaded on first use is now there
    rlimit found{};
    ASSERT_EQ(getrlimit(RLIMIT_NOFILE, &found), 0);
    // poll() refuses more descriptors than the limit, so a low one is filled up instead.
    const rlimit few{64, found.rlim_max};
    ASSERT_EQ(setrlimit(RLIMIT_NOFILE, &few), 0);
    std::vector<int> fillers;
    for (int copy = 0; (copy = dup(STDERR_FILENO)) >= 0;)
        fillers.push_back(copy);
    const Result<QString> summary = await(makeShared<Scan>()->sweep(sweep));
    std::ranges::for_each(fillers, ::close);
    setrlimit(RLIMIT_NOFILE, &found);
    EXPECT_EQ(causeOf(summary), Cause::OutOfSockets);
    EXPECT_THAT(messageOf(summary), testing::AllOf(HasSubstr("no free sockets"), HasSubstr("not tried: 9")));
}

} // namespace
} // namespace dam::test
