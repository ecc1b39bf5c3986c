#include "tests/bench/jobs.h"

#include "core/families/catalog.h"
#include "core/recording/recording_writer.h"
#include "core/workspace/recorded_points.h"
#include "ui/trend/recording_window.h"

#include <QRandomGenerator>

namespace dam::workspace {

void makeRecording(const QString &path, int hours)
{
    const ModelSpec &model = **findModel("E3046");
    const Points points = model.select(&PointSpec::isLive);
    const auto writer = RecordingWriter::open(path).value();
    writer->describe(0, recordedModule({.name = "Oven", .intervalMs = 100}, model, points, {}));
    const Identity identity{.model = &model, .simulated = true};
    QRandomGenerator random(1);
    Image image{{modbus(40257), 0x23}};
    for (qint64 poll = 0; poll < hours * 36'000LL; ++poll) {
        Batch batch{1'767'225'600'000 + poll * 100, &model};
        for (int channel = 0; channel < 6; ++channel) {
            image[modbus(30257 + 2 * channel)] =
                quint16(28'000 + 1500 * std::sin(double(poll) / 40'000 + channel) + random.bounded(40));
            image[modbus(30258 + 2 * channel)] = 0;
        }
        for (const PointSpec *point : points)
            batch.readings.push_back({point, decode(model, *point, image, batch.time)});
        writer->append(0, identity, batch, poll * 100);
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
