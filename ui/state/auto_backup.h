#pragma once

#include "ui/state/module.h"

namespace dam::ui {

// Backs a module up when this computer first meets it, and shortly after its settings are written.
class AutoBackup : public QObject
{
    Q_OBJECT

public:
    explicit AutoBackup(Module *module);

private:
    void takeIfDue();

    Module *m_module;
    QTimer m_quiet; // runs until the writes have stopped for a moment
    QString m_shelf;
    QString m_due; // the reason for the next one
};

} // namespace dam::ui
