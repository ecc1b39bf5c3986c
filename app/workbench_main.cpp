#include "ui/shell/document.h"
#include "ui/shell/main_window.h"
#include "ui/shell/preferences.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char **argv)
{
    using namespace dam::ui;
    const QApplication application(argc, argv);
    setUpApplication();

    QCommandLineParser parser;
    parser.setApplicationDescription(QObject::tr("Finds, watches and operates ART DAM I/O modules."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"demo", QObject::tr("Add one simulated module of each model.")});
    parser.addPositionalArgument("workspace", QObject::tr("The workspace to open, instead of the last one."),
                                 "[workspace]");
    parser.process(application);

    Bench bench;
    MainWindow window(bench);
    if (parser.positionalArguments().isEmpty())
        window.document().reopenLast();
    else
        window.document().open(parser.positionalArguments().first());
    if (parser.isSet("demo"))
        bench.addDemoModules();
    window.show();
    return QApplication::exec();
}
