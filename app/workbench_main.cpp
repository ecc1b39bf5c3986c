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
    parser.addPositionalArgument(
        "file", QObject::tr("A workspace to open instead of the last one, or a .damrec recording."),
        "[file]");
    parser.process(application);

    Bench bench;
    MainWindow window(bench);
    const QString file = parser.positionalArguments().value(0);
    const bool isRecording = file.endsWith(".damrec");
    if (file.isEmpty() || isRecording)
        window.document().reopenLast();
    else
        window.document().open(file);
    if (parser.isSet("demo"))
        bench.addDemoModules();
    window.show();
    if (isRecording)
        window.openRecording(file);
    return QApplication::exec();
}
