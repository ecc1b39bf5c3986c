#include "app/cli/console.h"
#include "app/cli/output.h"
#include "app/cli/parser.h"
#include "app/cli/setup.h"
#include "core/base/platform/platform.h"

#include <QGuiApplication>

namespace {

dam::Task<> runToExit(dam::cli::Invocation invocation)
{
    using namespace dam::cli;
    int code = Done;
    try {
        setUp(*invocation.command, invocation.arguments);
        code = co_await invocation.command->run(invocation.arguments);
    } catch (const Failure &failure) {
        complain(failure.error.message);
        code = exitCode(failure.error.cause);
    }
    QMetaObject::invokeMethod(
        QCoreApplication::instance(), [code] { QCoreApplication::exit(code); }, Qt::QueuedConnection);
}

// On Windows only an application object gives them whole, and which kind we need depends on them.
QStringList unicodeArguments(int argc, char **argv)
{
    const QCoreApplication brief(argc, argv);
    return QCoreApplication::arguments();
}

} // namespace

int main(int argc, char **argv)
{
    dam::setUpProgram();
    dam::setUpConsoleProgram();
    dam::cli::putQtMessages();
    const auto invocation = dam::cli::parseCommandLine(unicodeArguments(argc, argv));
    if (!invocation)
        return dam::cli::finishOutput(invocation.error());
    std::unique_ptr<QCoreApplication> application;
    if (invocation->command->needsFonts)
        application = std::make_unique<QGuiApplication>(argc = 1, argv);
    else
        application = std::make_unique<QCoreApplication>(argc, argv);
    QCoreApplication::setApplicationName("dam-workbench");
    QLocale::setDefault(QLocale::c());
    runToExit(*invocation);
    return dam::cli::finishOutput(QCoreApplication::exec());
}
