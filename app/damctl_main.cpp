#include "app/cli/console.h"
#include "app/cli/parser.h"

#include <QCoreApplication>

namespace {

dam::Task<> runToExit(dam::cli::Invocation invocation)
{
    using namespace dam::cli;
    int code = Done;
    try {
        code = co_await invocation.command->run(invocation.arguments);
    } catch (const Failure &failure) {
        complain(failure.error.message);
        code = exitCode(failure.error.cause);
    }
    QMetaObject::invokeMethod(qApp, [code] { QCoreApplication::exit(code); }, Qt::QueuedConnection);
}

} // namespace

int main(int argc, char **argv)
{
    // Qt's own event loop is the faster one, and a console program needs nothing of GLib's.
    qputenv("QT_NO_GLIB", "1");
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationName("dam-workbench");
    QLocale::setDefault(QLocale::c());
    const auto invocation = dam::cli::parseCommandLine(QCoreApplication::arguments());
    if (!invocation)
        return invocation.error();
    runToExit(*invocation);
    return QCoreApplication::exec();
}
