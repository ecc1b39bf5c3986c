#include "tests/support/damctl.h"
#include "tests/support/field.h"

#include <gmock/gmock.h>

#include <windows.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

// Runs damctl in a console with that code page, and gives what the console then shows.
std::string shownInConsole(const QString &commandLine, UINT codePage)
{
    // Its console needs no window, and lasts as long as it does.
    QProcess *host = nullptr;
    Damctl holder("simulate E3013", [&](QProcess &process) { host = &process; });
    FreeConsole();
    if (!holder.prints("simulated") || AttachConsole(DWORD(host->processId())) == 0)
        throw std::runtime_error("No console");
    SECURITY_ATTRIBUTES inherited{.nLength = sizeof inherited, .bInheritHandle = TRUE};
    HANDLE screen = CreateFileW(L"CONOUT$", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE,
                                &inherited, OPEN_EXISTING, 0, nullptr);
    SetConsoleOutputCP(codePage);
    Damctl(commandLine, [&](QProcess &process) {
        process.setCreateProcessArgumentsModifier([&](QProcess::CreateProcessArguments *arguments) {
            arguments->flags &= ~DWORD(CREATE_NO_WINDOW);
            arguments->startupInfo->hStdOutput = arguments->startupInfo->hStdError = screen;
        });
    }).wait();
    EXPECT_EQ(GetConsoleOutputCP(), codePage);
    std::wstring text(4000, L' ');
    DWORD size = 0;
    ReadConsoleOutputCharacterW(screen, text.data(), DWORD(text.size()), {}, &size);
    CloseHandle(screen);
    FreeConsole();
    holder.interrupt();
    return QString::fromStdWString(text).simplified().toStdString();
}

TEST(WindowsConsole, ShowsDegreesAndChineseAndKeepsItsCodePage)
{
    const auto module = startModule("E3046");
    for (const UINT codePage : {437, 936}) {
        EXPECT_THAT(shownInConsole(fieldLine("read", *module, "ch1"), codePage), HasSubstr("55.00 °C"));
        EXPECT_THAT(shownInConsole("points 烘箱", codePage), HasSubstr("烘箱"));
        EXPECT_THAT(shownInConsole("export " + samplePath("recording-v1.damrec"), codePage),
                    HasSubstr("(°C simulated)"));
    }
}

TEST(WindowsConsole, APatternIsNotTakenForFileNames)
{
    const auto module = startModule("E3046");
    const QString folder = QFileInfo(scratchFile("chart.txt", {})).path();
    const auto there = [&](QProcess &process) { process.setWorkingDirectory(folder); };
    EXPECT_THAT(Damctl(fieldLine("read", *module, "ch*"), there).wait().out, HasSubstr("ch6"));
}

} // namespace
} // namespace dam::test
