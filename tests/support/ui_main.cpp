#include "core/base/platform/platform.h"
#include "tests/support/home.h"
#include "tests/support/system.h"
#include "ui/shell/preferences.h"

#include <QApplication>
#include <QFont>

#include <gtest/gtest.h>

int main(int argc, char **argv)
{
    dam::setUpProgram();
    testing::InitGoogleTest(&argc, argv);
    dam::test::FreshHome::install();
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    QLocale::setDefault({QLocale::English, QLocale::UnitedStates});
    const QApplication application(argc, argv);
    // The layout's tests measure text, and with no display Qt for Windows takes any font.
    if (!dam::test::isLinux())
        QApplication::setFont(QFont("DejaVu Sans", 9));
    dam::ui::setUpApplication();
    const int failed = RUN_ALL_TESTS();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    return failed;
}
