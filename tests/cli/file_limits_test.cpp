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

TEST(Limits, EachIsRefusedByName)
{
    const auto refuses = [](const QString &command, const char *words) {
        const Output output = damctl(command);
        EXPECT_EQ(output.code, 2) << words;
        EXPECT_THAT(output.err, HasSubstr(words));
    };
    const QString vast = scratchFile("vast", {});
    ASSERT_TRUE(QFile::resize(vast, 1LL << 32)); // sparse
    refuses("read 127.0.0.1:1 --workspace " + vast, "limit of 64 MB");
    refuses("restore 127.0.0.1:1 " + vast, "limit of 1 MB");
    refuses("commission --check " + vast, "limit of 1 MB");
    refuses("export " + vast, "not a recording");
    refuses("scan 127.0.0.0/15", "65");
    refuses("watch" + QString(" 127.0.0.1:1").repeated(1001), "1000 targets");
    QByteArrayList modules;
    for (int port = 1; port <= 1001; ++port)
        modules << QString(R"({"name": "m%1", "target": "127.0.0.1:%1"})").arg(port).toUtf8();
    refuses("read m1 --workspace " + workspaceWith(R"("modules": [)" + modules.join(',') + ']'),
            "1000 modules at most");
    refuses("read m1 --workspace " +
                workspaceWith(R"("modules": [], "alarms": [)" + QByteArray("{},").repeated(10'000) + "{}]"),
            "10000 entries at most");
    const QString recording = copyOfSampleRecording();
    alterRecording(recording, "INSERT INTO polls_1 (time) VALUES (9223372036854775800)");
    refuses("export " + recording, "1970 to 9999");
}

TEST(Limits, NothingIsSavedThatCouldNotBeOpened)
{
    const QString path = workspaceWith(R"("modules": [])");
    const WorkspaceData data{{{.name = QString(65 << 20, 'x'), .connection = connectionTo("127.0.0.1")}}};
    EXPECT_THAT(messageOf(saveWorkspace(path, data)), HasSubstr("limit of 64 MB"));
    EXPECT_TRUE(loadWorkspace(path));
}

} // namespace
} // namespace dam::test
