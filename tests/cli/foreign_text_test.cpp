#include "core/base/csv.h"
#include "core/base/text.h"
#include "core/recording/recording.h"
#include "core/service/commission/commission_job.h"
#include "core/workspace/workspace_file.h"
#include "tests/support/damctl.h"
#include "tests/support/field.h"
#include "tests/support/pattern.h"
#include "tests/support/sample_files.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

TEST(ForeignText, NeverReachesATerminalAsAnEscape)
{
    const auto module = startModule("E3046");
    module->setEeprom(0, 0x20,
                      "DAM-E3046 \x1b]0;x\x07\x9b"
                      "2J ID:../../\x1b[31m");
    const QString workspace = workspaceWith(
        R"("modules": [{"name": "oven", "timeout_ms": 15000, "channels": {"ch1": {"label": "\u001b[2J\u009b1m\u202e"}}, "target": ")" +
        module->target().toUtf8() + "\"}]");
    const QString recording = scratchPath("soak.damrec");
    for (const QString &command :
         QStringList{"info oven --trace", "read oven", "read oven --json", "watch oven --count 1 --json",
                     "eeprom read oven 0", "doctor oven --output " + scratchPath("doctor.json"),
                     "record oven --count 2 --output " + recording, "export " + recording}) {
        const Output output = damctl(command + " --workspace " + workspace);
        EXPECT_EQ(output.code, 0) << output.err;
        EXPECT_FALSE(QString::fromStdString(output.out + output.err)
                         .contains(QRegularExpression(R"([\x{07}\x{1b}\x{7f}-\x{9f}\x{202e}])")))
            << qPrintable(command);
    }
    EXPECT_EQ(damctl("read oven --json --workspace " + workspace).json()["points"]["ch1"]["label"].toString(),
              "\x1b[2J" + QString(QChar(0x9b)) + "1m" + QChar(0x202e));
}

TEST(ForeignText, ASystemsMessageBringsNoSecondFullStop)
{
    EXPECT_EQ(asClause("Access is denied.\r\n"), "Access is denied");
    EXPECT_EQ(asClause("拒绝访问。"), "拒绝访问");
    const QString nowhere = scratchPath("no/folder.json");
    for (const QString &command :
         QStringList{"read pump --workspace " + nowhere, "models --log " + nowhere,
                     "export " + samplePath("recording-v1.damrec") + " --output " + nowhere})
        EXPECT_THAT(damctl(command).err, hasPattern(R"(\w\.\n\z)"));
}

TEST(ForeignText, IsNeverAPathOrAFormula)
{
    const std::pair<QString, QString> names[] = {{"烘箱 1.json", "烘箱 1.json"},
                                                 {"../../a\\b.json", "_..-..-a-b.json"},
                                                 {"C:\nx.bin", "C--x.bin"},
                                                 {"com3.json", "_com3.json"},
                                                 {".json", "_.json"},
                                                 {QString(300, 'x') + ".pdf", QString(60, 'x') + ".pdf"}};
    for (const auto &[text, name] : names)
        EXPECT_EQ(safeFileName(text), name);
    EXPECT_EQ(notAFormula("=1+1"), "'=1+1");
    EXPECT_EQ(notAFormula("-1+A1"), "'-1+A1");
    EXPECT_EQ(notAFormula("-12.5 °C"), "-12.5 °C");
}

} // namespace
} // namespace dam::test
