#pragma once

#include <QObject>
#include <QUrl>

namespace dam::test {

// Stands in for the browser, through QDesktopServices::setUrlHandler().
class UrlCatcher : public QObject
{
    Q_OBJECT

public:
    Q_INVOKABLE void open(const QUrl &url) { opened = url; }

    QUrl opened;
};

} // namespace dam::test
