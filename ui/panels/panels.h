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

// A family's part of the Live or the Settings tab.
QLayout *digitalLive(Draft *draft);
QLayout *digitalSettings(Draft *draft);
QLayout *analogLive(Draft *draft);
QLayout *analogSettings(Draft *draft);
QLayout *counterLive(Draft *draft);
QLayout *counterSettings(Draft *draft);
QLayout *stationLive(Draft *draft);
QLayout *stationSettings(Draft *draft);
// For points that no family's panel shows: a row for each, made from what the point declares.
QLayout *generatedLive(Draft *draft, const Points &points);
QLayout *generatedSettings(Draft *draft, const Points &points);

QWidget *calibrationPanel(Draft *draft);
QWidget *compatibilityPanel(Draft *draft);
QWidget *labelsPanel(Draft *draft);
QWidget *diagnosticsPanel(Draft *draft);

} // namespace dam::ui
