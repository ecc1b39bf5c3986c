#include "tests/bench/jobs.h"

#include "core/families/catalog.h"
#include "core/recording/recording_writer.h"
#include "core/workspace/poll_maker.h"
#include "ui/trend/recording_window.h"

#include <QRandomGenerator>

namespace dam::workspace {

void makeRecording(const QString &path, int modules, qint64 polls)
{
    const ModelSpec &model = **findModel("E3046");
    const Points points = model.select(&PointSpec::isLive);
    const auto writer = RecordingWriter::open(path).value();
    QRandomGenerator random(1);
    Image image{{modbus(40257), 0x23}};
    std::vector<PollMaker> makers(modules);
    for (int key = 0; key < modules; ++key) {
        makers[key].configure({.name = QString("Oven %1").arg(key + 1), .model = &model, .intervalMs = 100},
                              points, {}, {});
        makers[key].setIdentity({.model = &model, .simulated = true});
    }
    for (qint64 poll = 0; poll < polls; ++poll) {
        Batch batch{1'767'225'600'000 + poll * 100, &model};
        for (int channel = 0; channel < 6; ++channel) {
            image[modbus(30257 + 2 * channel)] =
                quint16(28'000 + 1500 * std::sin(double(poll) / 40'000 + channel) + random.bounded(40));
            image[modbus(30258 + 2 * channel)] = 0;
        }
        for (const PointSpec *point : points)
            batch.readings.push_back({point, decode(model, *point, image, batch.time)});
        for (int key = 0; key < modules; ++key)
            writer->append(key, makers[key].take(batch), poll * 100);
        if (poll % 100'000 == 0 && !writer->commit())
            qFatal("The recording cannot be written");
    }
}

void openRecording(const QString &path)
{
    QElapsedTimer timer;
    timer.start();
    const auto window = std::make_unique<ui::RecordingWindow>(Recording::open(path).value(), nullptr);
    window->resize(1366, 768);
    window->show();
    const QPixmap picture = window->grab();
    std::printf("%lld\n", timer.elapsed());
    picture.save(path + ".png");
}

} // namespace dam::workspace
