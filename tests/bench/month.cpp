#include "core/families/catalog.h"
#include "core/model/codec.h"
#include "core/workspace/poll_maker.h"
#include "tests/bench/jobs.h"
#include "ui/shell/main_window.h"
#include "ui/state/workspace_model.h"

#include <QAbstractButton>
#include <QApplication>
#include <QRandomGenerator>

#include <cstdio>
#include <fstream>

namespace dam::workspace {
namespace {

constexpr qint64 monthDayMs = 86'400'000;
constexpr int monthPollMs = 200;

double residentMegabytes()
{
    double pages = 0;
    std::ifstream("/proc/self/statm") >> pages >> pages;
    return pages * 4096 / (1 << 20);
}

} // namespace

void simulateMonth()
{
    const ModelSpec &model = **findModel("E3046");
    const Points points = model.select(&PointSpec::isLive);
    ui::WorkspaceModel workspace;
    ui::MainWindow window(workspace);
    window.resize(1366, 768);
    window.show();
    PollMaker maker;
    for (int number = 1; number <= 5; ++number) {
        const ModuleConfig config{
            .connection = {{"127.0.0.1", quint16(number)}}, .model = &model, .disconnected = true};
        maker.configure(config, points, {}, {});
        if (!workspace.add(config))
            qFatal("A module was refused");
    }
    maker.setIdentity({.model = &model, .simulated = true});
    workspace.engine().run([](Engine &) {});
    workspace.engine().waitForWork();
    for (const PointSpec *channel : model.temperatures())
        workspace.traces().add(workspace.modules().first(), channel->name);
    window.choose(workspace.modules().first());
    ModuleStatus online;
    online.state = State::Online;
    for (ui::Module *module : workspace.modules())
        module->takeStatus(online);

    QRandomGenerator random(1);
    std::vector<ModuleBatch> batches(1000);
    for (ModuleBatch &batch : batches) {
        Image image{{modbus(40257), 0x23}};
        for (int word = 0; word < 12; ++word)
            image[modbus(30257 + word)] = quint16(word % 2 == 0 ? 28'000 + random.bounded(400) : 0);
        batch.model = &model;
        for (const PointSpec *point : points)
            batch.readings.push_back({point, decode(model, *point, image, 0)});
        batch.poll = maker.take(batch);
    }
    const qint64 start = QDateTime::currentMSecsSinceEpoch() - 30 * monthDayMs;
    for (qint64 time = monthPollMs; time <= 30 * monthDayMs; time += monthPollMs) {
        ModuleBatch &batch = batches[time / monthPollMs % batches.size()];
        batch.time = batch.poll.time = start + time;
        for (ui::Module *module : workspace.modules())
            module->takeBatch(batch);
        if (time % 120'000 == 0)
            emit workspace.recorded({"Oven", Event::warning(QString("Event %1").arg(time))});
        if (time % 1'800'000 == 0) {
            window.findChild<QAbstractButton *>("trend-fit")->click();
            QApplication::processEvents();
            QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete); // as a running event loop does
        }
        if (time % monthDayMs == 0)
            std::printf("%.1f\n", residentMegabytes());
    }
    if (workspace.traces().all().front().series.size() < Series::defaultCapacity / 2)
        qFatal("The trend has not taken the polls");
}

} // namespace dam::workspace
