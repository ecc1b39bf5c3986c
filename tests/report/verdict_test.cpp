#include "core/service/commission/commission.h"
#include "core/workspace/recorded_points.h"
#include "tests/support/damctl.h"
#include "tests/support/field.h"

#include <QAbstractSocket>

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST(Safeguards, AModuleThatNeverAnsweredLeavesTheVerdictOpen)
{
    const auto module = startModule("E3046");
    const QString limit = " --limit ch1=-100..500";
    for (const bool whileRecording : {true, false}) {
        const QString path = scratchPath(whileRecording ? "a.damrec" : "b.damrec");
        ASSERT_EQ(damctl("record --count 3 --timeout 15000 127.0.0.1:1 " + module->target() + " --output " +
                         path + (whileRecording ? limit : ""))
                      .code,
                  0);
        const Output report = damctl("report --json " + path + " --output " + scratchPath("r.pdf") +
                                     (whileRecording ? "" : limit));
        EXPECT_EQ(report.json()["verdict"].toString(), "inconclusive");
        EXPECT_THAT(report.err, HasSubstr("nothing was recorded of 127.0.0.1:1"));
    }
}

} // namespace
} // namespace dam::test
