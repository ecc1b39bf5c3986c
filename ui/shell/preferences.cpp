#include "ui/shell/preferences.h"

#include "core/base/wording.h"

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

QString chosenLanguage()
{
    return userSettings().value("window/language").toString();
}

void chooseLanguage(const QString &language)
{
    userSettings().setValue("window/language", language);
}

void setUpApplication()
{
    // No organisation name, so that damctl and the window share one data folder.
    QApplication::setApplicationName("dam-workbench");
    QApplication::setApplicationVersion(DAM_VERSION);
    QApplication::setDesktopFileName("dam-workbench");
    setWording(Wording::Window);
    applyTheme(chosenTheme());
    const QString language = chosenLanguage().isEmpty() ? QLocale().uiLanguages().value(0) : chosenLanguage();
    if (!language.startsWith("zh"))
        return;
    // Qt's own texts are in qtbase_*.qm, which windeployqt renames to qt_*.qm.
    const QString qt = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    for (const QString &file :
         QStringList{qt + "/qt_zh_CN", qt + "/qtbase_zh_CN", ":/translations/dam-workbench_zh_CN"}) {
        auto *translator = new QTranslator(qApp);
        if (translator->load(file))
            QApplication::installTranslator(translator);
    }
}

} // namespace dam::ui
