#pragma once

#include "ui/state/module.h"

#include <QWidget>

namespace dam::ui {

// Shows the warnings of writes that the engine has held back, one question after another, and sends each
// again if the user agrees. The widget itself never shows.
class HeldWrites : public QWidget
{
public:
    explicit HeldWrites(QWidget *window);

    void add(Module *module, const HeldWrite &held);

private:
    void askNext();

    QList<std::pair<QPointer<Module>, HeldWrite>> m_waiting; // the first is being asked about
};

} // namespace dam::ui
