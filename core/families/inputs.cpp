#include "core/families/families.h"
#include "core/families/present_value.h"

#include <QObject>

namespace dam {
namespace {

constexpr int mostInputs = 32;

std::optional<Objection> reviewLatchClear(const Snapshot &state, const PointSpec &point, const Value &value)
{
    return reviewPresentValue(state, state.model()->point(point.stem() + ".latch_enabled"), value);
}

QString countingIsOff(const Snapshot &state, const PointSpec &point)
{
    return state[point.stem() + ".count_enabled"].value == Value(false)
               ? QObject::tr("Counting is off for this input.")
               : QString();
}

QString latchingIsOff(const Snapshot &state, const PointSpec &point)
{
    return state[point.stem() + ".latch_enabled"].value == Value(false)
               ? QObject::tr("Latching is off for this input.")
               : QString();
}

// A register with a bit for each channel.
PointSpec channelBit(const JsonPlace &place, Channels channels, ModelBuilder &builder, PointSpec row)
{
    requireOneRegister(place, channels);
    row.kind = Kind::Setting;
    row.at = builder.claim(place, ModelBuilder::WordOut);
    row.step = 0;
    row.mask = 1;
    row.review = reviewPresentValue;
    row.guess = bitPerChannelGuess();
    return row;
}

void addLatches(const JsonPlace &place, Channels channels, ModelBuilder &builder)
{
    place.allowOnly({"rose", "fell", "enabled"});
    builder.add(channels, {.name = "di#.rose",
                           .label = QObject::tr("Input # rising edge"),
                           .role = Role::Rose,
                           .at = builder.claim(place["rose"], ModelBuilder::BitIn, channels.count),
                           .ignoredBecause = latchingIsOff,
                           .help = QObject::tr("Latched by a rising edge, until it is cleared.")});
    builder.add(channels, {.name = "di#.fell",
                           .label = QObject::tr("Input # falling edge"),
                           .role = Role::Fell,
                           .at = builder.claim(place["fell"], ModelBuilder::BitIn, channels.count),
                           .ignoredBecause = latchingIsOff,
                           .help = QObject::tr("Latched by a falling edge, until it is cleared.")});
}

void addInputCounts(const JsonPlace &place, Channels channels, ModelBuilder &builder)
{
    place.allowOnly({"at", "enabled", "edge"});
    builder.add(channels, {.name = "di#.count",
                           .label = QObject::tr("Input # count"),
                           .role = Role::Count,
                           .at = builder.claim(place["at"], ModelBuilder::WordIn, 2 * channels.count),
                           .step = 2,
                           .encoding = Encoding::UInt32,
                           .max = 0xFFFFFFFF,
                           .ignoredBecause = countingIsOff,
                           .help = QObject::tr("Edges counted, at up to 500 Hz.")});
}

void addInputSettings(const JsonPlace &place, Channels channels, ModelBuilder &builder)
{
    const auto add = [&](const JsonPlace &at, const PointSpec &row) {
        if (at.exists())
            builder.add(channels, channelBit(at, channels, builder, row));
    };
    add(place["latches"]["enabled"],
        {.name = "di#.latch_enabled",
         .label = QObject::tr("Input # latching"),
         .role = Role::LatchEnabled,
         .help = QObject::tr("Latches edges that are too short for polling to detect.")});
    add(place["counts"]["enabled"], {.name = "di#.count_enabled",
                                     .label = QObject::tr("Input # counting"),
                                     .role = Role::CountEnabled,
                                     .isEnable = true,
                                     .dependsOn = {"di#.count_edge"},
                                     .help = QObject::tr("Counts the chosen edge.")});
    add(place["counts"]["edge"],
        {.name = "di#.count_edge",
         .label = QObject::tr("Input # counted edge"),
         .role = Role::CountEdge,
         .encoding = Encoding::Choice,
         .choices = {{"falling", 0, QObject::tr("Falling")}, {"rising", 1, QObject::tr("Rising")}},
         .ignoredBecause = countingIsOff,
         .help = QObject::tr("The edge that adds one to the count.")});
}

void addInputClears(const PointSpec &first, Channels channels, ModelBuilder &builder)
{
    const PointSpec *count = builder.model().partOf(first, Role::Count);
    if (count && count->at.area == Area::HoldingRegister)
        builder.add(channels, {.name = "di#.clear_count",
                               .label = QObject::tr("Clear count of input #"),
                               .kind = Kind::Command,
                               .role = Role::ClearCount,
                               .at = count->at,
                               .step = 2,
                               .encoding = Encoding::UInt32,
                               .commandWord = 0,
                               .dependsOn = {"di#.count"},
                               .help = QObject::tr("Sets the count to zero."),
                               .guess = QObject::tr("Writing zero to the count's two registers clears it.")});
    if (const PointSpec *enable = builder.model().partOf(first, Role::LatchEnabled))
        builder.add(channels,
                    {.name = "di#.clear_latch",
                     .label = QObject::tr("Clear latches of input #"),
                     .kind = Kind::Command,
                     .role = Role::ClearLatch,
                     .at = enable->at,
                     .step = 0,
                     .mask = 1,
                     .dependsOn = {"di#.latch_enabled"},
                     .review = reviewLatchClear,
                     .help = QObject::tr("Clears both latches."),
                     .guess = QObject::tr("Turning the latch's enable bit off and back clears it.")});
}

} // namespace

void readInputs(const JsonPlace &place, ModelBuilder &builder)
{
    place.allowOnly({"count", "first", "state", "latches", "counts", "contact_jumper"});
    const Channels channels = readChannels(place, 1, mostInputs);
    const Points inputs =
        builder.add(channels, {.name = "di#",
                               .label = QObject::tr("Input #"),
                               .role = Role::Input,
                               .at = builder.claim(place["state"], ModelBuilder::BitIn, channels.count),
                               .help = QObject::tr("On while the input is energised.")});
    if (place["latches"].exists())
        addLatches(place["latches"], channels, builder);
    if (place["counts"].exists())
        addInputCounts(place["counts"], channels, builder);
    addInputSettings(place, channels, builder);
    addInputClears(*inputs.front(), channels, builder);
    builder.model().inputs = {inputs, place["contact_jumper"].flag(false)};
    builder.mark(inputs);
    builder.summarise(channels.count, QObject::tr("1 digital input"), QObject::tr("%1 digital inputs"));
}

} // namespace dam
