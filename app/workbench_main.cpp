#include "core/base/log.h"
#include "core/base/platform/platform.h"
#include "core/families/catalog.h"
#include "ui/shell/document.h"
#include "ui/shell/main_window.h"
#include "ui/shell/preferences.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileInfo>
#include <QProcess>

namespace {

struct Ending {
    int code = 0;
    bool restarts = false; // which must wait until the ports and the locks are free
};

Ending runWindow(const QString &file, bool demo, const QStringList &problems)
{
    using namespace dam::ui;
    WorkspaceModel workspace;
    MainWindow window(workspace);
    const bool isRecording = QFileInfo(file).isDir() || QStringList{"damrec", "db", "sqlite"}.contains(
                                                            QFileInfo(file).suffix().toLower());
    // A file that is refused must not leave an empty workspace to be saved over the unnamed one.
    if (file.isEmpty() || isRecording || !window.document().open(file))
        window.document().reopenLast();
    if (demo)
        workspace.addDemoModules();
    window.show();
    for (const QString &problem : problems)
        window.say(Tone::Warning, problem);
    if (isRecording)
        window.openRecording(file);
    // The workspace then cancels the writes that have not left, and logs the others.
    dam::onEndRequest(&window, [&window] {
        const bool kept = window.keepState();
        if (!kept)
            qWarning("The workspace could not be kept in the data folder.");
        QCoreApplication::exit(kept ? 0 : 1);
    });
    return {QApplication::exec(), window.wantsRestart()};
}

} // namespace

int main(int argc, char **argv)
{
    using namespace dam::ui;
    dam::setUpProgram();
    const QApplication application(argc, argv);
    setUpApplication();

    QCommandLineParser parser;
    parser.setApplicationDescription(QObject::tr("Finds, monitors and operates ART DAM I/O modules."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"demo", QObject::tr("Add one simulated module of each model.")});
    parser.addOption({"models", QObject::tr("Also load the model files in this folder."), "folder"});
    parser.addOption({"log", QObject::tr("Add a log of this run to a file, for a bug report."), "file"});
    parser.addPositionalArgument(
        "file", QObject::tr("A workspace to open instead of the last one, or a recording."), "[file]");
    parser.process(application);

    QStringList problems;
    for (const dam::Result<> &step :
         {parser.isSet("log") ? dam::startLog(parser.value("log")) : dam::Result<>(),
          dam::loadUserModels(parser.values("models"))}) {
        if (!step)
            problems << step.error().message;
    }
    const Ending ending = runWindow(parser.positionalArguments().value(0), parser.isSet("demo"),
                                    problems + dam::modelProblems());
    QStringList lasting;
    for (const QString &option : QStringList{"models", "log"}) {
        for (const QString &value : parser.values(option))
            lasting << "--" + option << value;
    }
    if (ending.restarts)
        QProcess::startDetached(QApplication::applicationFilePath(), lasting);
    return ending.code;
}
