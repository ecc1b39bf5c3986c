#include "core/handover/io_list.h"

#include "core/device/read.h"
#include "core/model/analog_scale.h"
#include "core/model/codec.h"
#include "core/model/point_text.h"
#include "core/service/eeprom/store.h"

#include <bit>

namespace dam {
namespace {

int readFunctionOf(const PointSpec &point)
{
    return point.isReadable() ? std::array{1, 2, 4, 3, 0, 0}.at(size_t(point.at.area)) : 0;
}

int writeFunctionOf(const PointSpec &point)
{
    if (!point.isWritable() || (point.at.area != Area::Coil && point.at.area != Area::HoldingRegister))
        return 0;
    return point.at.area == Area::Coil ? 5 : point.span().count == 1 ? 6 : 16;
}

void setForm(IoPoint *io, const LinearForm &form)
{
    io->count = form.registers;
    io->type = QString(form.isSigned ? "int" : "uint") + (form.registers == 1 ? "16" : "32");
    io->gain = form.gain;
    io->offset = form.offset;
}

void describeAnalog(IoPoint *io, const ModuleConfig &config, const Snapshot &known)
{
    const PointSpec &point = *io->point;
    const Choice fixed{.low = point.min, .high = point.max, .unit = point.unit};
    const PointSpec *range = config.model->find(point.scale);
    const Choice *span = range ? range->choice(known[range].value) : &fixed;
    if (!span) {
        io->gain.reset();
        io->note = QObject::tr("Its scaling depends on the range, which is not known.");
        return;
    }
    io->unit = span->unit;
    io->note = range ? QObject::tr("In the range %1.").arg(span->label) : QString();
    if (point.encoding != Encoding::Temperature)
        return setForm(io, scaledForm(*span, *point.raw));
    setForm(io, temperatureForm(*span, config.model->assumed.valueOf(Guess::RawScale), point.raw->registers));
    const QString uncorrected = io->scalingText();
    const auto shown = [&](double celsius) {
        return config.show(point, {.value = celsius, .quality = Quality::Good});
    };
    const DisplayValue atZero = shown(io->offset);
    constexpr double large = 1 << 20; // so that the gain keeps its digits
    io->gain = (*shown(io->offset + *io->gain * large).number - *atZero.number) / large;
    io->offset = *atZero.number;
    io->unit = atZero.unit;
    io->corrected = atZero.corrected;
    if (io->corrected)
        io->note += ' ' + QObject::tr("The scaling includes this workspace's correction, which the module "
                                      "does not apply. Without it: %1, in °C.")
                              .arg(uncorrected);
}

void describeCount(IoPoint *io, const ModuleConfig &config, const Snapshot &known)
{
    const PointSpec &point = *io->point;
    const CountScale scale = config.scaleOf(point, known);
    const PointSpec *mode = point.isCount() ? config.model->find(point.scale) : nullptr;
    const Choice *chosen = mode ? mode->choice(known[mode].value) : nullptr;
    if (chosen)
        io->note = QObject::tr("Its mode is: %1.").arg(chosen->label);
    const PointSpec *gate = config.model->partOf(point, Role::GateTime);
    const bool isPerGate =
        chosen && chosen->code == 1 && config.model->assumed.is(Guess::Frequency, "per-gate");
    if ((mode && !chosen) || (isPerGate && !known[gate].hasValue())) {
        io->gain.reset();
        io->note = QObject::tr("Its scaling depends on the mode, which is not known.");
    } else if (chosen && chosen->code == 1) {
        io->gain = (scale.isSet() ? scale.perHertz() : 1) *
                   (isPerGate && gate->choice(known[gate].value)->code == 0 ? 10 : 1);
        io->unit = scale.isSet() ? scale.rateUnit() : "Hz";
    } else {
        io->gain = scale.perCount;
        io->unit = scale.unit;
    }
}

QString valuesOf(const PointSpec &point, const Snapshot &known)
{
    if (point.role == Role::ClearLatch)
        return QObject::tr("write the bit as 0, then as it was");
    if (point.kind == Kind::Command)
        return QObject::tr("write %1").arg(point.commandWord);
    QStringList codes;
    for (const Choice &choice : point.choices)
        codes << QString("%1=%2")
                     .arg(isOtherCode(point, known[point].word) && known[point].raw ? *choice.otherCode
                                                                                    : choice.code)
                     .arg(choice.name);
    return codes.join("; ");
}

IoPoint ioPointOf(const PointSpec &point, const ModuleConfig &config, const KnownSettings &settings)
{
    const Snapshot &known = settings.values;
    IoPoint io{.point = &point,
               .function = readFunctionOf(point),
               .writeFunction = writeFunctionOf(point),
               .unit = point.unit,
               .values = valuesOf(point, known)};
    setForm(&io, {point.span().count, point.raw && point.raw->low < 0,
                  point.encoding == Encoding::Tenths ? 0.1 : point.perCount});
    bool isHighFirst = point.highWordFirst == true;
    if (point.isAnalog()) {
        describeAnalog(&io, config, known);
    } else if (point.isCount() || point.countOf) {
        describeCount(&io, config, known);
    } else if (point.encoding == Encoding::DisplayText) {
        io.type = "digits";
    } else if (point.encoding == Encoding::Float32) {
        const std::optional<quint32> slope = known[config.model->find(point.scale)].raw;
        io.type = "float32";
        isHighFirst = point.highWordFirst.value_or(slope && slopeIsHighFirst(*slope) == true);
    } else if (point.at.area <= Area::DiscreteInput || std::has_single_bit(point.mask)) {
        io.type = "bit";
    }
    if (io.count == 2)
        io.wordOrder = isHighFirst ? "high-first" : "low-first";
    if (point.at.area == Area::FxRelays)
        io.note = QObject::tr("FX-LINK: read it with BR or WR.");
    if (io.writeFunction != 0 && point.sharesRegister())
        io.note +=
            ' ' + QObject::tr("It shares its register: read that, change only this bit, and write it back.");
    if (std::ranges::count(settings.unstored, config.model->find(point.scale)) > 0)
        io.note += ' ' + QObject::tr("Caution: %1 is not stored, so a power cycle may change this scaling.")
                             .arg(point.scale);
    if (std::ranges::count(settings.unstored, &point) > 0)
        io.note += ' ' + QObject::tr("Caution: its present value, %1, is not stored for power-on.")
                             .arg(displayText(point, known[point].value, point.unit));
    if (!point.guess.isEmpty())
        io.note += ' ' + QObject::tr("Guess: %1").arg(point.guess);
    io.note = io.note.trimmed();
    return io;
}

std::optional<quint32> wholeValueOf(const Points &sharing, const Snapshot &known)
{
    Words words{0};
    for (const PointSpec *point : sharing) {
        if (!known[point].hasValue())
            return std::nullopt;
        words = encode(*point, known[point].value, point->sharesRegister() ? words[0] : known[point].word);
    }
    return words[0] | quint32(words.value(1)) << 16;
}

QList<Rewrite> rewritesOf(const ModelSpec &model, const Snapshot &known)
{
    QList<Rewrite> rewrites;
    for (const PointSpec *point : volatileSettings(model)) {
        if (std::ranges::any_of(rewrites,
                                [&](const Rewrite &each) { return each.points[0]->at == point->at; }))
            continue;
        const Points sharing = model.select(
            [&](const PointSpec &other) { return other.kind == Kind::Setting && other.at == point->at; });
        rewrites.append({sharing, wholeValueOf(sharing, known)});
    }
    // An enable comes after what it uses, and the watchdog's last of all.
    std::ranges::stable_sort(rewrites, {}, [](const Rewrite &each) {
        return int(each.points[0]->isEnable) + int(each.points[0]->role == Role::WatchdogEnabled);
    });
    return rewrites;
}

} // namespace

std::optional<int> IoPoint::start() const
{
    if (point->at.area == Area::Eeprom)
        return std::nullopt;
    return point->at.area == Area::FxRelays ? std::countr_zero(point->mask) : point->at.index;
}

std::optional<int> IoPoint::bit() const
{
    const bool shares = point->sharesRegister() && point->at.area != Area::FxRelays;
    return shares ? std::optional(std::countr_zero(point->mask)) : std::nullopt;
}

QString IoPoint::scalingText() const
{
    if (!gain)
        return "?";
    if (*gain == 1 && offset == 0)
        return {};
    const auto digits = [](double number) { return QString::number(number, 'g', 9); };
    return QObject::tr("raw") + " × " + digits(*gain) +
           (offset == 0 ? QString() : (offset < 0 ? " − " : " + ") + digits(std::abs(offset)));
}

bool IoModule::isWhole() const
{
    return config.model &&
           std::ranges::all_of(points, [](const IoPoint &each) { return each.gain.has_value(); }) &&
           std::ranges::all_of(rewrites, [](const Rewrite &each) { return each.value.has_value(); });
}

IoModule ioModuleOf(ModuleConfig config, const KnownSettings &settings)
{
    IoModule module{config, settings};
    if (!config.model)
        return module;
    for (const PointSpec *point : basisPoints(*config.model)) {
        if (settings.values[point].hasValue())
            config.basis[point->name] = basisText(*config.model, *point, settings.values[point].value);
    }
    for (const PointSpec &point : config.model->points)
        module.points << ioPointOf(point, config, settings);
    module.rewrites = rewritesOf(*config.model, settings.values);
    return module;
}

} // namespace dam
