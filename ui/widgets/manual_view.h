#pragma once

#include <QTextBrowser>

namespace dam::ui {

// The pages of docs/, which are built into the program. It follows their links to each other, and no others.
class ManualView : public QTextBrowser
{
    Q_OBJECT

public:
    ManualView();

    // "trends.md#the-trend", relative to the page on show. False if there is no such page or heading.
    bool open(const QString &link);
    bool canGoBack() const { return m_trail.size() > 1; }
    void goBack();

signals:
    void moved();

private:
    bool present(const QUrl &place);

    QList<QUrl> m_trail;
};

} // namespace dam::ui
