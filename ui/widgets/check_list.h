#pragma once

#include <QListWidget>

namespace dam::ui {

// A click anywhere on a row ticks it.
class CheckList : public QListWidget
{
    Q_OBJECT

public:
    explicit CheckList(const QString &name);

    void add(const QString &text, bool checked);
    QList<int> checkedRows() const;

private:
    void mouseReleaseEvent(QMouseEvent *event) override;
};

} // namespace dam::ui
