#include "core/base/csv.h"
#include "core/recording/recording.h"
#include "core/service/commission/commission_job.h"
#include "core/workspace/workspace_file.h"
#include "tests/support/damctl.h"
#include "tests/support/field.h"
#include "tests/support/sample_files.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST(TwoCopies, CannotRecordIntoOneFileUnderAnyName)
{
    const auto module = startModule("E3046");
    const QString path = scratchPath("soak.damrec");
    const QString record = "record --timeout 15000 --interval 20 " + module->target() + " --output ";
    Damctl first(record + path);
    ASSERT_TRUE(waitUntil([&] { return Recording::open(path).has_value(); }));
    const QString otherName = scratchPath(isLinux() ? "link.damrec" : "SOAK.damrec");
    ASSERT_TRUE(!isLinux() || QFile::link(path, otherName));
    for (const QString &name : {path, otherName}) {
        const Output second = damctl(record + name);
        EXPECT_EQ(second.code, 2);
        EXPECT_THAT(second.err, HasSubstr("another copy"));
    }
    EXPECT_EQ(first.interrupt().code, 0);
    EXPECT_EQ(damctl(record + path + " --count 1").code, 0);
}

TEST(TwoCopies, CannotCommissionFromOnePlan)
{
    const auto module = startAt(80, "E3025");
    const QString plan = planFile({"A,E3025,5"});
    const FileLock otherRun = valueOf(lockFile(CommissionJob::progressPath(plan)));
    for (const char *more : {"", " --restart"}) {
        const Output output =
            damctl("commission --yes --wait 0 " + plan + " --at " + module->target() + more);
        EXPECT_EQ(output.code, 2);
        EXPECT_THAT(output.err, HasSubstr("another copy"));
    }
    EXPECT_TRUE(module->requests().isEmpty());
}

TEST(TwoCopies, DamctlMovesAModuleOnlyInAWorkspaceThatIsFreeAndStaysSound)
{
    const auto module = startAt(5, "E3025", "network-change=at-once");
    const auto entry = [&](const char *name, int last) {
        return QString(R"({"name": "%1", "timeout_ms": 15000, "target": "%2:%3"})")
            .arg(name, hostAt(last))
            .arg(module->port())
            .toUtf8();
    };
    const auto move = [&](int from, int to) {
        const QString path =
            workspaceWith(R"("modules": [)" + entry("pump", from) + ',' + entry("dead", 7) + ']');
        return damctl("net PUMP --yes --ip " + hostAt(to) + " --workspace " + path).err;
    };
    const auto address = [] {
        return valueOf(loadWorkspace(scratchPath("plant.json"))).modules[0].connection.target.host;
    };
    FileLock window = valueOf(lockFile(scratchPath("plant.json")));
    EXPECT_THAT(move(5, 6), HasSubstr("another copy"));
    EXPECT_EQ(address(), hostAt(5));
    window.reset();
    EXPECT_THAT(move(6, 7), HasSubstr("in the workspace already"));
    EXPECT_EQ(address(), hostAt(6));
}

} // namespace
} // namespace dam::test
