#include "ui/state/live_recording.h"

#include "core/workspace/watching.h"
#include "ui/state/bench.h"

#include <QDateTime>
#include <QDir>
#include <QStandardPaths>

namespace dam::ui {

LiveRecording::LiveRecording(Bench &bench) : m_bench(bench) {}

LiveRecording::~LiveRecording()
{
    m_bench.io().setRecorder(nullptr);
}

QString LiveRecording::freshPath()
{
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/DAM Workbench");
    folder.mkpath(".");
    return folder.filePath(QDateTime::currentDateTime().toString("yyyy-MM-dd HH.mm.ss") + ".damrec");
}

void LiveRecording::start(const QString &path)
{
    stop();
    m_path = path;
    m_since.start();
    m_recorder = std::make_unique<Recorder>(path);
    Recorder *recorder = m_recorder.get();
    const auto follow = [this, recorder](Module *module) {
        describe(module);
        connect(module, &Module::configChanged, recorder, [this, module] { describe(module); });
        // A counter's unit is known only from a poll, and changes with its mode.
        if (!module->model() || module->model()->find("counter0.value"))
            connect(module, &Module::polled, recorder,
                    [this, module] { module->isLive() ? describe(module) : void(); });
    };
    std::ranges::for_each(m_bench.modules(), follow);
    connect(&m_bench, &Bench::added, recorder, follow);
    connect(&m_bench, &Bench::marked, recorder, &Recorder::addMark);
    const auto storeAlarms = [this, recorder] { recorder->setAlarms(m_bench.alarms().rules()); };
    connect(&m_bench, &Bench::edited, recorder, storeAlarms);
    if (!m_bench.alarms().all().isEmpty())
        storeAlarms();
    connect(recorder, &Recorder::failed, this, &LiveRecording::stop, Qt::QueuedConnection);
    m_bench.io().setRecorder(recorder);
    emit changed();
}

void LiveRecording::describe(const Module *module)
{
    if (!module->model())
        return;
    const Points points = module->model()->select(&PointSpec::isLive);
    Readings latest;
    for (const PointSpec *point : points) {
        if (module->values()[*point].hasValue())
            latest.push_back({point, module->values()[*point]});
    }
    m_recorder->describe(module->id(), recordedModule(module->config(), *module->model(), points, latest));
}

void LiveRecording::stop()
{
    if (!m_recorder)
        return;
    m_bench.io().setRecorder(nullptr);
    const Result<> stored = std::exchange(m_recorder, nullptr)->finish();
    emit changed();
    if (stored)
        return;
    m_bench.record({{}, Event::now(Event::Kind::Alarm, stored.error().message)});
    emit failed(stored.error().message);
}

} // namespace dam::ui
