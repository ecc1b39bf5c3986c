#include "core/families/counter_parts.h"

#include "core/families/counter_rules.h"
#include "core/families/eeprom_part.h"
#include "core/families/present_value.h"

#include <QObject>

namespace dam::counter {
namespace {

PointSpec reviewed(PointSpec point)
{
    // A stored word has stricter rules of its own, and may be blank.
    if (!point.review && point.isWritable() && point.isReadable() && point.at.area != Area::Eeprom)
        point.review = reviewPresentValue;
    return point;
}

ModelBuilder::Use useOf(const PointSpec &point)
{
    return point.kind == Kind::In ? ModelBuilder::WordIn : ModelBuilder::WordOut;
}

std::optional<Objection> reviewCounterOutput(const Snapshot &state, const PointSpec &point,
                                             const Value &value)
{
    const std::optional<Objection> driven = reviewOutput(state, point, value);
    return driven ? driven : reviewPresentValue(state, point, value);
}

} // namespace

bool Parts::has(const JsonPlace &place)
{
    m_complete &= place.exists();
    return place.exists();
}

void Parts::addForEach(const JsonPlace &place, std::vector<PointSpec> rows)
{
    const int step = rows.front().span().count;
    const Address first = m_builder.claim(place, useOf(rows.front()), step * m_channels.count);
    for (PointSpec &row : rows) {
        row.at = first;
        row.step = step;
        add(m_channels, row);
    }
}

void Parts::addOne(const JsonPlace &place, PointSpec point)
{
    point.at = point.reserved ? m_builder.claimApart(place, useOf(point))
                              : m_builder.claim(place, useOf(point), point.span().count);
    m_builder.add(reviewed(point));
}

Points Parts::add(Channels channels, PointSpec row)
{
    return m_builder.add(channels, reviewed(std::move(row)));
}

void addAlarms(const JsonPlace &place, Parts &parts)
{
    place.allowOnly({"mode", "enabled", "action", "limits", "clear", "armed"});
    parts.addOne(place["mode"],
                 {.name = "alarm.mode",
                  .label = QObject::tr("Alarm mode"),
                  .kind = Kind::Setting,
                  .encoding = Encoding::Choice,
                  .mask = 1,
                  .choices = {{"per_counter", 0, QObject::tr("A limit for each counter")},
                              {"high_highhigh", 1, QObject::tr("High and high-high on counter 0")}},
                  .help = QObject::tr("Which counter drives which output."),
                  .guess = QObject::tr("Limit 0 drives DO0 and limit 1 drives DO1, in either mode.")});
    parts.addOne(place["action"], {.name = "alarm.action",
                                   .label = QObject::tr("Alarm action"),
                                   .kind = Kind::Setting,
                                   .encoding = Encoding::Choice,
                                   .mask = 3,
                                   .choices = {{"off", 0, QObject::tr("Off")},
                                               {"momentary", 1, QObject::tr("Momentary")},
                                               {"latched", 2, QObject::tr("Latched")}},
                                   .isEnable = true,
                                   .dependsOn = {"alarm.mode", "alarm.limit*"},
                                   .ignoredBecause = onlyHighHighHigh,
                                   .help = QObject::tr("A latched alarm stays on until it is cleared."),
                                   .resetTo = QString("off")});
    parts.addForEach(place["limits"], {{.name = "alarm.limit#",
                                        .label = QObject::tr("Alarm limit #"),
                                        .kind = Kind::Setting,
                                        .encoding = Encoding::UInt32,
                                        .max = 0xFFFFFFFF,
                                        .dependsOn = {"alarm.mode"},
                                        .countOf = countAtLimit,
                                        .help = QObject::tr("The count that turns the output on.")}});
    parts.addOne(place["clear"], {.name = "alarm.clear",
                                  .label = QObject::tr("Clear latched alarm"),
                                  .kind = Kind::Command,
                                  .ignoredBecause = onlyHighHighHigh,
                                  .help = QObject::tr("Releases the outputs of a latched alarm.")});
    parts.addOne(
        place["armed"],
        {.name = "alarm.armed",
         .label = QObject::tr("Alarms armed"),
         .encoding = Encoding::UInt16,
         .mask = 3,
         .max = 3,
         .help = QObject::tr(
             "Shows the alarm enable or action setting. The outputs show whether an alarm is active.")});
}

Points addOutputs(const JsonPlace &place, Parts &parts)
{
    place.allowOnly({"at", "power_on"});
    const bool isSettled = parts.builder().model().assumed.contains(Guess::AlarmOutputs);
    const Points outputs = parts.add(
        parts.channels(),
        {.name = "do#",
         .label = QObject::tr("Output DO#"),
         .kind = Kind::Out,
         .role = Role::Output,
         .at = parts.builder().claim(place["at"], ModelBuilder::WordOut),
         .step = 0,
         .mask = 1,
         .dependsOn = {"alarm.mode", "alarm.action", "counter*.alarm_enabled", "counter*.count_enabled"},
         .review = reviewCounterOutput,
         .help = QObject::tr("An open collector for up to 30 V and 30 mA."),
         .guess = isSettled ? QString()
                            : QObject::tr("While an alarm drives one output, neither can be written.")});
    if (parts.has(place["power_on"])) {
        place["power_on"].allowOnly({"file", "byte"});
        parts.add(parts.channels(),
                  {.name = "do#.power_on",
                   .label = QObject::tr("Output DO# at power-on"),
                   .kind = Kind::Setting,
                   .role = Role::PowerOn,
                   .at = readStoredPlace(place["power_on"]),
                   .step = 0,
                   .mask = 1,
                   .help = QObject::tr("Kept in EEPROM only."),
                   .guess = QObject::tr("The stored word equals register %1; a blank one means off.")
                                .arg(addressText(outputs.front()->at)),
                   .resetTo = false});
    }
    return outputs;
}

void addDisplay(const JsonPlace &place, Parts &parts)
{
    place.allowOnly({"source", "text", "format"});
    parts.addOne(place["source"], {.name = "display.source",
                                   .label = QObject::tr("Display source"),
                                   .kind = Kind::Setting,
                                   .encoding = Encoding::Choice,
                                   .choices = {{"counter0", 0, QObject::tr("Counter 0")},
                                               {"counter1", 1, QObject::tr("Counter 1")},
                                               {"host", 0x8000, QObject::tr("Text from the host"), 0x8000}},
                                   .help = QObject::tr("What the five digits show."),
                                   .guess = QObject::tr("0 and 1 are the counters.")});
    parts.addOne(place["text"],
                 {.name = "display.text",
                  .label = QObject::tr("Display text"),
                  .kind = Kind::Out,
                  .encoding = Encoding::DisplayText,
                  .ignoredBecause = onlyFromHost,
                  .help = QObject::tr(
                      "Short text is padded with leading zeros, as the display has no blank character."),
                  .guess = QObject::tr("The dot is 0x80, as in the manual's table of codes.")});
    if (parts.has(place["format"]))
        parts.addOne(place["format"],
                     {.name = "display.format",
                      .label = QObject::tr("Display format"),
                      .kind = Kind::Setting,
                      .encoding = Encoding::Choice,
                      .choices = {{"binary", 0, QObject::tr("Binary")},
                                  {"engineering_units", 1, QObject::tr("Engineering units")},
                                  {"ohms", 2, QObject::tr("Ohms")},
                                  {"percent", 3, QObject::tr("Percent")}},
                      .reserved = true,
                      .help = QObject::tr("The manual marks it reserved, so it is never written.")});
}

} // namespace dam::counter
