#pragma once

#include "ui/state/module.h"
#include "ui/widgets/layout.h"

#include <QGridLayout>

namespace dam::ui {

struct ChannelColumn {
    QString heading;
    std::function<Part(const PointSpec &channel)> cell;
    Qt::Alignment alignment = Qt::AlignLeft;
    int stretch = 0;
};

// A row for each channel, under a row of headings if any column has one.
QGridLayout *channelGrid(const Points &channels, const QList<ChannelColumn> &columns);

// The first half of the channels beside the second.
QHBoxLayout *splitChannelGrid(const Points &channels, const QList<ChannelColumn> &columns);

// Switches these outputs at one instant where the module can. Going off, pulse trains stop first.
QPushButton *allOutputsButton(Module *module, const Points &outputs, bool on);

// Opens the dialog for a timed output.
QPushButton *timedButton(Module *module, const Points &outputs);

} // namespace dam::ui
