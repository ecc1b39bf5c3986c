#pragma once

#include <QObject>
#include <QPointer>

namespace dam::ui {

class MainWindow;

struct HelpTopic {
    QString key;  // an object name or a class name of the widget that it explains, or "tab:" and a tab's key
    QString page; // of the manual, in the user's language; empty for the module's own
    QString text;
};
QList<HelpTopic> helpTopics();

// Answers F1 and Shift+F1 anywhere in the program, dialogs included.
class Help : public QObject
{
    Q_OBJECT

public:
    explicit Help(MainWindow *window);

    // The dialog or the dock that has the focus, or else the page on show.
    void explainPage();
    void explain(const QString &key);
    // Shows the tooltip of the control that has the focus.
    static void explainControl();

private:
    bool eventFilter(QObject *watched, QEvent *event) override;

    MainWindow *m_window;
    QPointer<QWidget> m_viewer;
};

} // namespace dam::ui
