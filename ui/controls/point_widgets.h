#pragma once

#include "ui/state/module.h"
#include "ui/widgets/label.h"

#include <QAbstractButton>

// Small controls that are bound to one point each.
namespace dam::ui {

// The point's name and address, which is what a PLC programmer came for, then its help and our guess.
QString pointTip(const PointSpec &point);
// Sets the tooltip and the accessible name, and `role:point` as the object name.
void describe(QWidget *widget, const QString &role, const PointSpec &point);
// Why the module's present mode ignores the point, if so.
QString ignoredBecause(const Module *module, const PointSpec &point);
// For a screen reader, to which grey means nothing.
QString spokenValue(const Module *module, const QString &text);

// The channel's tag if it has one, and its name.
QString channelTitle(const Module *module, const PointSpec &point);

Label *channelName(Module *module, const PointSpec &point);
// The value with its unit; muted while it is old, and a dash where there is none.
Label *readout(Module *module, const PointSpec &point);
// A count's rise in a second.
Label *rateReadout(Module *module, const PointSpec &point);
// Puts the point in the trend, or takes it out.
QAbstractButton *trendButton(Module *module, const PointSpec &point);
// Sends a command, after asking if it comes with a warning.
QAbstractButton *commandButton(Module *module, const PointSpec &point, const QString &text);

// Opens a menu of a channel's trends and commands.
QAbstractButton *actionsButton(Module *module, const Points &trended, const Points &commands);

} // namespace dam::ui
