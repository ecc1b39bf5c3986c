#include "core/families/tables.h"
#include "core/model/snapshot.h"

#include <QObject>

namespace dam {
namespace {

Choice rtdRange(const QString &name, quint16 code, const QString &sensor, double low, double high)
{
    const QString label = QObject::tr("%1, %2 to %3 °C").arg(sensor).arg(low).arg(high);
    return {.name = name, .code = code, .label = label, .low = low, .high = high};
}

std::optional<Objection> reviewRange(const Snapshot &state, const PointSpec &point, const Value &)
{
    const Sample &present = state[point];
    if (!present.raw || present.hasValue())
        return std::nullopt;
    // The manual's digits, taken as a decimal number: 0x23 would be 23.
    const auto asDecimal = std::ranges::find(point.choices, *present.raw, [](const Choice &choice) {
        return quint32(choice.code / 16 * 10 + choice.code % 16);
    });
    if (asDecimal != point.choices.end())
        return Objection{true,
                         QObject::tr("The module's present range code is %1, or %2 in decimal: the manual's "
                                     "number for %3. So our guess that the codes are hexadecimal is probably "
                                     "wrong for this module. After a write the temperatures would look valid "
                                     "and be wrong, so the range is left alone.")
                             .arg(hexText(*present.raw), QString::number(*present.raw), asDecimal->label)};
    return Objection{false,
                     QObject::tr("The module's present range code, %1, is not in the manual's table as we "
                                 "read it (hexadecimal). Its codes may mean other ranges, and this "
                                 "program cannot write %1 back by name.")
                         .arg(hexText(*present.raw))};
}

} // namespace

ModelSpec e3046Table()
{
    ModelSpec model{.name = "DAM-E3046",
                    .summary = QObject::tr("6 RTD inputs"),
                    .blocks = {modbus(40257, 40262), modbus(30257, 30268), modbus(432769, 432773)},
                    .landmarks = {modbus(30257), modbus(40257)},
                    .stored = {{eeprom(3, 0x00), {modbus(40257, 40257)}}},
                    .keyPoints = "ch*"};
    model.add(
        {.name = "range",
         .label = QObject::tr("Range"),
         .kind = Kind::Setting,
         .at = modbus(40257),
         .encoding = Encoding::Choice,
         .choices = {rtdRange("pt100:-200..600", 0x20, "Pt100", -200, 600),
                     rtdRange("pt100:-100..100", 0x21, "Pt100", -100, 100),
                     rtdRange("pt100:0..100", 0x22, "Pt100", 0, 100),
                     rtdRange("pt100:0..200", 0x23, "Pt100", 0, 200),
                     rtdRange("pt100:0..600", 0x24, "Pt100", 0, 600),
                     rtdRange("cu50", 0x40, "Cu50", -50, 150), rtdRange("cu100", 0x41, "Cu100", -50, 150),
                     rtdRange("ba1", 0x42, "BA1", -200, 650), rtdRange("ba2", 0x43, "BA2", -200, 650),
                     rtdRange("g53", 0x44, "G53", -50, 150)},
         .review = reviewRange,
         .help = QObject::tr("The sensor type and span of all six channels."),
         .guess = QObject::tr("The manual's codes are hexadecimal.")});
    model.addChannels(
        1, 6,
        {{.name = "ch#",
          .label = QObject::tr("Channel #"),
          .at = modbus(30257),
          .step = 2,
          .encoding = Encoding::Temperature,
          .unit = "°C",
          .scale = "range",
          .help = QObject::tr("A reading at either end of the span is out of range, or an open wire."),
          .guess = QObject::tr("Raw 0 to 65535 runs straight across the span.")},
         {.name = "ch#.raw",
          .label = QObject::tr("Channel # raw"),
          .at = modbus(30257),
          .step = 2,
          .encoding = Encoding::UInt32,
          .max = 65535,
          .help = QObject::tr("The number as read.")}});
    const auto factor = [](const QString &name, const QString &label, int address) {
        return PointSpec{.name = name,
                         .label = label,
                         .kind = Kind::Expert,
                         .at = modbus(address),
                         .encoding = Encoding::Float32,
                         .help = QObject::tr("The factory's calibration of all six channels."),
                         .guess = QObject::tr("The float is low word first.")};
    };
    model.add(factor("calibration.slope", QObject::tr("Slope factor"), 432770));
    model.add(factor("calibration.zero", QObject::tr("Zero factor"), 432772));
    return model;
}

} // namespace dam
