#include "core/service/eeprom/store.h"

#include "core/device/read.h"
#include "core/model/point_text.h"
#include "core/service/procedure.h"

namespace dam {
namespace {

constexpr quint16 blankWord = 0xFFFF;

bool isSettingOf(const StoredBlock &block, const PointSpec &point)
{
    return point.kind == Kind::Setting &&
           std::ranges::any_of(block.sources, [&](const Span &source) { return source.contains(point.at); });
}

Points settingsOf(const ModelSpec &model, const StoredBlock &block)
{
    return model.select([&](const PointSpec &point) { return isSettingOf(block, point); });
}

// Settings that live in EEPROM alone follow the block, in a word that storing keeps.
Points keptSettings(const ModelSpec &model, Address afterBlock)
{
    return model.select([&](const PointSpec &point) { return point.at == afterBlock; });
}

Words pack(const StoredBlock &block, const Image &image)
{
    Words words;
    for (const Span &source : block.sources) {
        quint16 bits = 0;
        for (int i = 0; i < source.count; ++i) {
            if (source.first.area == Area::Coil)
                bits |= image.at(source.first + i) << i;
            else
                words << image.at(source.first + i);
        }
        if (source.first.area == Area::Coil)
            words << bits;
    }
    return words;
}

// Also tells, through `whole`, the stored word that each address came from.
Image unpack(const StoredBlock &block, const Words &words, Image *whole)
{
    Image image;
    int next = 0;
    for (const Span &source : block.sources) {
        const bool packed = source.first.area == Area::Coil;
        for (int i = 0; i < source.count; ++i) {
            const quint16 word = words[packed ? next : next + i];
            image[source.first + i] = packed ? word >> i & 1 : word;
            (*whole)[source.first + i] = word;
        }
        next += packed ? 1 : source.count;
    }
    return image;
}

// Whether the stored words that differ are blank or make sense. Otherwise they may be something else
// altogether, in a layout that we guessed wrong.
bool isRecognised(const ModelSpec &model, const StoredBlock &block, const Words &stored, const Image &live,
                  const std::vector<StoredSetting> &settings)
{
    // Bits that belong to no setting show when the settings are encoded again.
    const Words running = pack(block, live);
    Image again = live;
    for (const StoredSetting &setting : settings)
        again[setting.point->at] = 0;
    for (const StoredSetting &setting : settings) {
        const PointSpec &point = *setting.point;
        if (!setting.blank && !setting.matches() && !isInRange(point, setting.stored))
            return false;
        const Value &value = setting.stored.hasValue() ? setting.stored.value : Value(0.0);
        const Words words =
            encode(point, value, point.sharesRegister() ? again[point.at] : setting.running.word);
        for (int i = 0; i < words.size(); ++i)
            again[point.at + i] = words[i];
    }
    const Words clean = pack(block, again);
    for (int i = 0; i < clean.size(); ++i) {
        if (stored[i] != blankWord && stored[i] != running[i] && stored[i] != clean[i])
            return false;
    }
    const Points kept = keptSettings(model, block.at + int(clean.size()));
    return kept.empty() || stored.last() == blankWord || stored.last() < 1 << kept.size();
}

Task<Result<>> planBlock(Device device, StoredBlock block, StorePlan *plan)
{
    const ModelSpec &model = device.model();
    Points points = settingsOf(model, block);
    const Result<Readings> readings = co_await readPoints(device.endpoint, &model, points);
    if (!readings)
        co_return fail(readings.error());
    const bool keepsWord = !keptSettings(model, block.at + block.wordCount()).empty();
    const Span span{block.at, block.wordCount() + keepsWord};
    const Result<Words> stored = co_await readWords(device.endpoint, span);
    if (!stored)
        co_return fail(stored.error());

    Image whole;
    const Image image = unpack(block, *stored, &whole);
    // A setting that the module lacks keeps what is stored; a coil's blank bit must not come to mean on.
    Image live = image;
    for (const auto &[point, sample] : *readings) {
        if (!sample.raw && !lacks(device.endpoint, *point))
            co_return fail(Cause::Refused, point->called() + ": " + sample.problem);
        if (!sample.raw)
            std::erase(points, point);
        if (sample.raw || (point->at.area == Area::Coil && whole[point->at] == blankWord))
            live[point->at] = sample.word;
        if (sample.raw && point->span().count == 2)
            live[point->at + 1] = quint16(*sample.raw >> 16);
    }
    const Words running = pack(block, live);
    std::vector<StoredSetting> settings;
    for (const PointSpec *point : points) {
        StoredSetting setting{point, decode(model, *point, live, 0), decode(model, *point, image, 0)};
        // All ones is also a fine maximum or limit, and then equals the running one.
        setting.blank = whole[point->at] == blankWord && whole[point->span().last()] == blankWord &&
                        !(live[point->at] == blankWord && live[point->span().last()] == blankWord);
        if (!setting.running.hasValue())
            plan->obstacle = {Cause::Guard,
                              QObject::tr("The running %1 is not valid, so nothing is stored. %2")
                                  .arg(point->called(), setting.running.problem)};
        settings.push_back(setting);
    }
    if (!isRecognised(model, block, *stored, live, settings)) {
        plan->unrecognised = true;
        plan->obstacle = {Cause::Guard,
                          QObject::tr("The bytes at %1 are neither blank nor valid settings. This "
                                      "module may use them for something else, so nothing is stored.")
                              .arg(addressText(block.at))};
    }
    Words wanted = running;
    if (keepsWord)
        wanted << (stored->last() == blankWord ? 0 : stored->last());
    std::ranges::copy(settings, std::back_inserter(plan->settings));
    std::ranges::copy(differences(block.at, *stored, wanted), std::back_inserter(plan->patches));
    co_return Result<>();
}

} // namespace

QString StoredSetting::storedText() const
{
    return blank               ? QObject::tr("blank")
           : stored.hasValue() ? valueText(*point, stored.value)
                               : hexText(stored.raw.value_or(0));
}

std::vector<StoredSetting> StorePlan::differing() const
{
    std::vector<StoredSetting> different = settings;
    std::erase_if(different, std::mem_fn(&StoredSetting::matches));
    return different;
}

Points StorePlan::unstored() const
{
    Points points;
    if (!unrecognised)
        std::ranges::transform(differing(), std::back_inserter(points), &StoredSetting::point);
    return points;
}

bool hasStoredPlace(const ModelSpec &model, const PointSpec &point)
{
    return std::ranges::any_of(model.storedBlocks(),
                               [&](const StoredBlock &block) { return isSettingOf(block, point); });
}

Points volatileSettings(const ModelSpec &model)
{
    return model.select([&](const PointSpec &point) {
        return point.kind == Kind::Setting && !isOptional(point) && !hasStoredPlace(model, point);
    });
}

QString volatileNote(const ModelSpec &model)
{
    const Points lost = volatileSettings(model);
    return lost.empty()
               ? QString()
               : QObject::tr("These settings have no documented place in EEPROM, so a power cycle may lose "
                             "them: %1.")
                     .arg(pointList(lost));
}

Task<Result<StorePlan>> planStore(Device device)
{
    StorePlan plan{.module = device.identity};
    for (const StoredBlock &block : device.model().storedBlocks()) {
        const Result<> planned = co_await planBlock(device, block, &plan);
        if (!planned)
            co_return fail(planned.error());
    }
    co_return plan;
}

Task<Result<ProcedureResult>> applyStore(Device device, StorePlan plan)
{
    if (plan.obstacle)
        co_return fail(*plan.obstacle);
    ProcedureResult report;
    if (plan.patches.empty())
        co_return report;
    const QString reason = "store";
    const Result<Device> ready = co_await prepare(device, plan.module, reason, &report);
    if (!ready)
        co_return fail(ready.error());
    QStringList settings;
    for (const StoredSetting &setting : plan.differing())
        settings << setting.point->name + '=' + valueText(*setting.point, setting.running.value);
    report.purpose = QObject::tr("Storing for power-on: %1").arg(settings.join("; "));
    report.changes = co_await applyPatches(*ready, plan.patches);
    co_return report;
}

} // namespace dam
