#pragma once

#include "ui/state/draft.h"

#include <QWidget>

// The tabs of a module's page. Each is a short composition of the shared controls.
namespace dam::ui {

struct Tab {
    QString key; // never translated
    QString title;
    std::function<QWidget *(Draft *)> make;
};

// Chosen by what the model can do.
QList<Tab> tabsOf(const ModelSpec &model);

QWidget *digitalLive(Draft *draft);
QWidget *digitalSettings(Draft *draft);
QWidget *rtdLive(Draft *draft);
QWidget *rtdSettings(Draft *draft);
QWidget *calibrationPanel(Draft *draft);
QWidget *counterLive(Draft *draft);
QWidget *counterSettings(Draft *draft);
QWidget *stationLive(Draft *draft);
QWidget *stationSettings(Draft *draft);
QWidget *labelsPanel(Draft *draft);
QWidget *diagnosticsPanel(Draft *draft);

} // namespace dam::ui
