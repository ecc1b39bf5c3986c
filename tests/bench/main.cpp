#include "tests/bench/jobs.h"

#include "ui/widgets/theme.h"

#include <QApplication>

int main(int argc, char **argv)
{
    using namespace dam::workspace;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_NO_GLIB", "1");
    const QApplication application(argc, argv);
    dam::ui::applyTheme(dam::ui::Theme::Light);
    const QStringList arguments = QApplication::arguments();
    const QString job = arguments.value(1);
    if (job == "frames")
        frames();
    else if (job == "serve")
        serve();
    else if (job == "reads")
        reads(arguments.value(2).toUShort());
    else if (job == "make")
        makeRecording(arguments.value(2), arguments.value(3).toInt(), arguments.value(4).toLongLong());
    else if (job == "open")
        openRecording(arguments.value(2));
    else if (job == "month")
        simulateMonth();
    else
        return 2;
    return 0;
}
