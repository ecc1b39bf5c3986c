#include "ui/shell/preferences.h"

#include <QApplication>
#include <QLibraryInfo>
#include <QSettings>
#include <QTranslator>

namespace dam::ui {

Theme chosenTheme()
{
    return Theme(std::clamp(userSettings().value("window/theme").toInt(), 0, int(Theme::Dark)));
}

void chooseTheme(Theme theme)
{
    userSettings().setValue("window/theme", int(theme));
    applyTheme(theme);
}

void setUpApplication()
{
    // No organisation name, so that damctl and the window share one data folder.
    QApplication::setApplicationName("dam-workbench");
    QApplication::setApplicationVersion(DAM_VERSION);
    applyTheme(chosenTheme());
    auto *own = new QTranslator(qApp);
    auto *qt = new QTranslator(qApp);
    if (!own->load(QLocale(), "dam-workbench", "_", ":/translations"))
        return;
    QApplication::installTranslator(own);
    if (qt->load(QLocale(), "qtbase", "_", QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QApplication::installTranslator(qt);
}

} // namespace dam::ui
