#include "ui/panels/common/channel_grid.h"

#include "ui/controls/write_lock.h"
#include "ui/dialogs/timed_dialog.h"
#include "ui/widgets/label.h"
#include "ui/widgets/refresh.h"

namespace dam::ui {

QGridLayout *channelGrid(const Points &channels, const QList<ChannelColumn> &columns)
{
    auto *grid = new QGridLayout;
    grid->setHorizontalSpacing(10);
    grid->setVerticalSpacing(3);
    for (int place = 0; place < columns.size(); ++place) {
        const ChannelColumn &each = columns[place];
        if (!each.heading.isEmpty())
            grid->addWidget(new Label(each.heading, Tone::Muted), 0, place, each.alignment);
        grid->setColumnStretch(place, each.stretch);
    }
    // Row by row, which is the order that Tab then takes.
    int line = 0;
    for (const PointSpec *channel : channels) {
        ++line;
        for (int place = 0; place < columns.size(); ++place) {
            const ChannelColumn &each = columns[place];
            const Qt::Alignment alignment =
                each.stretch > 0 ? Qt::Alignment() : each.alignment | Qt::AlignVCenter;
            const Part part = each.cell(*channel);
            if (const auto *widget = std::get_if<QWidget *>(&part))
                grid->addWidget(*widget, line, place, alignment);
            else
                grid->addLayout(std::get<QLayout *>(part), line, place, alignment);
        }
    }
    return grid;
}

QHBoxLayout *splitChannelGrid(const Points &channels, const QList<ChannelColumn> &columns)
{
    const auto middle = channels.begin() + qsizetype((channels.size() + 1) / 2);
    QHBoxLayout *halves = row({});
    halves->setSpacing(32);
    halves->addLayout(channelGrid({channels.begin(), middle}, columns), 1);
    halves->addLayout(channelGrid({middle, channels.end()}, columns), 1);
    return stackable(halves);
}

QPushButton *allOutputsButton(Module *module, const Points &outputs, bool on)
{
    const QStringList texts =
        outputs.front()->family == Family::Relays
            ? QStringList{QObject::tr("All off", "relays"), QObject::tr("All on", "relays")}
            : QStringList{QObject::tr("All off", "terminals"), QObject::tr("All on", "terminals")};
    QPushButton *all = button(texts[on], [module, outputs, on] {
        Assignments assignments;
        for (const PointSpec *pulse : on ? Points() : module->model()->withRole(Role::Pulse)) {
            // All of them, since one may have started since the last poll.
            if (module->values()[*pulse].hasValue())
                assignments.push_back({pulse, false});
        }
        for (const PointSpec *output : outputs)
            assignments.push_back({output, on});
        module->write({assignments, Grouping::Together});
    });
    all->setObjectName(on ? "all-on" : "all-off");
    showWriteLock(all, module);
    bindRefresh(module, all, [all, module] { all->setEnabled(module->isLive()); });
    return all;
}

QPushButton *timedButton(Module *module, const Points &outputs)
{
    auto *timed = new QPushButton(QObject::tr("Timed…"));
    timed->setObjectName("timed");
    setTip(timed, QObject::tr("Switches an output on for a time, or for a number of cycles."));
    QObject::connect(timed, &QPushButton::clicked, timed,
                     [=] { (new TimedDialog(module, outputs, timed->window()))->open(); });
    bindRefresh(module, timed, [=] { timed->setEnabled(module->isLive()); });
    return timed;
}

} // namespace dam::ui
